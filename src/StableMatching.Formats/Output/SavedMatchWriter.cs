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
        var (listed, inputs) = Name(match.Files);
        using var manifest = new MemoryStream();
        JsonOutput.WriteObject(manifest, json => WriteManifest(match, listed, json));
        (string Name, byte[] Bytes)[] entries =
        [
            (SavedMatch.ManifestEntry, manifest.ToArray()),
            (SavedMatch.ResultEntry, match.Result.ReadAllBytes()),
            .. inputs.Select(input => (SavedMatch.InputFolder + input.Name, input.Bytes)),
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
    private static (List<(string Role, string Name)> Listed, List<(string Name, byte[] Bytes)> Inputs) Name(
        IEnumerable<(string Role, InputFile File)> files
    )
    {
        var names = new SavedNames();
        List<(string Given, string Name, byte[] Bytes)> stored = [];
        List<(string, string)> listed = [];
        foreach (var (role, file) in files)
        {
            var bytes = file.ReadAllBytes();
            var at = stored.FindIndex(each => each.Given == file.Name && each.Bytes.AsSpan().SequenceEqual(bytes));
            if (at < 0)
            {
                at = stored.Count;
                stored.Add((file.Name, names.For(file.Name), bytes));
            }

            listed.Add((role, stored[at].Name));
        }

        return (listed, stored.ConvertAll(each => (each.Name, each.Bytes)));
    }

    private static void WriteManifest(SavedMatch match, List<(string Role, string Name)> files, Utf8JsonWriter json)
    {
        json.WriteString("format", SavedMatch.Format);
        json.WriteNumber("version", SavedMatch.Version);
        json.WriteString("command", match.Allocates ? "allocate" : "solve");
        json.WriteObjects("files", files, file =>
        {
            json.WriteString("role", file.Role);
            json.WriteString("name", file.Name);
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
            json.WriteString("title", page.Title);
            json.WriteArray("confirmed", page.Confirmed.Order(StringComparer.Ordinal), json.WriteStringValue);
            json.WriteEndObject();
        }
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
}
