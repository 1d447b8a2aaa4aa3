namespace StableMatching.App;

/// <summary>Shows how the files were read, or what stands in the way, with the controls that settle it.</summary>
internal sealed class ReadingPanel(FilesAsRead files)
{
    private readonly SlipQuestions slips = new(files);
    private readonly ILookup<bool, Assumption> byConfirmed = files
        .Assumptions.DistinctBy(assumption => assumption.Key)
        .ToLookup(assumption => files.Visit.State.Confirmed.Contains(assumption.Key));

    /// <summary>Assumptions wait until the files can be read, since settling a problem may change them.</summary>
    private Assumption[] Open => files.Loaded is null ? [] : [.. byConfirmed[false]];

    private FileQuestion[] AboutColumns =>
        field ??= files.Loaded is null ? [] : new OpenColumns(files.Visit).BesideAssumptions();

    public Html Show() =>
        $"""
            <section class="card" aria-labelledby="reading-title"><h2 id="reading-title">What was read</h2>
            <div role="status">{Verdict()}</div>
            {slips.ForAll()}{Questions()}{Confirmed()}{CorrectionList.Show(files)}
            {Html.Maybe(files.Loaded, Accepted)}</section>
            <section class="card" aria-labelledby="tables-title"><h2 id="tables-title">Your tables</h2>
            {Html.If(
                files.Tables.Length > 0,
                Controls.Hint("Above each column is what it is used for. If that is wrong, pick another.")
            )}
            {new TableList(files).Show()}
            {Html.Maybe(files.Loaded, loaded => ReadingSummary.Account(files, loaded))}{FoldedSettings.Show(files)}
            </section>
            {Html.If(
                files.Loaded is not null,
                $"""<p class="onward">{Controls.Button("Go on to the next step", "go?step=rules")}</p>"""
            )}
            """;

    /// <summary>The open questions, for beside a result, which holds only if the answers are yes.</summary>
    public Html Reminder()
    {
        var questions = new AssumptionQuestions(files);
        return Html.If(
            Open.Length > 0,
            $"""
            <div class="verdict ask" id="open-questions">
            <p class="headline">This takes the answer to {Wording.Count(Open.Length, "open question")} to be yes</p>
            {Html.Each(Open, assumption => $"<p>{questions.About(assumption).Text}</p>")}
            <p>{Controls.Button(Open.Length == 1 ? "Answer it" : "Answer them", "go?step=files")}</p></div>
            """
        );
    }

    private Html Verdict()
    {
        if (files.Loaded is { } loaded)
        {
            var asked = Open.Length + AboutColumns.Length;
            var open = Charts.Verdict(
                "ask",
                $"{Wording.Count(asked, "question")} to check",
                ["You may go on without answering. The files are then read as the questions say."]
            );
            return $"{ReadingSummary.Show(files, loaded)}{Html.If(asked > 0, open)}";
        }

        var count = slips.Slips.Length + OtherProblems().Count();
        var more = files.Refusal!.Count - files.Problems.Count;
        return Charts.Verdict(
            "bad",
            $"{Wording.Count(count, "thing")} to settle before you can go on",
            more > 0 ? [$"{Wording.Count(more, "more place")} may need a look after these."] : []
        );
    }

    /// <summary>Of problems that one answer settles, the first stands for the rest.</summary>
    private IEnumerable<Problem> OtherProblems() =>
        files
            .Problems.Where(problem => !Slip.IsOne(problem) && !FollowsFromSlip(problem))
            .DistinctBy(problem =>
                problem.Code switch
                {
                    "grid-of-ranks-or-scores" or "column-of-ranks-or-scores" => (
                        "one answer serves both tables",
                        new Place()
                    ),
                    "not-rank-or-score" or "not-on-scale" => (problem.Message, FilesAsRead.SheetOf(problem.Place)),
                    "priority-needs-order" => (problem.Code, problem.Place with { Row = null }),
                    _ => (problem.Message, problem.Place),
                }
            );

    private bool FollowsFromSlip(Problem problem) =>
        problem.Code == "host-without-capacity"
        && slips.Slips.Any(slip => slip.Written == problem.Facts.GetValueOrDefault("nearest"));

    private Html Questions()
    {
        FileQuestion[] questions =
        [
            .. OtherProblems().Select(new ProblemQuestions(files).About),
            .. slips.Slips.Select(slips.About),
            .. Open.Select(new AssumptionQuestions(files).About),
            .. AboutColumns,
        ];
        return Html.If(
            questions.Length > 0,
            $"""<ul class="questions">{Html.Each(questions.Index(), each => each.Item.Show(each.Index))}</ul>"""
        );
    }

    private Html Confirmed()
    {
        var questions = new AssumptionQuestions(files);
        Html Item(Assumption assumption) =>
            $"""
                <li><span>{questions.About(assumption).Text} <b>Yes.</b></span>
                {Controls.Button("Ask again", Visit.Address("ask-again", ("assumption", assumption.Key)))}</li>
                """;
        return Html.If(
            byConfirmed.Contains(true),
            $"""
            <details id="confirmed"><summary>{Wording.Count(byConfirmed[true].Count(), "question")} answered</summary>
            <ul class="corrections">{Html.Each(byConfirmed[true], Item)}</ul></details>
            """
        );
    }

    private Html Accepted(LoadedMarket loaded) =>
        $"""
            <div class="sides">{FirstLists.Show(loaded, files.Nouns)}</div>
            {ReadingSummary.Remarks(files, loaded)}
            {PageStep.Onward(StepName.Rules, "Continue")}
            """;
}
