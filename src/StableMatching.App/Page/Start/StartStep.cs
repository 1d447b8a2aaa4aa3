namespace StableMatching.App;

/// <summary>Asks what is being organised, and offers examples.</summary>
internal sealed class StartStep : PageStep
{
    private static readonly (string Label, string Files)[] Examples =
    [
        ("Six students", "students.csv schools.csv"),
        ("Mentoring, with ties", "mentees.csv mentors.csv"),
        ("Roommates", "roommates.json"),
        ("Shared capacity", "groups.json"),
        ("Funded places", "terms.json"),
        ("Reserved seats", "reserves.json"),
        ("Couples", "couples.json"),
        ("Three and three, step by step", "classic.json"),
    ];

    public override StepName Name => StepName.Start;

    public override string Label => "Start";

    public override Dictionary<string, Func<Visit, PageState>> Actions =>
        new() { ["begin"] = Begin, ["example"] = Example };

    public override string Heading(Visit visit) => "What are you organising?";

    public override Html Show(Visit visit) =>
        $"""
            <p class="row">{Html.Each(Enum.GetValues<Job>(), job => $"""
                <button type="button" data-act="begin?job={job.Keyword()}">{job.ToString()}</button>
                """)}</p>
            <p class="row">{Html.Each(Examples, example => $"""
                <button type="button"
                  data-act="{Visit.Address("example", ("files", example.Files))}">{example.Label}</button>
                """)}</p>
            """;

    private static PageState Begin(Visit visit) =>
        visit.State with
        {
            Job = Keywords.Find<Job>(visit.Field("job")) ?? Job.Other,
            Step = StepName.Files,
        };

    private static PageState Example(Visit visit)
    {
        var files = visit
            .Field("files")!
            .Split(' ')
            .Select(name => visit.Store.Add(name, PageAssets.Embedded($"examples/{name}")!, role: null));
        return FileList.Add(visit.In(PageState.Fresh()), [.. files]);
    }
}
