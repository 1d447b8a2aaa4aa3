using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;

namespace StableMatching.Formats.Reports;

/// <summary>
/// Markup, written as an interpolated string. Only the literal parts are markup: text in a hole is always escaped, and
/// a plain string does not convert to it. Rows are made as they are written, so a large report takes little memory.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html
{
    public static readonly Html Empty = new(0, 0);

    private readonly List<object> parts;

    public Html(int literalLength, int formattedCount) =>
        parts = new(Math.Min(literalLength, formattedCount + 1) + formattedCount);

    public static Html If(bool condition, Html html) => condition ? html : Empty;

    public static Html Maybe<T>(T? value, Func<T, Html> show)
        where T : class => value is null ? Empty : show(value);

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> show) =>
        new(1, 0) { parts = { items.Select(show) } };

    /// <summary>The views' own styles, unescaped.</summary>
    public static Html Styles => new(1, 0) { parts = { StyleSheet.Text } };

    /// <summary>Another of the built-in style sheets, unescaped.</summary>
    public static Html StylesOf(string name) => new(1, 0) { parts = { StyleSheet.Named(name) } };

    public void AppendLiteral(string markup) => parts.Add(markup);

    public void AppendFormatted(string? text) => parts.Add(WebUtility.HtmlEncode(text ?? ""));

    public void AppendFormatted(double? number, string format = "0.##") =>
        AppendFormatted(number?.ToString(format, CultureInfo.InvariantCulture));

    public void AppendFormatted(Html html) => parts.Add(html);

    public void WriteTo(TextWriter writer)
    {
        foreach (var part in parts)
        {
            if (part is string markup)
            {
                writer.Write(markup);
                continue;
            }

            foreach (var html in part as IEnumerable<Html> ?? [(Html)part])
            {
                html.WriteTo(writer);
            }
        }
    }

    public override string ToString()
    {
        using var writer = new StringWriter();
        WriteTo(writer);
        return writer.ToString();
    }
}
