using System.Text;

namespace StableMatching.App;

/// <summary>The user's files, what each holds, and the ways to add one.</summary>
internal static class FileList
{
    public const string Download = "own-file";

    public static Dictionary<string, PageDownload> Downloads =>
        new()
        {
            [Download] = new((visit, stream) => stream.Write(visit.Store[Wanted(visit).Id]))
            {
                NameIn = visit => Wanted(visit).Name,
            },
        };

    public static Dictionary<string, Func<Visit, PageState>> Actions =>
        new()
        {
            ["add-files"] = visit => Add(visit, visit.Uploads),
            ["paste"] = Paste,
            ["remove-file"] = visit => With(visit, (intake, file) => intake.Remove(file)),
            ["file-role"] = visit =>
                With(visit, (intake, file) => intake.Give(file, Keywords.Find<Role>(visit.Field("role")))),
            ["replace-file"] = visit => With(visit, (intake, file) => Replace(visit, intake, file)),
            ["keep-both"] = visit => With(visit, (intake, file) => KeepBoth(visit, intake, file)),
            [WithdrawalList.Action] = WithdrawalList.Apply,
            ["drop-edit"] = UnfittingEdits.Drop,
        };

    public static Html Show(Visit visit) =>
        $"""
            <div class="drop" id="drop">
              <p><b>Drop your files here</b>, as they are: spreadsheets or form exports.</p>
              <form class="row" data-act="add-files" data-on-change>
                <label class="button">Choose files<input type="file" id="files" class="unseen" multiple></label>
              </form>
              <details id="paste"><summary>Paste from a spreadsheet</summary>
                <form data-act="paste" class="field">
                  <label for="pasted">Copy one table with its headings, and paste it here</label>
                  <textarea id="pasted" name="table" rows="6" required spellcheck="false" wrap="off"></textarea>
                  <p><button>Add this table</button></p>
                </form>
              </details>
            </div>
            {(visit.State.Files.Count == 0 ? Html.Empty : Listed(visit))}
            """;

    public static PageState Add(Visit visit, PageFile[] added) =>
        new FileIntake(visit).Add(added) with
        {
            Step = StepName.Files,
        };

    private static Html Listed(Visit visit)
    {
        var nouns = new FilesAsRead(visit).Nouns;
        var rows = Html.Each(visit.State.Files.Index(), each => new FileRow(visit, nouns, each.Index).Show());
        return $"""<ul class="files">{rows}</ul>{UnfittingEdits.Show(visit, nouns)}""";
    }

    private static PageState Paste(Visit visit)
    {
        var names = Enumerable.Range(1, visit.State.Files.Count + 1).Select(number => $"Pasted table {number}.tsv");
        var name = names.Except(visit.State.Files.Select(file => file.Name)).First();
        return Add(visit, [visit.Store.Add(name, Encoding.UTF8.GetBytes(visit.Field("table") ?? ""), role: null)]);
    }

    private static PageFile? FileIn(Visit visit, string field) =>
        visit.State.Files.FirstOrDefault(file => file.Id == visit.Field(field));

    private static PageFile Wanted(Visit visit) =>
        FileIn(visit, "file")
        ?? throw new InvalidInputException(Fault.Of("That file has just changed. Press Download again."));

    /// <summary>After a second click the file is gone, and nothing happens.</summary>
    private static PageState With(Visit visit, Func<FileIntake, PageFile, PageState> change) =>
        FileIn(visit, "file") is { } file ? change(new FileIntake(visit), file) : visit.State;

    private static PageState Replace(Visit visit, FileIntake intake, PageFile older) =>
        (visit.Uploads.FirstOrDefault() ?? FileIn(visit, "with")) is { } newer
            ? intake.Replace(older, newer)
            : visit.State;

    private static PageState KeepBoth(Visit visit, FileIntake intake, PageFile newer) =>
        newer.Replaced is { } older ? intake.KeepBoth(newer, older) : visit.State;
}
