namespace StableMatching.App;

/// <summary>One file in the list: what it holds, and the question or the offer that goes with it.</summary>
internal sealed class FileRow(Visit visit, Nouns nouns, int index)
{
    public const string NotUsed = "none";

    private readonly PageFile file = visit.State.Files[index];

    private string LeavingOut => $"file-role?file={file.Id}&role={NotUsed}";

    private Html Remove =>
        $"""
            <button type="button" id="remove-{index}" data-act="remove-file?file={file.Id}"
              aria-label="Remove {file.Name}">Remove</button>
            """;

    public Html Show()
    {
        if (EditTable.IsMadeOnPage(file))
        {
            return $"""
                <li><span class="name">{file.Name} <small>Your own files are not changed.</small></span>
                <span class="row"><button type="button" data-download="{FileList.Download}?file={file.Id}"
                  aria-label="Download {file.Name}">Download</button>{Remove}</span></li>
                """;
        }

        return $"""
            <li><label class="name" for="role-{index}">{file.Name}</label>
            <form data-act="file-role?file={file.Id}" data-on-change>
              <select id="role-{index}" name="role">{Options()}</select></form>
            <div class="row"><form data-act="replace-file?file={file.Id}" data-on-change>
              <label class="button">Replace<span class="unseen"> {file.Name}</span><input type="file"
                id="replace-{index}" class="unseen"></label></form>{Remove}</div>
            {Remark()}</li>
            """;
    }

    private static Html Offer(string text, string label, string action) =>
        $"""<p class="offer">{text} <button type="button" class="link" data-act="{action}">{label}</button></p>""";

    private Html Options()
    {
        List<SettingChoice> choices = file is { Role: null, IsSetAside: false }
            ? [new("", "Choose what it holds")]
            : [];
        choices.AddRange(
            Enum.GetValues<Role>().Select(role => new SettingChoice(role.Keyword(), RoleWords.Label(role, nouns)))
        );
        choices.Add(new SettingChoice(NotUsed, "Do not use this file"));
        return SettingFields.Options(choices, file.Role?.Keyword() ?? (file.IsSetAside ? NotUsed : ""));
    }

    private string Instead(PageFile older) => $"replace-file?file={older.Id}&with={file.Id}";

    private Html Remark()
    {
        if (WithdrawalList.In(visit, file) is { } leavers)
        {
            return leavers.Offer(nouns);
        }

        if (file is { Role: null, IsSetAside: false })
        {
            return $"""<div class="verdict ask">{Question()}</div>""";
        }

        if (file.Replaced?.File is { } older)
        {
            var label = file.Role == Role.Applicants ? "Keep both, and add these as late answers" : "Keep both";
            var what = older.Name == file.Name ? "an older file of the same name" : $"“{older.Name}”";
            return Offer($"This replaced {what}.", label, $"keep-both?file={file.Id}");
        }

        if (visit.State.Files.Take(index).LastOrDefault(IsNamesake) is { } namesake)
        {
            return Offer($"This is used as well as “{namesake.Name}”.", "Use it instead", Instead(namesake));
        }

        return
            file.Role == Role.Add && visit.State.Files.FirstOrDefault(each => each.Role == Role.Applicants) is { } main
            ? Offer($"These are added to “{main.Name}”.", "Use them instead of it", Instead(main))
            : Html.Empty;
    }

    private bool IsNamesake(PageFile other) =>
        file.Role is not null && other.Role == file.Role && FileNames.AreOfOneFile(other.Name, file.Name);

    private Html Question()
    {
        var sketch = visit.Sketch(file);
        var leaveOut = Controls.Button("Leave it out", LeavingOut);
        if (sketch.Refusal is { } refusal)
        {
            return $"<p>This file cannot be opened. {visit.Describe(refusal.Problems[0])}</p><p>{leaveOut}</p>";
        }

        if (visit.State.Files.FirstOrDefault(other => IsRival(sketch, other)) is { } rival)
        {
            var same = sketch.Main is null || sketch.EvidentRole is not null ? "kind of thing" : "names";
            return $"""
                <p>This file holds the same {same} as “{rival.Name}”, so it is not used. Which one do you want?</p>
                <p class="row">{Controls.Button($"Keep “{rival.Name}”", LeavingOut)}
                {Controls.Button("Use this one instead", Instead(rival))}</p>
                """;
        }

        if (visit.State.Files.All(other => other.Role != Role.Applicants))
        {
            return $"""
                <p>What does this file hold? Choose above, or add the file with everyone's choices, which may tell.</p>
                """;
        }

        Html onFixed = $" If these pairs must be, add each under Rules.";
        return $"""
            <p>What does this file hold? It is not used until you choose above.{Html.If(sketch.FixesPairs, onFixed)}</p>
            <p>{leaveOut}</p>
            """;
    }

    private bool IsRival(FileSketch sketch, PageFile other)
    {
        if (other.Role is not { } role || EditTable.IsMadeOnPage(other))
        {
            return false;
        }

        if (sketch.EvidentRole is { } evident)
        {
            return evident == (role == Role.Keep ? Role.Since : role);
        }

        return (sketch.Main, visit.Sketch(other).Main) is ({ } mine, { } theirs)
            && role is not (Role.Rules or Role.Never or Role.Corrections)
            && mine.SeemsToChoose == theirs.SeemsToChoose
            && Math.Min(mine.ShareOfPeopleIn(theirs), theirs.ShareOfPeopleIn(mine)) >= RoleGuess.Most;
    }
}
