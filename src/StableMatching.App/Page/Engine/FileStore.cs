using System.Collections.Concurrent;

namespace StableMatching.App;

/// <summary>The bytes of a session's files, in memory. The script has a copy of each that a state names.</summary>
internal sealed class FileStore
{
    private readonly ConcurrentDictionary<string, SentFile> files = new();

    public byte[] this[string id] => files[id].Bytes;

    public bool Has(string id) => files.ContainsKey(id);

    public void Keep(SentFile file) => files[file.Id] = file;

    /// <summary>A file that was sent, as yet without a role.</summary>
    public PageFile Named(string id) => new(id, files[id].Name, Role: null);

    /// <summary>
    /// Keeps a file that the page has made. Equal bytes get one id, so what was read of them is reused.
    /// </summary>
    public PageFile Add(string name, byte[] bytes, Role? role)
    {
        var twin = files.Values.FirstOrDefault(file => file.Bytes.AsSpan().SequenceEqual(bytes) && file.Name == name);
        var id = twin?.Id ?? Guid.NewGuid().ToString("N");
        files.TryAdd(id, new SentFile(id, name, bytes));
        return new PageFile(id, name, role);
    }

    public PageFile Add(string name, Action<Stream> write, Role? role)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Add(name, stream.ToArray(), role);
    }

    public InputFile Open(PageFile file) => InputFile.FromBytes(this[file.Id], file.Name, file.Original);
}
