using System.CommandLine;
using System.CommandLine.Parsing;
using StableMatching.Formats;

namespace StableMatching.Cli;

/// <summary>Options whose values are an enum's members, spelt in lower case with hyphens.</summary>
internal static class Keywords
{
    /// <summary>With <paramref name="placeholder"/>, the values follow the description, as suits a long list of them.</summary>
    public static Option<T?> Option<T>(string name, string description, string? placeholder = null)
        where T : struct, Enum => new(name)
        {
            Description = placeholder is null ? description : $"{description}: {All<T>(", ")}.",
            HelpName = placeholder ?? All<T>("|"),
            CustomParser = result => Parse<T>(name, result),
        };

    public static Argument<T> Argument<T>(string name, string description)
        where T : struct, Enum => new(name) { Description = $"{All<T>("|")}: {description}", HelpName = name, CustomParser = result => Parse<T>(name, result) ?? default };

    private static string All<T>(string separator)
        where T : struct, Enum => string.Join(separator, Enum.GetValues<T>().Select(value => value.Keyword()));

    private static T? Parse<T>(string name, ArgumentResult result)
        where T : struct, Enum
    {
        var word = result.Tokens[^1].Value;
        foreach (var value in Enum.GetValues<T>())
        {
            if (value.Keyword().Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return value;
            }
        }

        result.AddError($"{name} cannot be {Wording.Quote(word)}. Use one of: {All<T>(", ")}.");
        return null;
    }
}
