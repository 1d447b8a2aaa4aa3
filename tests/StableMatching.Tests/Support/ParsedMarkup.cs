using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace StableMatching.Tests;

/// <summary>HTML as a browser would read it. Any parse error, unclosed element or repeated id fails the test.</summary>
internal sealed class ParsedMarkup
{
    private readonly IElement root;

    private ParsedMarkup(IElement root) => this.root = root;

    public string Text => TextOf(root);

    public static ParsedMarkup OfPage(string page)
    {
        var document = new HtmlParser(new HtmlParserOptions { IsStrictMode = true }).ParseDocument(page);
        Assert.Distinct(document.QuerySelectorAll("[id]").Select(element => element.Id));

        // A parser closes some elements silently, such as p and td.
        foreach (var name in new[] { "p", "li", "dt", "dd", "tr", "td", "th", "option" })
        {
            Assert.Equal(Regex.Count(page, $@"<{name}[\s>]"), Regex.Count(page, $"</{name}>"));
        }

        return new ParsedMarkup(document.Body!);
    }

    public static ParsedMarkup Of(string part) =>
        OfPage($"<!doctype html><html><head><title>Part</title></head><body><main>{part}</main></body></html>");

    public ParsedMarkup Within(string selector) => new(Assert.Single(root.QuerySelectorAll(selector)));

    public string[] Texts(string selector) => [.. root.QuerySelectorAll(selector).Select(TextOf)];

    public string?[] Attributes(string selector, string name) =>
        [.. root.QuerySelectorAll(selector).Select(element => element.GetAttribute(name))];

    /// <summary>
    /// The rows of the table with this caption, each as the text of its cells. None if there is no such table.
    /// </summary>
    public string[][] Rows(string caption) =>
        [
            .. root.QuerySelectorAll($"[aria-label='Table: {caption}'] tbody tr")
                .Select(row => row.Children.Select(TextOf).ToArray()),
        ];

    private static string TextOf(IElement element) => Regex.Replace(element.TextContent, @"\s+", " ").Trim();
}
