namespace StableMatching.Formats.Reports;

/// <summary>How a result came out, in the organiser's nouns.</summary>
internal sealed class OutcomeWords(ShownOutcome shown, Nouns nouns)
{
    private const int NamesShown = 5,
        RanksShown = 6;

    private readonly Market market = shown.Market;
    private readonly Placements placements = shown.Placements;
    private readonly OutcomeCounts counts = shown.Counts;
    private readonly Noun place = PlaceOf(nouns);

    /// <summary>Such as "34 of 60 mentees have a mentor".</summary>
    public string Headline
    {
        get
        {
            var everyone = nouns.Applicant.Count(counts.Everyone);
            var headline = (counts.Placed, counts.Everyone) switch
            {
                (_, 0) => $"Nobody needs {place.WithArticle}",
                (0, 1) => $"The one {nouns.Applicant.One} has no {place.One}",
                (1, 1) => $"The one {nouns.Applicant.One} has {place.WithArticle}",
                (2, 2) => $"Both {nouns.Applicant.Many} have {place.WithArticle}",
                (0, _) => $"None of the {everyone} has {place.WithArticle}",
                _ when counts.Unplaced == 0 => $"All {everyone} have {place.WithArticle}",
                _ => $"{Wording.Number(counts.Placed)} of {everyone} {Have(counts.Placed)} {place.WithArticle}",
            };
            return counts.Unplaced == 0 && MissedMinimums().Any() ? $"{headline}, but a minimum is missed" : headline;
        }
    }

    /// <summary>What needs the organiser's attention. None if all is well.</summary>
    public IEnumerable<string> Shortfalls =>
        new[] { Unplaced() }.Concat(MissedMinimums()).Append(WorseOff()).OfType<string>();

    /// <summary>The rest of what happened.</summary>
    public IEnumerable<string> Particulars => new[] { Choices(), Unlisted(), Closed(), Withdrawn() }.OfType<string>();

    /// <summary>What an applicant is said to have. Nobody hopes for "a host".</summary>
    public static Noun PlaceOf(Nouns nouns) =>
        nouns is { FoundHost: null, OfRoommates: false } ? new("place") : nouns.Host;

    private static string Have(long count) => count == 1 ? "has" : "have";

    private string? Unplaced()
    {
        if (counts.Unplaced == 0)
        {
            return null;
        }

        var names = market.Applicants.Where((_, applicant) => shown.IsUnplaced(applicant));
        var who = counts.Unplaced > NamesShown ? "" : $": {Wording.List([.. names])}";
        return $"{nouns.Applicant.Count(counts.Unplaced)} {Have(counts.Unplaced)} no {place.One}{who}.";
    }

    private IEnumerable<string> MissedMinimums()
    {
        string[] hosts =
        [
            .. from host in Enumerable.Range(0, market.Hosts.Count)
            where shown.MissesMinimum(host)
            select $"{market.Hosts[host]} ({placements.LoadOf(host)} of {market.HostSide.Minimums![host]})",
        ];
        string[] groups =
        [
            .. from under in placements.GroupsUnderMinimum()
            let side = market.Groups!.Side
            select $"{side.Names[under.Group]} ({under.Load} of {side.Minimums![under.Group]})",
        ];
        return from kind in new[] { (Noun: nouns.Host, Names: hosts), (Noun: nouns.Group, Names: groups) }
            where kind.Names.Length > 0
            let verb = kind.Names.Length == 1 ? "is" : "are"
            select $"{kind.Noun.Count(kind.Names.Length)} {verb} under the minimum: {Wording.List(kind.Names)}.";
    }

    private string? WorseOff() =>
        placements.WorseOff.Length is > 0 and var count
            ? $"A rule leaves {nouns.Applicant.Count(count)} worse off than before."
            : null;

    private string? Choices()
    {
        if (counts.AtRank.Count == 0)
        {
            return null;
        }

        var lower = counts.AtRank.Skip(RanksShown).Sum(rank => rank.Value);
        string[] parts =
        [
            .. counts
                .AtRank.Take(RanksShown)
                .Select(rank => $"{Wording.Ordinal(rank.Key)} choice: {Wording.Number(rank.Value)}"),
            .. lower > 0 ? [$"lower: {Wording.Number(lower)}"] : (string[])[],
        ];
        return $"{string.Join(", ", parts)}. The choices add up to {Wording.Number(counts.RankSum)}. "
            + "That counts 1 for each 1st choice, 2 for each 2nd, and so on.";
    }

    private string? Unlisted()
    {
        if (counts.Unlisted == 0)
        {
            return null;
        }

        var silent = placements
            .Where(pair => market.ApplicantSide.WrittenLength(pair.Applicant) == 0)
            .DistinctBy(pair => pair.Applicant)
            .Count();
        var why = silent switch
        {
            0 => "",
            _ when silent == counts.Unlisted => " They gave no choices.",
            _ => $" {Wording.Number(silent)} of them gave no choices.",
        };
        return $"{nouns.Applicant.Count(counts.Unlisted)} {Have(counts.Unlisted)} {place.WithArticle} "
            + $"that they did not list.{why}";
    }

    private string? Closed() =>
        shown is ShownAllocation { Allocation.Closed: { Count: > 0 } closed }
            ? $"Closed, with nobody: {Wording.List(closed)}."
            : null;

    private string? Withdrawn() =>
        market.RuleSet?.Out(Side.Applicants).Count(rule => rule is not null) is > 0 and int count
            ? $"{nouns.Applicant.Count(count)} {Have(count)} withdrawn, and {(count == 1 ? "is" : "are")} not counted."
            : null;
}
