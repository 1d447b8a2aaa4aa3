using System.Text.Json;

namespace StableMatching.Formats.Files;

/// <summary>The entry of a saved match that says what the others are. Keys that it does not know are skipped.</summary>
internal sealed class SavedManifest : IDisposable
{
    private readonly InputFile zip;
    private readonly JsonDocument document;

    /// <summary>Refuses another format, or a newer version.</summary>
    public SavedManifest(InputFile zip, byte[] bytes)
    {
        this.zip = zip;
        document = Parse(bytes, SavedMatch.ManifestEntry);
        if (Text(Root, "format") != SavedMatch.Format)
        {
            throw Wrong("format");
        }

        if (!Part(Root, "version", JsonValueKind.Number).TryGetInt64(out var version) || version < 1)
        {
            throw Wrong("version");
        }

        if (version > SavedMatch.Version)
        {
            throw new InvalidInputException(SavedMatchFaults.NewerSavedMatch(zip.Place, version));
        }
    }

    private JsonElement Root => document.RootElement;

    public void Dispose() => document.Dispose();

    /// <summary><paramref name="entry"/> gives the content of an entry, by its name.</summary>
    public SavedMatch With(Func<string, byte[]> entry)
    {
        var allocates = Text(Root, "command") switch
        {
            "solve" => false,
            "allocate" => true,
            _ => throw Wrong("command"),
        };
        var settings = Part(Root, "settings", JsonValueKind.Object)
            .EnumerateObject()
            .ToDictionary(setting => setting.Name, setting => AsText(setting.Value, "settings"));
        return new SavedMatch(allocates, Files(entry), settings, Result(entry))
        {
            Title = OptionalText(Root, "title"),
            Closing = OptionalText(Root, "closing"),
            Page = Page(),
        };
    }

    private static bool Has(JsonElement owner, string key) =>
        owner.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null;

    private List<(string Role, InputFile File)> Files(Func<string, byte[]> entry)
    {
        var listed = Part(Root, "files", JsonValueKind.Array);
        if (listed.GetArrayLength() > InputLimits.SavedEntries)
        {
            throw new InvalidInputException(SavedMatchFaults.TooManySavedEntries(zip.Place));
        }

        Dictionary<string, InputFile> byName = [];
        HashSet<string> originals = [];
        List<(string, InputFile)> files = [];
        foreach (var each in listed.EnumerateArray())
        {
            var name = Text(each, "name");
            var original = OptionalText(each, "original") ?? name;
            if (!byName.TryGetValue(name, out var file))
            {
                // A message must not send its reader to a file of the same name, outside the zip or in it.
                var bytes = entry(SavedMatch.InputFolder + name);
                file = originals.Add(original)
                    ? InputFile.FromBytes(bytes, $"{zip.Name}/{original}")
                    : InputFile.FromBytes(bytes, $"{zip.Name}/{name}", original);
                byName.Add(name, file);
            }

            files.Add((Text(each, "role"), file));
        }

        return files;
    }

    /// <summary>It has the saved match's name, which is the one that its user knows.</summary>
    private InputFile Result(Func<string, byte[]> entry)
    {
        var bytes = entry(SavedMatch.ResultEntry);
        using var result = Parse(bytes, SavedMatch.ResultEntry);
        return result.RootElement.TryGetProperty("pairs", out var pairs) && pairs.ValueKind == JsonValueKind.Array
            ? InputFile.FromBytes(bytes, zip.Name)
            : throw Damaged($"{SavedMatch.ResultEntry} has no list of pairs");
    }

    private SavedPage? Page()
    {
        if (!Has(Root, "page"))
        {
            return null;
        }

        var page = Part(Root, "page", JsonValueKind.Object);
        return new SavedPage(OptionalText(page, "job"), Texts(page, "confirmed"))
        {
            Columns = Has(page, "columns") ? Columns(Part(page, "columns", JsonValueKind.Object)) : null,
        };
    }

    private SavedColumns Columns(JsonElement columns) =>
        new(
            OptionalText(columns, "carry"),
            OptionalText(columns, "host-carry"),
            Has(columns, "applicants") ? (Texts(columns, "applicants"), Texts(columns, "hosts")) : null
        );

    private string[] Texts(JsonElement owner, string key) =>
        Has(owner, key)
            ? [.. Part(owner, key, JsonValueKind.Array).EnumerateArray().Select(each => AsText(each, key))]
            : [];

    private JsonDocument Parse(byte[] bytes, string entry)
    {
        try
        {
            // Reading from a stream passes over the byte-order mark that an editor may have added.
            var options = new JsonDocumentOptions { AllowDuplicateProperties = false };
            var parsed = JsonDocument.Parse(new MemoryStream(bytes), options);
            return parsed.RootElement.ValueKind == JsonValueKind.Object ? parsed : throw new JsonException();
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            throw Damaged($"{entry} is not a JSON object in UTF-8");
        }
    }

    private JsonElement Part(JsonElement owner, string key, JsonValueKind kind) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(key, out var value) && value.ValueKind == kind
            ? value
            : throw Wrong(key);

    private string Text(JsonElement owner, string key) => AsText(Part(owner, key, JsonValueKind.String), key);

    private string? OptionalText(JsonElement owner, string key) => Has(owner, key) ? Text(owner, key) : null;

    private string AsText(JsonElement value, string key)
    {
        try
        {
            return value.GetString() ?? throw Wrong(key);
        }
        catch (InvalidOperationException)
        {
            throw Wrong(key);
        }
    }

    private InvalidInputException Wrong(string key) =>
        Damaged($"{Wording.Quote(key)} is missing or wrong in {SavedMatch.ManifestEntry}");

    private InvalidInputException Damaged(string cause) => new(SavedMatchFaults.DamagedSavedMatch(zip.Place, cause));
}
