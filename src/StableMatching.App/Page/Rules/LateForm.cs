using System.Globalization;

namespace StableMatching.App;

/// <summary>The form for one more applicant's answer. It has a box for each column that their table has.</summary>
internal sealed class LateForm
{
    public const string Name = "add-late";

    private const int MostChoices = 12;
    private const int MostOptionalColumns = 10;
    private const int MostSuggestions = 200;

    private readonly Visit visit;
    private readonly Reading answers;
    private readonly Market market;
    private readonly NamePicker chosen;

    /// <summary>The columns of facts: those that the reading uses, and a few others, such as an address.</summary>
    private readonly int[] facts;

    /// <summary>With a row per choice, those of them that differ among one applicant's rows.</summary>
    private readonly int[] factsOfChoice;

    private LateForm(Visit visit, Reading answers)
    {
        this.visit = visit;
        this.answers = answers;
        market = visit.Loaded.Market;
        chosen = new NamePicker("late", Side.Hosts);
        int[] unused = [.. answers.UnusedColumns];
        bool IsWorthAsking(int column) =>
            answers.Header[column].Length > 0
            && !HeaderWords.MeansRemark(answers.Header[column])
            && !HeaderWords.MeansAnswerRecord(answers.Header[column]);
        facts =
        [
            .. answers
                .SpareColumns.Except(unused)
                .Concat(unused.Where(IsWorthAsking).Take(MostOptionalColumns))
                .Order(),
        ];
        factsOfChoice = answers.Layout == Layout.Choices ? Array.FindAll(facts, VariesByChoice) : [];
    }

    private int ChoiceCount =>
        answers.Layout switch
        {
            Layout.Grid => 0,
            Layout.Rows => answers.ListColumns.Length,
            _ => Math.Clamp(
                Enumerable.Range(0, market.Applicants.Count).Max(market.ApplicantSide.WrittenLength),
                1,
                MostChoices
            ),
        };

    private int[] GridColumns => answers.Layout == Layout.Grid ? answers.ListColumns : [];

    private int[] OwnColumns => [.. answers.NameColumns, .. facts.Except(factsOfChoice), .. GridColumns];

    /// <summary>Null unless the applicants are in the rows of a table.</summary>
    public static LateForm? For(Visit visit) =>
        OtherColumns.AnswersOf(visit) is { Table.IsTurned: false, Layout: not null } answers
            ? new LateForm(visit, answers)
            : null;

    /// <summary>A table without a header still needs one to be added to.</summary>
    public static string HeaderOf(Reading answers, int column) =>
        (answers.Header.Row, Array.IndexOf(answers.ListColumns, column)) switch
        {
            (not null, _) => answers.Header[column],
            (_, >= 0 and var choice) => $"Choice {choice + 1}",
            _ => answers.NameColumns.Contains(column) ? "Name" : "",
        };

    public static string[] HeadersOf(Reading answers) =>
        [.. Enumerable.Range(0, answers.Table.Width).Select(column => HeaderOf(answers, column))];

    public Html Show() =>
        $"""
            <details id="late-form" {Html.If(Edits.WasRefused(visit, Name), $"open")}>
            <summary>Add a late answer</summary>
            <form data-act="{Name}" aria-label="A late answer">
            <div class="fields late">{Html.Each(OwnColumns, column => Box(column, $"c{column}", LabelOf(column)))}</div>
            <div class="fields late">{Html.Each(Enumerable.Range(0, ChoiceCount), Choice)}</div>
            {Html.Each(OwnColumns.Except(answers.NameColumns).Concat(factsOfChoice), Suggestions)}{chosen.List(visit)}
            <p><button id="{Name}-add">Add this {visit.Nouns.Applicant.One}</button></p>
            {Edits.Refusal(visit, Name)}</form></details>
            """;

    public PageState Add()
    {
        var name = string.Join(' ', answers.NameColumns.Select(column => visit.Filled($"c{column}"))).Trim();
        var known = market.ApplicantSide.Names.Find(name);
        if (name.Length == 0 || (known >= 0 && market.ApplicantSide.WrittenLength(known) > 0))
        {
            var taken = $"{name} has answered already. To change their choices, correct them under Files.";
            return Edits.Refuse(visit, Name, name.Length == 0 ? "Type their name." : taken);
        }

        List<(int Box, string Host)> choices = [];
        foreach (var box in Enumerable.Range(0, ChoiceCount).Where(box => visit.Filled($"choice{box}") is not null))
        {
            var (host, reason) = NamePicker.Find(visit, Side.Hosts, visit.Filled($"choice{box}")!);
            if (host is null || choices.Any(choice => choice.Host == host))
            {
                return Edits.Refuse(visit, Name, host is null ? reason : $"{host} is chosen twice.");
            }

            choices.Add((box, host));
        }

        var isBlank = choices.Count == 0 && GridColumns.All(column => visit.Filled($"c{column}") is null);
        if (isBlank && known >= 0)
        {
            return Edits.Refuse(visit, Name, $"{name} takes part already. Give at least one choice.");
        }

        var edited = LatePeople.Adding(visit, HeadersOf(answers), Rows(choices));
        return
            visit.TryRead(edited) is { } read
            && !(isBlank ? read.Market.ApplicantSide.Names.Find(name) >= 0 : Holds(read.Market, known, choices.Count))
            ? Edits.Refuse(visit, Name, "That answer cannot be added here. Add it to your file, and replace the file.")
            : Edits.Try(visit, Name, edited, $"{name} is added.{OnHostsLists()}");
    }

    /// <summary>Whether the answer was read as it was typed, and not as a header or as another's.</summary>
    private bool Holds(Market edited, int known, int choices) =>
        edited.ApplicantSide.Entries >= market.ApplicantSide.Entries + Math.Max(1, choices)
        && (known >= 0 || edited.Applicants.Count >= market.Applicants.Count);

    private string OnHostsLists() =>
        visit.Loaded.Input.HostsGaveLists && !visit.State.Reading.ContainsKey(ReadSettings.AcceptUnlisted.Key)
            ? $" No {visit.Nouns.Host.One} has listed them, so they get a place only if the unlisted are accepted."
            : "";

    private IEnumerable<string[]> Rows(List<(int Box, string Host)> choices)
    {
        var row = Enumerable.Repeat("", answers.Table.Width).ToArray();
        Array.ForEach(OwnColumns, column => row[column] = visit.Filled($"c{column}") ?? "");
        if (choices.Count == 0)
        {
            return [row];
        }

        var lists = answers.ListColumns;
        if (answers.Layout == Layout.Choices)
        {
            return choices.Select(
                (choice, rank) => RowOfChoice([.. row], choice, answers.HoldsScores ? choices.Count - rank : rank + 1)
            );
        }

        if (answers.Layout == Layout.Cell)
        {
            row[lists[0]] = string.Join("; ", choices.Select(choice => choice.Host));
        }
        else
        {
            // A choice stays in its own column, beside the distance of the same number.
            choices.ForEach(choice => row[lists[choice.Box]] = choice.Host);
        }

        return [row];
    }

    private string[] RowOfChoice(string[] row, (int Box, string Host) choice, int number)
    {
        row[answers.ListColumns[0]] = choice.Host;
        if (answers.ListColumns is [_, var ofNumbers, ..])
        {
            row[ofNumbers] = number.ToString(CultureInfo.InvariantCulture);
        }

        Array.ForEach(factsOfChoice, column => row[column] = visit.Filled($"c{column}-{choice.Box}") ?? "");
        return row;
    }

    private bool VariesByChoice(int column) =>
        answers
            .Body.Where(row => answers.Table[row, column] != TextPool.Blank)
            .GroupBy(row => answers.Table[row, answers.NameColumns[0]], row => answers.Table[row, column])
            .Any(cells => cells.Distinct().Skip(1).Any());

    private string LabelOf(int column) =>
        (Array.IndexOf(GridColumns, column), HeaderOf(answers, column)) switch
        {
            (>= 0 and var at, _) => answers.GridNames[at],
            (_, "") => answers.NameColumns.Contains(column)
                ? "Name"
                : Wording.Capital(answers.Table.ColumnName(column)),
            (_, var header) => header,
        };

    private Html Choice(int box)
    {
        var label = $"{Wording.Ordinal(box + 1)} choice";
        var ofChoice = Html.Each(factsOfChoice, column =>
            Box(column, $"c{column}-{box}", $"{LabelOf(column)}, {label}")
        );
        return $"""
            <div class="choice">{chosen.Box(visit, Name, $"choice{box}", label, isRequired: false)}{ofChoice}</div>
            """;
    }

    private Html Box(int column, string field, string label)
    {
        Html kind = answers.NameColumns.Contains(column) ? $"required" : (Html)$"list=\"late-values-{column}\"";
        return $"""
            <span class="field"><label for="{Name}-{field}">{label}</label><input type="text" id="{Name}-{field}"
              name="{field}" value="{Edits.Typed(visit, Name, field)}" autocomplete="off" {kind}></span>
            """;
    }

    /// <summary>Values that others have too, such as a class, and not such as their addresses.</summary>
    private Html Suggestions(int column)
    {
        int[] cells = [.. answers.Cells(column)];
        int[] values = [.. cells.Distinct().Take(MostSuggestions + 1)];
        var isWorthwhile = values.Length <= MostSuggestions && values.Length * 2 <= cells.Length;
        var texts = values
            .Where(_ => isWorthwhile)
            .Select(cell => answers.Table.Texts[cell])
            .Order(StringComparer.Ordinal);
        return $"""<datalist id="late-values-{column}">{NamePicker.Options(texts)}</datalist>""";
    }
}
