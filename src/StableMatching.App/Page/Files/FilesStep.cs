namespace StableMatching.App;

/// <summary>Takes the files, and shows how they were read.</summary>
internal sealed class FilesStep : PageStep
{
    public override StepName Name => StepName.Files;

    public override string Label => "Files";

    public override Dictionary<string, Func<Visit, PageState>> Actions =>
        new(FileList.Actions) { ["reading"] = visit => visit.Stating(SettingCatalogue.Reading) };

    public override string Heading(Visit visit) => "Add your files";

    public override Html Show(Visit visit) =>
        $"""
            {JobGuide.Show(visit)}
            <section class="card" aria-label="Files">{FileList.Show(visit)}</section>
            {(visit.State.Files.Count == 0 ? Html.Empty : Reading(visit))}
            """;

    private static Html Reading(Visit visit)
    {
        var submission = visit.Submit(visit.State);
        var panel = new ReadingPanel(submission.AllFiles, submission.Stated, visit.Monitor);
        try
        {
            return $"{panel.Accepted(visit.Loaded)}{Onward(StepName.Rules, "Continue")}";
        }
        catch (InvalidInputException refusal)
        {
            return panel.Refused(refusal);
        }
    }
}
