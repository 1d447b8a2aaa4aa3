namespace StableMatching.App;

/// <summary>Asks what is being organised, and offers an example and a template for each job.</summary>
internal sealed class StartStep : PageStep
{
    /// <summary>Each shows one kind of market. Its files are in <c>examples/</c>.</summary>
    private static readonly (string Label, string Files)[] SmallExamples =
    [
        ("Six students", "students.csv schools.csv"),
        ("Mentoring, with ties", "mentees.csv mentors.csv"),
        ("Roommates", "roommates.json"),
        ("Shared capacity", "groups.json"),
        ("Funded places", "terms.json"),
        ("Reserved seats", "reserves.json"),
        ("Couples", "couples.json"),
        ("Three and three, step by step", StepsPanel.Example),
    ];

    public override StepName Name => StepName.Start;

    public override string Label => "Start";

    public override Dictionary<string, Func<Visit, PageState>> Actions =>
        new()
        {
            ["begin"] = Begin,
            ["job-example"] = BeginWithExample,
            ["example"] = BeginWithSmallExample,
            ["change-job"] = visit => JobCatalogue.Choose(visit.State, JobIn(visit)),
        };

    public override Dictionary<string, PageDownload> Downloads =>
        Enum.GetValues<Job>()
            .Select(job =>
                (JobTemplates.FileName(job), new PageDownload((_, stream) => JobTemplates.Write(job, stream)))
            )
            .Concat(JobExample.Downloads)
            .ToDictionary();

    public static Job JobIn(Visit visit) => Keywords.Find<Job>(visit.Field("job")) ?? Job.Other;

    public static Html Picture(JobDescription job) =>
        $"""<svg class="job-picture" viewBox="0 0 24 24" aria-hidden="true"><path d="{job.Picture}"/></svg>""";

    public static Html TemplateButton(Job job) =>
        $"""
            <button type="button" class="link" data-download="{JobTemplates.FileName(job)}">Download a template</button>
            """;

    public override string Heading(Visit visit) => "What are you organising?";

    public override Html Show(Visit visit) =>
        $"""
            {(visit.State.Files.Count == 0 ? Welcome() : WorkSoFar(visit))}
            <div class="jobs">{Html.Each(JobCatalogue.All, job => Card(job, visit))}</div>
            <section class="card reopen" aria-labelledby="reopen-title">
              <div><h2 id="reopen-title">Coming back to a match?</h2>
                <p>Open the file that you saved, to look at it again or to run a later round.</p></div>
              <form data-act="add-files" data-on-change>
                <label class="button">Open a saved match<input type="file" id="files" class="unseen" multiple></label>
              </form>
            </section>
            <details id="small-examples"><summary>Small examples, for learning how it works</summary>
              <p class="row">{Html.Each(SmallExamples, example => $"""
                  <button type="button"
                    data-act="{Visit.Address("example", ("files", example.Files))}">{example.Label}</button>
                  """)}</p>
            </details>
            """;

    private static Html Welcome() =>
        $"""
            <p class="lead">Turn people’s choices into who goes where, with lists and letters to send out.
              Bring your spreadsheets or form answers as they are.</p>
            """;

    private static Html WorkSoFar(Visit visit)
    {
        var state = visit.State;
        return $"""
            <section class="card so-far" aria-labelledby="so-far-title">
              <h2 id="so-far-title">You have work on this page</h2>
              <p>{string.Join(", ", state.Files.Select(file => file.Name))}</p>
              <form class="row" data-act="change-job" data-on-change>
                <label for="job">These files are for</label>
                <select id="job" name="job">{Html.Each(JobCatalogue.All, job => $"""
                    <option value="{job.Job.Keyword()}"
                      {Html.If(job.Job == state.Job, $"selected")}>{job.Title}</option>
                    """)}</select>
              </form>
              {Onward(StepName.Files, "Go on with this work")}
            </section>
            <h2 class="start-again">Or start again</h2>
            <p>Starting again clears the files above, and all that you chose for them. Undo brings them back.</p>
            """;
    }

    private static Html Card(JobDescription job, Visit visit)
    {
        var emphasis = visit.State.Files.Count == 0 ? "primary" : "";
        var key = job.Job.Keyword();
        return $"""
            <section class="card job" id="job-{key}" aria-labelledby="job-{key}-title">
              <h2 id="job-{key}-title">{Picture(job)}{job.Title}</h2>
              <p>{job.Needs}</p>
              <div class="row">
                <button type="button" class="{emphasis}" data-act="begin?job={key}">Use my files</button>
                <button type="button" data-act="job-example?job={key}">Try an example</button>
              </div>
              {TemplateButton(job.Job)}
            </section>
            """;
    }

    private static PageState Begin(Visit visit)
    {
        if (visit.State.Files.Count > 0)
        {
            visit.Notice = "You have started again. Your earlier work is cleared.";
        }

        return JobCatalogue.Choose(PageState.Fresh(), JobIn(visit)) with
        {
            Step = StepName.Files,
        };
    }

    private static PageState BeginWithExample(Visit visit) =>
        Begin(visit) with
        {
            Files = JobExample.All[JobIn(visit)].AddTo(visit.Store),
        };

    private static PageState BeginWithSmallExample(Visit visit)
    {
        var files = visit
            .Field("files")!
            .Split(' ')
            .Select(name => visit.Store.Add(name, PageAssets.Embedded($"examples/{name}")!, role: null));
        var state = FileList.Add(visit.In(Begin(visit)), [.. files]);
        return StepsPanel.IsAskedFor(visit) ? state with { Step = StepName.Result } : state;
    }
}
