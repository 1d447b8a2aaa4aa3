using System.IO.Compression;
using System.Text;

namespace StableMatching.Tests;

/// <summary>Packs and unpacks zips with no help from the product.</summary>
internal static class Zips
{
    public static byte[] Pack(params IEnumerable<(string Name, string Text)> entries) =>
        Pack(entries.Select(entry => (entry.Name, Encoding.UTF8.GetBytes(entry.Text))));

    public static byte[] Pack(IEnumerable<(string Name, byte[] Bytes)> entries)
    {
        var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in entries)
            {
                using var content = zip.CreateEntry(name).Open();
                content.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    public static OrderedDictionary<string, string> Unpack(string path) => Unpack(File.ReadAllBytes(path));

    public static OrderedDictionary<string, string> Unpack(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        return new(
            zip.Entries.Select(entry => KeyValuePair.Create(entry.FullName, new StreamReader(entry.Open()).ReadToEnd()))
        );
    }

    /// <summary>The same zip, with some text replaced in one entry.</summary>
    public static byte[] Altered(byte[] bytes, string name, string text, string replacement)
    {
        var entries = Unpack(bytes);
        Assert.Contains(text, entries[name]);
        entries[name] = entries[name].Replace(text, replacement, StringComparison.Ordinal);
        return Pack(entries.Select(entry => (entry.Key, entry.Value)));
    }
}
