using System.Text.RegularExpressions;

namespace StableMatching.App;

/// <summary>The names of the files on the page. Problems and corrections go by them, so no two may be equal.</summary>
internal static partial class FileNames
{
    /// <summary>
    /// Whether two names differ only as a browser, a file manager or another format makes them differ.
    /// </summary>
    public static bool AreOfOneFile(string one, string other) =>
        string.Equals(Original(one), Original(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>The file under a name that none of the others has.</summary>
    public static PageFile Unique(PageFile file, IEnumerable<PageFile> others)
    {
        var taken = others.Select(other => other.Name).ToHashSet();
        var stem = Path.GetFileNameWithoutExtension(file.Name);
        var names = Enumerable
            .Range(2, taken.Count)
            .Select(number => $"{stem} ({number}){Path.GetExtension(file.Name)}");
        return file with { Name = names.Prepend(file.Name).First(name => !taken.Contains(name)) };
    }

    private static string Original(string name) => CopyMarks().Replace(Path.GetFileNameWithoutExtension(name), "");

    [GeneratedRegex(@"( ?\(\d{1,3}\)|[ _-]+(copy( \d+)?|v\d+)|-\d)+$|^copy of ", RegexOptions.IgnoreCase)]
    private static partial Regex CopyMarks();
}
