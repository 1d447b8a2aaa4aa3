namespace StableMatching.App;

/// <summary>What a change gains and costs, measured on the results before and after it.</summary>
internal sealed class Effect
{
    private const int NamesShown = 4;

    private readonly Visit visit;
    private readonly SolvedMarket? before;
    private readonly SolvedMarket after;
    private readonly ResultFigures? was;
    private readonly ResultFigures now;
    private readonly RoundComparison? comparison;

    private Effect(Visit visit, SolvedMarket? before, SolvedMarket after, ResultFigures now)
    {
        this.visit = visit;
        this.before = before;
        this.after = after;
        this.now = now;
        was = before is null ? null : ResultFigures.Of(before);
        comparison = before?.Shown is { } shown ? ChangesView.Compare(shown, after.Shown!) : null;
    }

    public bool Helps => was is null || MorePlaced > 0 || now.MissedCount < was.MissedCount || BecomesStable;

    public bool PlacesAll => now.Unplaced.Length == 0;

    public bool HarmsNobody => comparison is not null && Count(ChangeKind.Worse) == 0;

    public bool IsCutShort => Preview.IsCutShort(after);

    /// <summary>Lower is better: what is still wrong, and then how many pay for the rest.</summary>
    public (int Left, int Paying) Rank =>
        (now.Unplaced.Length + now.MissedCount, Count(ChangeKind.Worse) + now.Counts.Unlisted + now.Closed.Length);

    public IEnumerable<string> Gains => new[] { Placed(), Minimums(), Stability(), MovingUp() }.OfType<string>();

    public IEnumerable<string> Losses =>
        new[]
        {
            Unplaced(),
            WorseOff(),
            Unlisted(),
            Overruled.Warning(visit, after),
            Closed(),
            MoreMissed(),
        }.OfType<string>();

    public IEnumerable<string> BrokenPromises => new[] { PassingOver(), Honesty() }.OfType<string>();

    public long RankSum => now.Counts.RankSum;

    private Nouns Nouns => visit.Nouns;

    private string Verb => Nouns.OfRoommates ? "paired" : "placed";

    private int MorePlaced => was is null ? 0 : was.Unplaced.Length - now.Unplaced.Length;

    private bool BecomesStable =>
        before is Solution { Matching.Impasse: not null } && after is Solution { Matching.Impasse: null };

    /// <summary>Null if there is no result after it. <paramref name="before"/> is null if it was refused.</summary>
    public static Effect? Between(Visit visit, SolvedMarket? before, SolvedMarket after) =>
        ResultFigures.Of(after) is { } figures ? new Effect(visit, before, after, figures) : null;

    /// <summary>Whether all that is told of the two is the same.</summary>
    public bool ReadsAs(Effect other) =>
        (RankSum, Rank) == (other.RankSum, other.Rank)
        && Gains.SequenceEqual(other.Gains)
        && Losses.SequenceEqual(other.Losses)
        && BrokenPromises.SequenceEqual(other.BrokenPromises);

    private int Count(ChangeKind kind) => comparison?.Kinds.Count(each => each == kind) ?? 0;

    private string People(int count, string one, string many) =>
        $"{Nouns.Applicant.Count(count)} {(count == 1 ? one : many)}";

    private string? Placed()
    {
        var share = now.Unplaced.Length == 0 ? "all" : $"{Wording.Number(now.Counts.Placed)} of";
        var total = $"{share} {Wording.Number(now.Counts.Everyone)}";
        if (was is null)
        {
            return $"There is a result, with {total} {Verb}.";
        }

        return MorePlaced > 0 ? $"{Wording.Number(MorePlaced)} more {Verb}: {total}." : null;
    }

    private string? Minimums()
    {
        if (!(now.MissedCount < was?.MissedCount))
        {
            return null;
        }

        var fewer = was.MissedCount - now.MissedCount;
        return now.MissedCount == 0
            ? "No minimum is missed."
            : $"{Wording.Number(fewer)} fewer under the minimum, which leaves {Wording.Number(now.MissedCount)}.";
    }

    private string? Stability() => BecomesStable ? "No two would both rather have each other." : null;

    private string? MovingUp()
    {
        bool MovesUp(int person) =>
            comparison.Kinds[person] == ChangeKind.Better && comparison.PreviousHostsOf(person).Length > 0;
        var count = comparison is null ? 0 : Enumerable.Range(0, comparison.Kinds.Length).Count(MovesUp);
        return count > 0 ? $"{People(count, "moves", "move")} up to a better choice." : null;
    }

    private string? Unplaced() => MorePlaced < 0 ? $"{Wording.Number(-MorePlaced)} fewer {Verb}." : null;

    private string? WorseOff()
    {
        var kinds = comparison?.Kinds ?? [];
        int[] losers = [.. Enumerable.Range(0, kinds.Length).Where(person => kinds[person] == ChangeKind.Worse)];
        if (losers.Length == 0)
        {
            return null;
        }

        var who = losers.Length > NamesShown ? "" : $": {Wording.List([.. losers.Select(comparison!.NameOf)])}";
        var worse = $"{People(losers.Length, "is", "are")} worse off";
        return LaterRound.IsOn(visit.State)
            ? $"{worse} than in this draft{who}. That compares with the draft, not with what was published."
            : $"{worse}{who}.";
    }

    private string? Unlisted()
    {
        var count = now.Counts.Unlisted;
        var place = OutcomeWords.PlaceOf(Nouns).WithArticle;
        return count > (was?.Counts.Unlisted ?? 0)
            ? $"{People(count, "has", "have")} {place} that they did not list."
            : null;
    }

    private string? Closed() =>
        now.Closed.Except(was?.Closed ?? []).ToArray() is [_, ..] closed
            ? $"Closed: {Wording.List(closed, most: NamesShown)}."
            : null;

    private string? MoreMissed() =>
        now.MissedCount > (was?.MissedCount ?? 0)
            ? $"{Wording.Count(now.MissedCount, "minimum is", "minimums are")} missed."
            : null;

    private string? PassingOver()
    {
        var count = TradeOffs.PassedOverIn(after);
        var isMore = count > (before is null ? 0 : TradeOffs.PassedOverIn(before));
        return isMore ? new TradeOffs(visit).PassingOver(count, after.Loaded.Market) : null;
    }

    private string? Honesty() =>
        before is not null && TradeOffs.IsHonestySafe(before) && !TradeOffs.IsHonestySafe(after)
            ? "Listing choices tactically could then pay."
            : null;
}
