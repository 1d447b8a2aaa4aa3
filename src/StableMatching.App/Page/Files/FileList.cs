using System.Text;

namespace StableMatching.App;

/// <summary>The user's files, what each holds, and the ways to add one.</summary>
internal static class FileList
{
    public static Dictionary<string, Func<Visit, PageState>> Actions =>
        new()
        {
            ["add-files"] = visit => Add(visit, visit.Uploads),
            ["paste"] = Paste,
            ["remove-file"] = visit => visit.State.WithoutFiles(file => file.Id == visit.Field("file")),
            ["file-role"] = SetRole,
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
            <ul class="files">{Html.Each(visit.State.Files.Index(), each => Row(each.Index, each.Item))}</ul>
            """;

    /// <summary>A file replaces one of the same name, and takes its role.</summary>
    public static PageState Add(Visit visit, PageFile[] added)
    {
        List<PageFile> files = [.. visit.State.Files];
        foreach (var file in added)
        {
            var older = files.Find(each => each.Name == file.Name);
            files.RemoveAll(each => each == older);
            files.Add(file with { Role = older?.Role });
        }

        var roles = RoleGuess.For([.. files.Select(visit.Store.Open)], [.. files.Select(file => file.Role)]);
        return visit.State with
        {
            Files = [.. files.Zip(roles, (file, role) => file with { Role = role })],
            Step = StepName.Files,
        };
    }

    private static PageState Paste(Visit visit)
    {
        var names = Enumerable.Range(1, visit.State.Files.Count + 1).Select(number => $"Pasted table {number}.tsv");
        var name = names.Except(visit.State.Files.Select(file => file.Name)).First();
        return Add(visit, [visit.Store.Add(name, Encoding.UTF8.GetBytes(visit.Field("table") ?? ""), role: null)]);
    }

    private static PageState SetRole(Visit visit)
    {
        var role = Keywords.Find<Role>(visit.Field("role"));
        var files = visit.State.Files.Select(file => file.Id == visit.Field("file") ? file with { Role = role } : file);
        return visit.State with { Files = [.. files] };
    }

    private static Html Row(int index, PageFile file) =>
        $"""
            <li><label for="role-{index}">{file.Name}</label>
            <form data-act="file-role?file={file.Id}" data-on-change>
            <select id="role-{index}" name="role">{SettingFields.Roles(file.Role)}</select></form>
            <button type="button" data-act="remove-file?file={file.Id}"
              aria-label="Remove {file.Name}">Remove</button></li>
            """;
}
