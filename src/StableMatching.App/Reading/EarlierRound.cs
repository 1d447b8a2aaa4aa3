namespace StableMatching.App;

/// <summary>The earlier results that a user gave: one to compare with, and one whose places are kept.</summary>
/// <param name="Compared">Null if none was given.</param>
/// <param name="Kept">Null unless places are kept.</param>
internal sealed record EarlierRound(EarlierResult? Compared, EarlierResult? Kept)
{
    private string? keptFile;

    private Phrase SeedIsRecorded => $"The seed is the one that {keptFile} records.";

    public static EarlierRound Read(Submission submission, MarketInput input, ReadLog log)
    {
        var options = submission.Options with { InputHeaders = input.Headers };
        EarlierResult? From(InputFile? file) =>
            file is null ? null : MatchingReader.ReadEarlier(file, input.Market, options, log);
        var keep = submission.FileFor(Role.Keep);
        var since = submission.FileFor(Role.Since);
        var kept = From(keep);
        var compared = since is null || since.Name == keep?.Name ? kept : From(since);
        if (kept is not null && !ReferenceEquals(compared, kept))
        {
            kept = kept with { Name = keep!.Name };
            compared = compared! with { Name = since!.Name };
        }

        return new EarlierRound(compared, kept) { keptFile = keep?.Name };
    }

    /// <summary>
    /// Nobody moves needlessly only if the draw is the same, so the kept result's is the default.
    /// </summary>
    public SolveOptions OptionsFor(SolveRequest request) =>
        Kept is null
            ? request.Options
            : request.Options with
            {
                Keep = Kept.Pairs,
                KeptResult = Kept,
                Seed = request.StatesSeed ? request.Options.Seed : Kept.Seed ?? request.Options.Seed,
                Ties = request.StatesTies ? request.Options.Ties : Kept.Ties ?? request.Options.Ties,
            };

    /// <summary>An allocation has one lottery, however the kept result's ties were broken.</summary>
    public AllocateOptions AllocateOptionsFor(SolveRequest request)
    {
        var shared = OptionsFor(request);
        var isInherited = !request.StatesTies && shared.Ties == TieBreak.SeparateLotteries;
        return request.AllocateOptions with
        {
            Keep = shared.Keep,
            KeptResult = shared.KeptResult,
            Seed = shared.Seed,
            Ties = isInherited ? TieBreak.Lottery : shared.Ties,
        };
    }

    /// <summary>
    /// With kept places the fewest move whatever the draw, so another seed needs no warning.
    /// </summary>
    public Phrase[] OnSeed(Allocation allocation, SolveRequest request) =>
        Kept?.Seed is not null && allocation.Seed is not null && !request.StatesSeed ? [SeedIsRecorded] : [];

    /// <summary>Unlike its seed, the kept result's goal and minimums are not taken over, so a change is told.</summary>
    public Phrase[] OnSettings(AllocateOptions options)
    {
        static (Phrase Then, Phrase Now)[] Change<T>(SettingName name, T? then, T now)
            where T : struct, Enum => then is { } value && !value.Equals(now) ? [(name.As(value), name.As(now))] : [];
        var recorded = Kept?.Allocated ?? default;
        (Phrase Then, Phrase Now)[] changes =
        [
            .. Change(AllocationSettings.Goal, recorded.Goal, options.Goal),
            .. Change(AllocationSettings.Weigh, recorded.Weigh, options.Weigh),
            .. Change(AllocationSettings.Minimums, recorded.Minimums, options.Minimums),
        ];
        var before = Phrase.Join(" and ", changes.Select(change => change.Then));
        var after = Phrase.Join(" and ", changes.Select(change => change.Now));
        return changes.Length == 0 ? [] : [$"{keptFile} was made with " + before + ", and this run has " + after + "."];
    }

    public RoundComparison? CompareWith(Placements placements) =>
        Compared is null ? null : new RoundComparison(placements, Compared);

    /// <summary>Whether the lottery, if one was drawn, is the earlier round's.</summary>
    public Phrase[] OnSeed(Matching matching, SolveRequest request)
    {
        const string Risk = "A different draw may move people though nothing else has changed. ";
        if (Kept?.Ties is { } ties && ties != matching.Options.Ties && matching.Market.HasTies)
        {
            return
            [
                $"Warning: {keptFile} was drawn with " + SettingCatalogue.Ties.Name.As(ties) + ". " + Risk.TrimEnd(),
            ];
        }

        if (Kept is null || matching.Seed is not { } seed)
        {
            return [];
        }

        var warning = (Kept.Seed, request.StatesSeed) switch
        {
            (null, true) => null,
            (null, false) => $"Warning: {keptFile} records no seed, so the seed is {Wording.Quote(seed)}. "
                + Risk
                + "Give the earlier round's with "
                + Settings.Seed.Named
                + ".",
            (var earlier, true) when earlier == seed => null,
            (var earlier, true) => $"Warning: {keptFile} was drawn with the seed {Wording.Quote(earlier)}. "
                + Risk
                + "To use that seed, give "
                + Settings.Seed.As(earlier)
                + ".",
            _ => SeedIsRecorded,
        };
        return warning is null ? [] : [warning];
    }
}
