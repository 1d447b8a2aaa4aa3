using System.Text.RegularExpressions;

namespace StableMatching.App;

/// <summary>What can be told of a file by itself, before it has a role.</summary>
internal sealed partial class FileSketch
{
    private const int RowsOfResult = 20;

    private static readonly string[] MemberWords = ["member", "partner", "spouse"];

    private FileSketch(InputFile file, Table[] sheets)
    {
        Words = HeaderWords.Spaced(Path.GetFileNameWithoutExtension(file.Name));
        Sheets = sheets;
        var ofPeople = Array.FindAll(sheets, sheet => !RuleTable.IsHeaded(sheet) && !CorrectionTable.IsHeaded(sheet));
        Tables = Array.ConvertAll(ofPeople.Length > 0 ? ofPeople : sheets, sheet => new TableSketch(sheet));
        Main = Tables.OrderBy(table => !table.SeemsToChoose).ThenBy(table => table.HasCapacities).FirstOrDefault();
    }

    /// <summary>Those of its name.</summary>
    public string Words { get; }

    public Table[] Sheets { get; }

    public TableSketch[] Tables { get; }

    /// <summary>The sheet that is most like answers. Null if the file holds no table.</summary>
    public TableSketch? Main { get; }

    /// <summary>Why it could not be opened, if it could not.</summary>
    public InvalidInputException? Refusal { get; private init; }

    /// <summary>The role of a document that is no table: a whole market, even a faulty one, or a result.</summary>
    public Role? RoleOfDocument { get; private init; }

    public bool IsCalledLate => Late().IsMatch(Words);

    public bool IsCalledRoll => Roll().IsMatch(Words);

    /// <summary>Whether its name or a header says that its pairs are fixed, which no role can mean.</summary>
    public bool FixesPairs => Fixed().IsMatch(Words) || Main?.Headings.Any(text => Fixed().IsMatch(text)) == true;

    /// <summary>The role that it has whatever the other files are, if any.</summary>
    public Role? EvidentRole =>
        Main switch
        {
            null => RoleOfDocument,
            { Table: var table } when RuleTable.IsHeaded(table) || RuleTable.BeginsWithRule(table) => Role.Rules,
            { Table: var table } when CorrectionTable.IsHeaded(table) => Role.Corrections,
            _ when HoldsForbiddenPairs(Main) => Role.Never,
            _ when IsResultOfOurs(Tables[0]) => Role.Since,
            _ when Tables.Length == 1 && HoldsCouples(Main) => Role.Couples,
            _ => null,
        };

    /// <summary>Above 0 if it is more like the hosts' table than the applicants'.</summary>
    public double Hostliness
    {
        get
        {
            // "Project choices" are the applicants'.
            var isOfAnswers = HeaderWords.MeansChoice(Words) || Answers().IsMatch(Words);
            var ofName = isOfAnswers ? 0 : Leaning(Words);
            if (Main is null)
            {
                return ofName;
            }

            var ofOwn = Main.Own.Select(column => Leaning(column.Header)).FirstOrDefault(leaning => leaning != 0);
            var ofChoices = Main.Others.Where(column => column.IsHeadedAsChoice).Sum(column => Leaning(column.Header));
            return (2 * ofOwn) - (2 * Math.Sign(ofChoices)) + ofName + (Main.HasCapacities ? 1.5 : 0);
        }
    }

    /// <summary>Whether it is headed or called as supervisors are, who may be hosts or groups of them.</summary>
    public bool MayHoldGroups =>
        HeaderWords.MeansGroup(Words) || Main?.Own.Any(column => HeaderWords.MeansGroup(column.Header)) == true;

    /// <summary>A guess at the code page will do, since the same guess is made of every file.</summary>
    public static FileSketch Of(InputFile file, Work work)
    {
        var sketch = Open(file, new ReadOptions(), work);
        return
            sketch.Refusal is not null
            && Open(file, new() { Encoding = "windows-1252" }, work) is { Refusal: null } other
            ? other
            : sketch;
    }

    private static FileSketch Open(InputFile file, ReadOptions options, Work work)
    {
        try
        {
            var opened = new OpenedInput(file, options, new ReadLog(work), () => "");
            return RoleOfWhole(opened) is { } role
                ? new FileSketch(file, []) { RoleOfDocument = role }
                : new FileSketch(file, TablesOf(opened, work));
        }
        catch (InvalidInputException refusal)
        {
            return new FileSketch(file, [])
            {
                Refusal = refusal,
                RoleOfDocument = file.Extension is ".json" or ".yaml" or ".yml" ? Role.Applicants : null,
            };
        }
    }

    /// <summary>A dictionary of lists becomes a table with a row for each.</summary>
    private static Table[] TablesOf(OpenedInput opened, Work work)
    {
        using var probe = opened.Kind == InputKind.Document ? opened.Tokens() : null;
        if (probe is null || !MarketFileReader.HoldsOneSide(probe))
        {
            return opened.Tables();
        }

        using var tokens = opened.Tokens();
        var side = new MarketFileReader(tokens, new ReadLog(work)).ReadOneSide(Side.Applicants);
        var table = new Table(opened.File.Place, description: "", side.Texts);
        foreach (var (i, participant) in side.Participants.Index())
        {
            table.Add([side.Texts.Intern(side.Names[i]), .. participant.List?.Choices ?? []], i + 1);
        }

        return [table];
    }

    private static Role? RoleOfWhole(OpenedInput opened)
    {
        if (opened.Kind != InputKind.Document)
        {
            return opened.Kind == InputKind.ToolText ? Role.Applicants : null;
        }

        if (KeyOfResult().IsMatch(opened.Text.Head))
        {
            return Role.Since;
        }

        return KeyOfMarket().IsMatch(opened.Text.Head) ? Role.Applicants : null;
    }

    private static int Leaning(string text) =>
        HeaderWords.SideOf(text) switch
        {
            Side.Hosts => 1,
            Side.Applicants => -1,
            _ => 0,
        };

    /// <summary>Two bare columns could also be a few pairs of any kind, or a row per choice.</summary>
    private static bool IsResultOfOurs(TableSketch sheet) =>
        sheet.Table.ColumnsHeaded(["applicant_rank", "partner_rank"]).Any(column => column >= 0)
        || (sheet.Headings is ["applicant", "host"] && sheet.Rows >= RowsOfResult && sheet.PeopleCount == sheet.Rows);

    private bool HoldsForbiddenPairs(TableSketch sheet) =>
        !sheet.HasCapacities
        && !sheet.Others.Any(column => column.IsHeadedAsChoice)
        && sheet.Table.Width > 1
        && (
            Forbidden().IsMatch(Words)
            || SheetWords.MeansForbidden(sheet.Table)
            || (sheet.Headings.Any(HeaderWords.MeansRefusal) && sheet.Table.Width <= 4)
        );

    private bool HoldsCouples(TableSketch sheet) =>
        (HeaderWords.MeansCouples(Words) && sheet.Table.Width >= 4)
        || (
            sheet.Table.Headings() is [var first, var second, _, _]
            && MemberWords.Any(word =>
                first.Contains(word, StringComparison.OrdinalIgnoreCase)
                && second.Contains(word, StringComparison.OrdinalIgnoreCase)
            )
        );

    [GeneratedRegex(@"\b(late|latecomers?|stragglers?|nachzügler)\b")]
    private static partial Regex Late();

    [GeneratedRegex(@"\b(roll|roster|register|class lists?)\b")]
    private static partial Regex Roll();

    [GeneratedRegex(@"\b(responses?|answers?|form|applications?|sign ?ups?|survey)\b")]
    private static partial Regex Answers();

    [GeneratedRegex(@"\b(conflicts?|never|forbidden|exclusions?|clash(es)?|avoid)\b")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"\b(must|fixed|promised|guaranteed|pre.?(assigned|allocated|placed))\b", RegexOptions.IgnoreCase)]
    private static partial Regex Fixed();

    [GeneratedRegex(
        """^\s{0,2}"(pairs|unmatched|guarantees)"\s*:|\A\s*\{\s*"(pairs|status)"\s*:""",
        RegexOptions.Multiline
    )]
    private static partial Regex KeyOfResult();

    [GeneratedRegex("""(^|["'{,\s])(applicants|hosts|people|couples|\$schema)["']?\s*:""")]
    private static partial Regex KeyOfMarket();
}
