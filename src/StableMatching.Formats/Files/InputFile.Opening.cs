namespace StableMatching.Formats;

public sealed partial class InputFile
{
    /// <summary>A file on disk.</summary>
    /// <param name="path">Its path.</param>
    public static implicit operator InputFile(string path) => FromPath(path);

    /// <summary>A file on disk.</summary>
    /// <param name="path">Its path.</param>
    public static InputFile FromPath(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        InputFile? piped = null;
        return new InputFile(path, () =>
        {
            if (piped is null)
            {
                var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
                if (stream.CanSeek && stream.Length > 0)
                {
                    return stream;
                }

                // A pipe can be read only once.
                using (stream)
                {
                    piped = FromStream(stream, path);
                }
            }

            return piped.open();
        });
    }

    /// <summary>The rest of a stream, which is read at once.</summary>
    /// <param name="stream">The content.</param>
    /// <param name="name">The name for messages. Its extension, if any, helps to tell the format.</param>
    /// <exception cref="InvalidInputException">The content is beyond the size limit.</exception>
    public static InputFile FromStream(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        var copy = new MemoryStream();
        var block = new byte[1 << 16];
        for (int read; (read = stream.Read(block)) > 0; copy.Write(block, 0, read))
        {
            InputLimits.RequireFileSize(copy.Length + read, new Place { File = name });
        }

        return new InputFile(name, () => new MemoryStream(copy.GetBuffer(), 0, (int)copy.Length, writable: false));
    }

    /// <summary>The bytes are not copied, and must not change.</summary>
    internal static InputFile FromBytes(byte[] bytes, string name, string? original = null) =>
        new(name, () => new MemoryStream(bytes, writable: false)) { Original = original };

    internal byte[] ReadAllBytes()
    {
        using var stream = Open();
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>
    /// A seekable stream from the start. A file is opened more than once: to tell its kind, then to read it.
    /// </summary>
    internal Stream Open()
    {
        Stream stream;
        try
        {
            stream = open();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidInputException(
                failure switch
                {
                    _ when Directory.Exists(Name) => FileFaults.InputIsFolder(Place),
                    FileNotFoundException or DirectoryNotFoundException or ArgumentException => FileFaults.NoSuchFile(
                        Place
                    ),
                    UnauthorizedAccessException => FileFaults.ReadingDenied(Place),
                    _ => FileFaults.CannotOpen(Place, failure.Message),
                }
            );
        }

        InputLimits.RequireFileSize(stream.Length, Place);
        return stream;
    }
}
