using System.Text;
using System.Text.Unicode;

namespace StableMatching.Formats;

/// <summary>A file of text, with its encoding worked out.</summary>
internal sealed class TextFile
{
    private const int HeadLength = 1 << 16;
    private static readonly Encoding StrictUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    private readonly Encoding encoding;

    public TextFile(InputFile file)
    {
        File = file;
        using var stream = file.Open();
        encoding = MarkedEncoding(stream) ?? StrictUtf8;
        Head = Read(reader =>
        {
            var head = new char[Math.Min(HeadLength, stream.Length)];
            return new string(head, 0, reader.ReadBlock(head));
        });
        if (Head.Contains('\0', StringComparison.Ordinal))
        {
            throw new InvalidInputException(file.Place, "this is not a text file. Save it as CSV or JSON.");
        }

        if (string.IsNullOrWhiteSpace(Head) && Head.Length < HeadLength)
        {
            throw new InvalidInputException(file.Place, "the file is empty. Check that it was saved, and is the right one.");
        }
    }

    public InputFile File { get; }

    /// <summary>The start of the text, for telling its format.</summary>
    public string Head { get; }

    public T Read<T>(Func<TextReader, T> read)
    {
        using var reader = new StreamReader(File.Open(), encoding, detectEncodingFromByteOrderMarks: false, HeadLength);
        try
        {
            return read(reader);
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidInputException(File.Place, $"the text is not valid {encoding.WebName}. Save the file as UTF-8.");
        }
    }

    /// <summary>The whole text as UTF-8, without a byte-order mark.</summary>
    public ReadOnlyMemory<byte> ReadUtf8()
    {
        if (encoding == StrictUtf8)
        {
            using var stream = File.Open();
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            if (Utf8.IsValid(bytes))
            {
                return bytes.AsMemory(bytes.AsSpan().StartsWith(StrictUtf8.Preamble) ? StrictUtf8.Preamble.Length : 0);
            }
        }

        return Encoding.UTF8.GetBytes(Read(reader => reader.ReadToEnd()));
    }

    private static Encoding? MarkedEncoding(Stream stream)
    {
        Span<byte> start = stackalloc byte[4];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] switch
        {
            [0xEF, 0xBB, 0xBF, ..] => StrictUtf8,
            [0xFF, 0xFE, 0, 0] => new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
            [0xFF, 0xFE, ..] or [> 0, 0, _, 0] => new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
            [0xFE, 0xFF, ..] or [0, > 0, 0, _] => new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
            _ => null,
        };
    }
}
