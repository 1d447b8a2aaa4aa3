namespace StableMatching.Formats.Reports;

/// <summary>Who has no place, and why.</summary>
internal static class UnplacedView
{
    private const int LongestSingleColumn = 20;

    /// <summary>A cause in a few words, whichever side asks.</summary>
    public static string Briefly(Reason reason, Nouns nouns) =>
        reason.Cause switch
        {
            Cause.Outranked when reason.Limits is [{ Kind: LimitKind.Group }] => $"Its {nouns.Group.One} is full",
            Cause.Outranked when reason.Limits is [{ Kind: LimitKind.Terms }] => "Full on those terms",
            Cause.Reserved => "Reserved for others",
            Cause.NotListedBack => "Not on their list",
            Cause.NoSeats => "No seats",
            Cause.LostTie => "Lost a tie",
            Cause.LeftOut => "Left out of an odd number",
            Cause.OtherTerms => "Has other terms",
            Cause.Partner => "No place for the partner",
            Cause.NoRoomForBoth => "No room for both",
            Cause.Rule => "By a rule",
            Cause.Kept => "Kept by others",
            Cause.Blocking => "Each would rather have the other",
            Cause.Costly => "Worse overall",
            Cause.EquallyGood => "Equally good, but not chosen",
            Cause.Minimum => "Not possible within all the limits and minimums",
            Cause.NoneBetter => "No better overall, as far as is known",
            _ => "Taken by others",
        };

    /// <summary>What an applicant asked for: a host, perhaps on terms, or a host each for a couple.</summary>
    public static string Wanted(Reason reason) =>
        reason.JointChoice is var (own, partner)
            ? $"{own ?? "no place"} + {partner ?? "no place"}"
            : reason.Other + Narrator.On(reason.Terms);

    public static Html Show(ShownOutcome shown, ViewContext context)
    {
        var market = shown.Market;
        Html Row(int applicant)
        {
            var explanation = shown.Explainer.ExplainAmongAll(market.Seekers, applicant, Disclosure.Full);
            var needsVerdict = explanation.Reasons.Count == 0 || market.Couples?.Of[applicant] >= 0;
            var causes = Html.Each(explanation.Reasons.GroupBy(reason => Briefly(reason, context.Nouns)), alike => $"""
                    <div><span class="quiet">{alike.Key}:</span> {string.Join(", ", alike.Select(Wanted))}</div>
                    """);
            return $"""
                <th scope="row">{context.Name(market, market.Seekers, applicant)}</th>
                <td>{Html.If(needsVerdict, $"{context.Tell(explanation.Verdict)}")}{causes}</td>
                """;
        }

        var everyone = Enumerable.Range(0, market.Applicants.Count);
        var listing = new Listing(
            "unplaced-rows",
            "The unplaced",
            context.Nouns.Applicant.One,
            "Why not those they listed"
        );
        var table = listing.Of(
            context,
            everyone.Where(shown.IsUnplaced),
            applicant => [market.Applicants[applicant]],
            Row
        );
        var isLong = shown.Counts.Unplaced > LongestSingleColumn;
        var aside = everyone
            .Where(applicant => !market.WantsAPlace(applicant))
            .ToLookup(applicant => shown.IsOut(Side.Applicants, applicant) ? "Withdrawn" : "Asked for none");
        return $"""
            {Html.If(shown.Counts.Unplaced > 0, $"""<div class="{(isLong ? "halves" : "")}">{table}</div>""")}
            {Html.Each(aside, alike => $"""
                <h3>{alike.Key}</h3>
                <p>{string.Join(", ", alike.Select(applicant => market.Applicants[applicant]))}</p>
                """)}
            """;
    }
}
