using System.IO.Compression;
using System.Text;

namespace StableMatching.Formats.Files;

/// <summary>Opens a saved match whole, in memory, or refuses it. No entry's name is ever used as a path.</summary>
internal sealed class SavedMatchReader
{
    /// <summary>Where the name of a zip's first entry starts.</summary>
    private const int FirstNameAt = 30;

    private readonly InputFile file;
    private readonly CancellationToken cancellation;
    private readonly long limit;
    private long unpacked;

    private SavedMatchReader(InputFile file, long packed, CancellationToken cancellation)
    {
        this.file = file;
        this.cancellation = cancellation;
        limit = InputLimits.UnpackedLimit(packed);
    }

    /// <summary>By content alone. One that is cut short is still known by its first entry.</summary>
    public static bool Recognises(InputFile file)
    {
        using var stream = file.Open();
        var manifest = Encoding.ASCII.GetBytes(SavedMatch.ManifestEntry);
        var start = new byte[FirstNameAt + manifest.Length];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (!start.AsSpan().StartsWith("PK\x03\x04"u8))
        {
            return false;
        }

        var startsAsOne = start.AsSpan(FirstNameAt).SequenceEqual(manifest);
        try
        {
            using var zip = new ZipArchive(stream);
            var isWorkbook = (zip.GetEntry("[Content_Types].xml") ?? zip.GetEntry("mimetype")) is not null;
            return !isWorkbook && (startsAsOne || ManifestsIn(zip).Length > 0);
        }
        catch (Exception failure) when (IsDamage(failure))
        {
            return startsAsOne;
        }
    }

    /// <summary>Null if the file is something else.</summary>
    /// <exception cref="InvalidInputException">It is damaged, too large or of a newer version.</exception>
    public static SavedMatch? Open(InputFile file, CancellationToken cancellation)
    {
        if (!Recognises(file))
        {
            return null;
        }

        using var stream = file.Open();
        var reader = new SavedMatchReader(file, stream.Length, cancellation);
        try
        {
            using var zip = new ZipArchive(stream);
            return reader.Read(zip);
        }
        catch (Exception failure) when (IsDamage(failure))
        {
            throw reader.Damaged("it is cut short, or its list of entries cannot be read");
        }
    }

    /// <summary>A damaged zip fails in whatever way the damage leads it to.</summary>
    private static bool IsDamage(Exception failure) =>
        failure is not (InvalidInputException or OperationCanceledException or OutOfMemoryException);

    private static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    /// <summary>
    /// Some browsers unpack a download, and to pack its folder again puts every entry one level down.
    /// </summary>
    private static ZipArchiveEntry[] ManifestsIn(ZipArchive zip) =>
        [
            .. zip.Entries.Where(entry =>
                PathOf(entry).Split('/') is [SavedMatch.ManifestEntry] or [_, SavedMatch.ManifestEntry]
            ),
        ];

    private SavedMatch Read(ZipArchive zip)
    {
        if (zip.Entries.Count > InputLimits.SavedEntries)
        {
            throw new InvalidInputException(SavedMatchFaults.TooManySavedEntries(file.Place));
        }

        var manifests = ManifestsIn(zip);
        var first = Array.Find(manifests, entry => entry.FullName == SavedMatch.ManifestEntry)
            ?? (manifests is [var only] ? only : throw Damaged($"it needs one {SavedMatch.ManifestEntry}"));
        var folder = PathOf(first)[..^SavedMatch.ManifestEntry.Length];

        // The version comes first, since a newer one may hold anything.
        using var manifest = new SavedManifest(file, Unpack(first));
        Dictionary<string, byte[]> contents = [];
        foreach (var entry in zip.Entries)
        {
            if (!contents.TryAdd(SavedNames.KeyOf(PathOf(entry)), entry == first ? [] : Unpack(entry)))
            {
                throw Damaged($"it holds {Wording.Quote(entry.FullName)} twice");
            }
        }

        return manifest.With(name =>
            contents.GetValueOrDefault(SavedNames.KeyOf(folder + name))
            ?? throw Damaged($"{Wording.Quote(name)} is missing")
        );
    }

    private byte[] Unpack(ZipArchiveEntry entry)
    {
        // The size that an entry declares only spares work. What counts is what it gives.
        RequireRoomFor(entry.Length);
        using var content = new MemoryStream();
        var block = new byte[1 << 16];
        try
        {
            using var packed = entry.Open();
            for (int read; (read = packed.Read(block)) > 0; content.Write(block, 0, read))
            {
                cancellation.ThrowIfCancellationRequested();
                RequireRoomFor(read);
                unpacked += read;
            }
        }
        catch (Exception failure) when (IsDamage(failure))
        {
            throw Damaged($"{Wording.Quote(entry.FullName)} cannot be unpacked");
        }

        var bytes = content.ToArray();
        return bytes.Length == entry.Length && Crc32.Of(bytes) == entry.Crc32
            ? bytes
            : throw Damaged($"{Wording.Quote(entry.FullName)} does not match its checksum");
    }

    private void RequireRoomFor(long bytes)
    {
        if (bytes > limit - unpacked)
        {
            throw new InvalidInputException(SavedMatchFaults.SavedMatchTooLarge(file.Place, limit));
        }
    }

    private InvalidInputException Damaged(string cause) => new(SavedMatchFaults.DamagedSavedMatch(file.Place, cause));
}
