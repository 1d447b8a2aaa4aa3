namespace StableMatching.Formats;

/// <summary>Something to read: a file on disk, or bytes with a name.</summary>
public sealed partial class InputFile
{
    private readonly Func<Stream> open;

    private InputFile(string name, Func<Stream> open)
    {
        Name = name;
        this.open = open;
    }

    /// <summary>The name that messages use.</summary>
    public string Name { get; }

    /// <summary>The name by which corrections know it, where a saved match had to give it another.</summary>
    internal string? Original { get; private init; }

    internal Place Place => new() { File = Name };

    internal string Extension => Path.GetExtension(Name).ToLowerInvariant();
}
