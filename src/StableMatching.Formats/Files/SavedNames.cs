using System.Text;
using System.Text.RegularExpressions;

namespace StableMatching.Formats.Files;

/// <summary>
/// Names a saved match's inputs so that any system can unpack them side by side. A name loses its folders, which may
/// be private, and keeps its extension, which helps to tell its format.
/// </summary>
internal sealed partial class SavedNames
{
    /// <summary>At three bytes a character, a name stays within the usual limit of 255.</summary>
    private const int LongestStem = 64;
    private const int LongestExtension = 10;

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>What names are compared by. A Mac may store the accents of an unpacked name apart.</summary>
    public static string KeyOf(string name) => NormalForms.Composed(name);

    /// <summary>The last part of a path, with either system's separators.</summary>
    public static string WithoutFolders(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];

    /// <summary>A name that has not been given before.</summary>
    public string For(string path)
    {
        var name = Unsafe().Replace(KeyOf(WithoutFolders(path)), "_");
        var dot = name.LastIndexOf('.');
        var hasExtension = dot >= 0 && name.Length - dot <= LongestExtension;
        var extension = hasExtension ? name[dot..] : "";
        var stem = Shortened(hasExtension ? name[..dot] : name);
        if (stem.Length == 0 || DeviceName().IsMatch(stem))
        {
            stem = $"_{stem}";
        }

        var unique = stem + extension;
        for (var number = 2; !taken.Add(unique); number++)
        {
            unique = $"{stem} ({number}){extension}";
        }

        return unique;
    }

    /// <summary>The round trip through UTF-8 replaces half a surrogate pair.</summary>
    private static string Shortened(string stem)
    {
        var start = stem.Length <= LongestStem ? stem : stem[..LongestStem].TrimEnd('.', ' ');
        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(start));
    }

    [GeneratedRegex("""[<>:"|?*\p{Cc}]|[. ]\z""")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"\A(CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³]) *(\.|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex DeviceName();
}
