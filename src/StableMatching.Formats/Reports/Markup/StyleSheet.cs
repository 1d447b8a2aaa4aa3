namespace StableMatching.Formats.Reports;

/// <summary>The styles of the views, which are built into the assembly.</summary>
internal static class StyleSheet
{
    public static string Text => Named("views.css");

    public static string Named(string name)
    {
        using var reader = new StreamReader(typeof(StyleSheet).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
