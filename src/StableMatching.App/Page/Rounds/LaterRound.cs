namespace StableMatching.App;

/// <summary>
/// Begins a round after the result has been published. That result becomes one more file, whose places are kept.
/// </summary>
internal static class LaterRound
{
    public const string Begin = "later-round";
    public const string AddFiles = "add-to-round";
    public const string Told = "already-told";
    public const string NotTold = "not-told";
    public const string PublishedName = "Published result.json";

    public static Dictionary<string, Func<Visit, PageState>> Actions =>
        new()
        {
            [Begin] = Start,
            [AddFiles] = Add,
            [Told] = StartFromOpened,
            [NotTold] = visit => visit.State with { Opened = null },
        };

    public static bool KeepsPlaces(PageState state) => state.Files.Any(file => file.Role == Role.Keep);

    public static bool IsOn(PageState state) =>
        KeepsPlaces(state) || state.Files.Any(file => file is { Name: PublishedName, Role: Role.Since });

    private static PageState Start(Visit visit)
    {
        var published = SavedWork.Unrepeated(visit.State) is { } saved
            ? visit.Store.Add(PublishedName, visit.Store[saved.Id], Role.Keep)
            : visit.Store.Add(PublishedName, stream => visit.Solved.Answer.Write(stream, ResultFormat.Json), Role.Keep);
        return Start(visit, published);
    }

    /// <summary>The changes made since the match was opened become those of the round.</summary>
    private static PageState StartFromOpened(Visit visit)
    {
        if (visit.State.Opened is not { } opened)
        {
            return visit.State;
        }

        var asSaved = visit.In(opened.State);
        var round = Start(asSaved, opened.Result);
        var state = visit.State.WithoutFiles(IsEarlier).WithFile(round.Files.Single(IsEarlier)) with { Opened = null };
        if (IsTaken(visit, state))
        {
            return state;
        }

        visit.Notice = asSaved.Notice ?? "This round has the method and the settings of the saved match.";
        return state with { Solving = round.Solving };
    }

    private static bool IsEarlier(PageFile file) => file.Role is Role.Keep or Role.Since;

    /// <summary>
    /// Keeps places with the same method, or else with the plainest stable one, or else only compares.
    /// </summary>
    private static PageState Start(Visit visit, PageFile published)
    {
        var bare = visit.State.WithoutFiles(IsEarlier) with { Opened = null, Step = StepName.Rules };
        bare = Method.In(visit.State, visit.Loaded).StatedIn(bare);
        var kept = bare.WithFile(published);
        if (IsTaken(visit, kept))
        {
            return kept;
        }

        var plainest = Method.Stable.StatedIn(kept);
        if (visit.Solved is Solution && IsTaken(visit, plainest))
        {
            visit.Notice =
                "The method that you used cannot keep places. This round uses the stable method that is "
                + $"best for the {visit.Nouns.Applicant.Many}, so some may move up.";
            return plainest;
        }

        return bare.WithFile(published with { Role = Role.Since });
    }

    private static bool IsTaken(Visit visit, PageState state) =>
        visit.TryRead(state) is { } loaded && Method.In(state, loaded).Takes(state, loaded);

    private static PageState Add(Visit visit)
    {
        var role = Keywords.Find<Role>(visit.Field("role")) ?? Role.Add;
        var state = new FileIntake(visit).Add(Array.ConvertAll(visit.Uploads, file => file with { Role = role }));
        var loaded = visit.TryRead(state);
        var hasQuestions = loaded is null || Doubts(loaded) > Doubts(visit.TryRead(visit.State));
        return state with { Step = hasQuestions ? StepName.Files : state.Step };
    }

    private static int Doubts(LoadedMarket? loaded) => loaded?.NotePhrases.Count(note => note.IsAssumption) ?? 0;
}
