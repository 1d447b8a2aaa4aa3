using System.Text;
using System.Text.Json;

namespace StableMatching.Formats.Results;

/// <summary>
/// A row per applicant for a mail merge. No row identifies another applicant, and the summary names nobody.
/// </summary>
internal sealed class LettersResult(Explained subject, bool showPositions, RoundComparison? comparison = null) : IProse
{
    public const string PartnersLeftOut =
        "A partner's columns are another person's data, so the letters leave them out.";

    // A spreadsheet's cell holds 32,767 characters.
    private const int LongestCell = 32_000;

    private readonly Market market = subject.Market;
    private readonly Announcement sent = new(subject, comparison);

    /// <summary>Whether to leave out those whose result is that of the earlier round.</summary>
    public bool ChangedOnly { get; init; }

    public Sheet Sheet =>
        new("Letters", [.. OwnColumns, .. Added.Headers], Letters.Select(each => Row(each.Letter, each.Applicant)));

    public IEnumerable<Phrase> Summary =>
        [
            $"Explained the result of {market.Seekers.Count(sent.Recipients(ChangedOnly).Count())}. "
                + "No explanation identifies "
                + Unnamed
                + $"{(market.Couples is null ? "" : " than its reader's partner")}, "
                + Disclosed,
            .. subject.Which,
            .. Phrases.Of(LeavesOutPartners ? PartnersLeftOut : null),
            .. Phrases.Of(comparison is null ? [] : [comparison.Counts]),
        ];

    public IEnumerable<Phrase> Lines => Phrases.Of(Letters.SelectMany(each => each.Letter.Lines.Prepend("")).Skip(1));

    private string Unnamed =>
        market.IsRoommates ? "anyone but its reader's partner and those whom its reader listed" : "another applicant";

    private string Disclosed =>
        (subject.Task, showPositions, market.Priorities) switch
        {
            (not null, _, _) => "or gives a position in another's list.",
            (_, true, _) => "but they give positions and cut-offs in others' lists.",
            (_, _, { Stated: [_, ..] }) => "or gives a position or cut-off in another's list. "
                + "A cut-off in a priority's own units may be given where there are "
                + $"{PriorityFinding.FewestSeatsPublished} or more seats.",
            _ => "or gives a position or cut-off in another's list.",
        };

    private string[] OwnColumns => [.. market.PairColumns()[..2], "verdict", "reasons", "certainty"];

    private bool LeavesOutPartners => market.IsRoommates && market.Carried(Side.Hosts).Length > 0;

    private FurtherColumns Added =>
        field ??= new FurtherColumns(
            LeavesOutPartners ? market.Carrying(market.Carried(Side.Applicants), []) : market,
            comparison,
            OwnColumns
        );

    /// <summary>Positions are for appeals, so they come in the organiser's exact words.</summary>
    private IEnumerable<(int Applicant, Explanation Letter)> Letters =>
        from applicant in sent.Recipients(ChangedOnly)
        select (
            applicant,
            showPositions
                ? subject.Explainer.ExplainAmongAll(market.Seekers, applicant, Disclosure.Positions)
                : subject.Explainer.LetterTo(applicant, market.Seekers, sent)
        );

    public void WriteProperties(Utf8JsonWriter json)
    {
        subject.WriteOptions(json);
        json.WriteObjects("explanations", Letters, each =>
        {
            json.WriteExplanation(subject, each.Letter);
            Added.WriteProperties(json, each.Applicant, subject.Placements.OfApplicant(each.Applicant));
        });
    }

    private Cell[] Row(Explanation letter, int applicant) =>
        [
            letter.Name,
            string.Join("; ", letter.Partners),
            letter.Verdict,
            InOneCell(letter.Reasons, ' '),
            letter.Certainty,
            .. Added.CellsOf(applicant, subject.Placements.OfApplicant(applicant)),
        ];

    public static string InOneCell(IReadOnlyList<Reason> reasons, char between)
    {
        var text = new StringBuilder();
        foreach (var (told, reason) in reasons.Index())
        {
            text.Append(between, told == 0 ? 0 : 1);
            if (text.Length + reason.Text.Length > LongestCell)
            {
                var untold = Wording.Count(reasons.Count - told, "more choice");
                return $"{text}There is no room here for {untold}; ask the organiser.";
            }

            text.Append(reason.Text);
        }

        return text.ToString();
    }
}
