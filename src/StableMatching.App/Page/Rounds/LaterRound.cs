namespace StableMatching.App;

/// <summary>
/// Begins a round after the result has been published. That result becomes one more file, whose places are kept.
/// </summary>
internal static class LaterRound
{
    public const string Begin = "later-round";
    public const string AddFiles = "add-to-round";

    private const string PublishedName = "Published result.json";

    public static Dictionary<string, Func<Visit, PageState>> Actions => new() { [Begin] = Start, [AddFiles] = Add };

    public static bool KeepsPlaces(PageState state) => state.Files.Any(file => file.Role == Role.Keep);

    public static bool IsOn(PageState state) =>
        KeepsPlaces(state) || state.Files.Any(file => file is { Name: PublishedName, Role: Role.Since });

    /// <summary>
    /// Keeps places with the same method, or else with the plainest stable one, or else only compares.
    /// </summary>
    private static PageState Start(Visit visit)
    {
        var published = SavedWork.Unrepeated(visit.State) is { } saved
            ? visit.Store.Add(PublishedName, visit.Store[saved.Id], Role.Keep)
            : visit.Store.Add(PublishedName, stream => visit.Solved.Answer.Write(stream, ResultFormat.Json), Role.Keep);
        var bare = visit.State.WithoutFiles(file => file.Role is Role.Keep or Role.Since) with
        {
            Step = StepName.Rules,
        };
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
