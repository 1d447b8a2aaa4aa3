namespace StableMatching.App;

/// <summary>Takes the files, and shows how they were read.</summary>
internal sealed class FilesStep : PageStep
{
    public override StepName Name => StepName.Files;

    public override string Label => "Files";

    public override Dictionary<string, Func<Visit, PageState>> Actions =>
        new([.. FileList.Actions, .. TableActions.All, .. CorrectionActions.All])
        {
            ["reading"] = FoldedSettings.Apply,
            ["confirm"] = visit =>
                visit.State with
                {
                    Confirmed = [.. visit.State.Confirmed.Union(visit.Fields("assumption"))],
                },
            ["ask-again"] = visit =>
                visit.State with
                {
                    Confirmed = [.. visit.State.Confirmed.Except(visit.Fields("assumption"))],
                },
        };

    public override Dictionary<string, PageDownload> Downloads => FileList.Downloads;

    public override string Heading(Visit visit) => "Add your files";

    public override Html Show(Visit visit) =>
        $"""
            {JobGuide.Show(visit)}
            <section class="card" aria-label="Files">{FileList.Show(visit)}</section>
            {(visit.State.Files.Count == 0 ? Html.Empty : new ReadingPanel(new FilesAsRead(visit)).Show())}
            """;
}
