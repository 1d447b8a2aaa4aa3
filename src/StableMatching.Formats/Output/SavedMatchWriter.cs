using System.IO.Compression;
using System.Text.Json;

namespace StableMatching.Formats.Output;

/// <summary>
/// Writes a saved match. It holds no date and no folder's name, so one run always gives the same bytes.
/// </summary>
internal static class SavedMatchWriter
{
    /// <summary>The earliest that a zip can hold.</summary>
    private static readonly DateTimeOffset NoDate = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <exception cref="InvalidInputException">It is beyond what could be opened again.</exception>
    public static void Write(SavedMatch match, Stream destination)
    {
        var listed = Store(match.Files);
        using var manifest = new MemoryStream();
        JsonOutput.WriteObject(manifest, json => WriteManifest(match, listed, json));
        (string Name, byte[] Bytes)[] entries =
        [
            (SavedMatch.ManifestEntry, manifest.ToArray()),
            (SavedMatch.ResultEntry, match.Result.ReadAllBytes()),
            .. listed
                .Select(each => each.File)
                .Distinct()
                .Select(input => (SavedMatch.InputFolder + input.Name, input.Bytes)),
        ];
        var unpacked = entries.Sum(entry => entry.Bytes.LongLength);
        if (Math.Max(entries.Length, listed.Count) > InputLimits.SavedEntries || unpacked > InputLimits.UnpackedBytes)
        {
            throw new InvalidInputException(SavedMatchFaults.TooMuchToSave());
        }

        var packed = Pack(entries, CompressionLevel.Optimal);
        var packsTooWell = unpacked > InputLimits.UnpackedLimit(packed.Length);
        (packsTooWell ? Pack(entries, CompressionLevel.NoCompression) : packed).WriteTo(destination);
    }

    /// <summary>A file with several roles is stored once, since a workbook's sheets are known by its name.</summary>
    private static List<(string Role, Stored File)> Store(IEnumerable<(string Role, InputFile File)> files)
    {
        var names = new SavedNames();
        List<(string Role, Stored File)> listed = [];
        foreach (var (role, file) in files)
        {
            var bytes = file.ReadAllBytes();
            var stored = listed
                .Select(each => each.File)
                .FirstOrDefault(each => each.Given == file.Name && each.Bytes.AsSpan().SequenceEqual(bytes));
            if (stored is null)
            {
                var original = file.Original ?? SavedNames.WithoutFolders(file.Name);
                stored = new Stored(file.Name, names.For(file.Name), original, bytes);
            }

            listed.Add((role, stored));
        }

        return listed;
    }

    private static void WriteManifest(SavedMatch match, List<(string Role, Stored File)> files, Utf8JsonWriter json)
    {
        json.WriteString("format", SavedMatch.Format);
        json.WriteNumber("version", SavedMatch.Version);
        json.WriteString("command", match.Allocates ? "allocate" : "solve");
        if (match.Title is not null)
        {
            json.WriteString("title", match.Title);
        }

        if (match.Closing is not null)
        {
            json.WriteString("closing", match.Closing);
        }

        json.WriteObjects("files", files, file =>
        {
            json.WriteString("role", file.Role);
            json.WriteString("name", file.File.Name);
            if (file.File.Original != file.File.Name)
            {
                json.WriteString("original", file.File.Original);
            }
        });
        json.WriteStartObject("settings");
        foreach (var (key, value) in match.Settings.OrderBy(setting => setting.Key, StringComparer.Ordinal))
        {
            json.WriteString(key, value);
        }

        json.WriteEndObject();
        if (match.Page is { } page)
        {
            json.WriteStartObject("page");
            json.WriteString("job", page.Job);
            json.WriteArray("confirmed", page.Confirmed.Order(StringComparer.Ordinal), json.WriteStringValue);
            if (page.Columns is { } columns)
            {
                WriteColumns(columns, json);
            }

            json.WriteEndObject();
        }
    }

    private static void WriteColumns(SavedColumns columns, Utf8JsonWriter json)
    {
        json.WriteStartObject("columns");
        json.WriteString("carry", columns.Carry);
        json.WriteString("host-carry", columns.HostCarry);
        if (columns.Ticked is var (ofApplicants, ofHosts))
        {
            json.WriteArray("applicants", ofApplicants, json.WriteStringValue);
            json.WriteArray("hosts", ofHosts, json.WriteStringValue);
        }

        json.WriteEndObject();
    }

    /// <summary>In memory, because a zip is laid out otherwise in a stream that cannot seek.</summary>
    private static MemoryStream Pack((string Name, byte[] Bytes)[] entries, CompressionLevel level)
    {
        var packed = new MemoryStream();
        using var zip = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (name, bytes) in entries)
        {
            var entry = zip.CreateEntry(name, level);
            entry.LastWriteTime = NoDate;
            using var content = entry.Open();
            content.Write(bytes);
        }

        return packed;
    }

    /// <param name="Given">Its path, or other name.</param>
    /// <param name="Name">Its name in the zip.</param>
    /// <param name="Original">The name by which corrections know it.</param>
    /// <param name="Bytes">Its content.</param>
    private sealed record Stored(string Given, string Name, string Original, byte[] Bytes);
}
