using System.Globalization;

namespace StableMatching.Formats.Reports;

/// <summary>What stands at the top of a report.</summary>
/// <param name="Nouns">What the report calls the participants.</param>
/// <param name="StatedTitle">Null or blank for the one that the nouns give.</param>
internal sealed record ReportHeading(Nouns Nouns, string? StatedTitle = null)
{
    public string Title => string.IsNullOrWhiteSpace(StatedTitle) ? UsualTitle(Nouns) : StatedTitle.Trim();

    public DateOnly Date { get; } = ReportDate.Today();

    public string DateInWords => Date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>With the files' nouns. Beside a host of the organiser's own, "person" reads better than ours.</summary>
    public static ReportHeading For(Market market, string? title = null) =>
        new(market.Nouns.FoundHost is null ? market.Nouns : market.Nouns.OrEveryday(), title);

    public static string UsualTitle(Nouns nouns) => $"{nouns.Applicant.CapitalMany} and their {nouns.Host.Many}";
}
