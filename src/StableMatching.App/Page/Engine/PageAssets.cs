using System.Text;

namespace StableMatching.App;

/// <summary>
/// The files that every transport gives the browser as they are: the page, its styles and its script.
/// </summary>
public static class PageAssets
{
    public const string Page = "page.html";

    private const string Styles = "styles.css";

    public static IReadOnlyList<string> Names { get; } =
    [Styles, .. Resources.Where(name => Path.GetExtension(name) is ".html" or ".js" or ".svg")];

    private static string[] Resources => typeof(PageAssets).Assembly.GetManifestResourceNames();

    /// <summary>Null unless it is one of <see cref="Names"/>.</summary>
    public static byte[]? Find(string name) =>
        name switch
        {
            Styles => AllStyles(),
            _ when Names.Contains(name) => Embedded(name),
            _ => null,
        };

    internal static byte[]? Embedded(string name)
    {
        using var resource = typeof(PageAssets).Assembly.GetManifestResourceStream(name);
        if (resource is null)
        {
            return null;
        }

        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>The views' styles, then the frame's, then each step's.</summary>
    private static byte[] AllStyles()
    {
        var sheets = Resources
            .Where(name => Path.GetExtension(name) == ".css")
            .OrderBy(name => name != "page.css")
            .ThenBy(name => name, StringComparer.Ordinal);
        return [.. Encoding.UTF8.GetBytes(StyleSheet.Text), .. sheets.SelectMany(name => Embedded(name)!)];
    }
}
