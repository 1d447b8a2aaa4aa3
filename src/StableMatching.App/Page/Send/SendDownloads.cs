namespace StableMatching.App;

/// <summary>
/// The files of the Send step. Those for people have the picked columns, and those for programs do not.
/// </summary>
internal static class SendDownloads
{
    public static Dictionary<string, PageDownload> All
    {
        get
        {
            Dictionary<string, PageDownload> files = new()
            {
                [SavedWork.FileName] = new PageDownload(SavedWork.Write) with { SavesWork = true },
                ["matching.xlsx"] = Of((visit, stream) => visit.Solved.Answer.Write(stream, ResultFormat.Xlsx)),
                ["matching.csv"] = new((visit, stream) => visit.Solved.Answer.Write(stream, ResultFormat.Csv, true)),
                ["matching.json"] = new((visit, stream) => visit.Solved.Answer.Write(stream, ResultFormat.Json)),
                ["report.html"] = new((visit, stream) => visit.WriteReport(stream)),
                ["lists.html"] = new((visit, stream) => SendoutOf(visit).WriteLists(stream)),
                ["cut-offs.html"] = new((visit, stream) => AdmissionsOf(visit).WriteCutOffs(stream)),
                ["waiting-lists.html"] = new((visit, stream) => AdmissionsOf(visit).WriteWaitingLists(stream)),
            };
            foreach (var format in Enum.GetValues<LetterFormat>())
            {
                files[NameOf(format, changedOnly: false)] = Letters(format, changedOnly: false);
                files[NameOf(format, changedOnly: true)] = Letters(format, changedOnly: true);
            }

            return files;
        }
    }

    public static string NameOf(LetterFormat format, bool changedOnly) =>
        $"{(changedOnly ? "changed-" : "")}letters.{format.Keyword()}";

    /// <exception cref="InvalidInputException">A picked column cannot be carried, or there is no result.</exception>
    public static Sendout SendoutOf(Visit visit) =>
        WithPicks(visit)
            .Solved.ToSend(visit.State.ValueOf(SettingCatalogue.Title), visit.State.ValueOf(SettingCatalogue.Closing))
        ?? throw new InvalidInputException(Fault.Of("there is no result to send."));

    /// <summary>The request, with the picked columns carried into its result.</summary>
    public static Visit WithPicks(Visit visit) => visit.Carrying(new ColumnPicks(visit).State);

    private static PageDownload Of(Action<Visit, Stream> write) =>
        new((visit, stream) => write(WithPicks(visit), stream));

    private static PrintedAdmissions AdmissionsOf(Visit visit) => new(SendoutOf(visit).Announcement);

    private static PageDownload Letters(LetterFormat format, bool changedOnly) =>
        new((visit, stream) => SendoutOf(visit).WriteLetters(stream, format, changedOnly));
}
