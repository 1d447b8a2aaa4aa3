using System.Text.RegularExpressions;

namespace StableMatching.Formats.Drafting;

internal enum InputKind
{
    Workbook,
    DelimitedText,

    /// <summary>JSON or YAML.</summary>
    Document,

    /// <summary>The format of another matching tool.</summary>
    ToolText,
}

/// <summary>An input whose kind has been told, by its content first and its extension second.</summary>
internal sealed partial class OpenedInput
{
    private readonly ReadLog log;
    private readonly TextFile? text;
    private readonly HashSet<string> sheetsRead = [];
    private string[] hiddenSheets = [];
    private HashLines? hashLines;
    private Table[]? ruleSheets;

    /// <summary><paramref name="evidence"/> is text from elsewhere, by which a code page can be told.</summary>
    public OpenedInput(InputFile file, ReadOptions options, ReadLog log, Func<string> evidence)
    {
        (File, this.log) = (file, log);
        text = WorkbookReader.Recognises(file) ? null : new TextFile(file, options.Encoding, evidence);
        Format = text is null ? null : options.From ?? FormatOf(text);
        if (Kind is InputKind.Document or InputKind.ToolText)
        {
            log.Findings?.Opened(Text);
        }
    }

    public InputFile File { get; }

    /// <summary>Null for a workbook, and for numbered lines that several tools' formats may fit.</summary>
    public TextFormat? Format { get; }

    public InputKind Kind =>
        text is null
            ? InputKind.Workbook
            : Format switch
            {
                TextFormat.Csv => InputKind.DelimitedText,
                TextFormat.Json or TextFormat.Yaml => InputKind.Document,
                _ => InputKind.ToolText,
            };

    public TextFile Text => text!;

    /// <summary>Known once the text has been read.</summary>
    public Assumption? EncodingDoubt => text?.EncodingDoubt;

    /// <summary>
    /// Gives the names in the other inputs, which tell a <c>#</c> row from a comment, and a list from a name.
    /// </summary>
    public Func<MentionedNames> NamesElsewhere { get; init; } = () => new MentionedNames();

    /// <summary>Whether a sheet that is headed as rules are is kept apart, for <see cref="RuleSheets"/>.</summary>
    public bool MayHoldRules { get; init; }

    public CellCorrections? Corrections { get; init; }

    /// <summary>A guess at <see cref="Table.IsLarge"/>, before the table is read.</summary>
    public bool IsLargeTable =>
        Kind == InputKind.Workbook || (Kind == InputKind.DelimitedText && Text.Head.Length == TextFile.HeadLength);

    public TokenStream Tokens() =>
        Format == TextFormat.Json
            ? JsonTokens.Open(Text, log.Work.Cancellation)
            : YamlTokens.Open(Text, log.Work.Cancellation);

    /// <summary>The sheets of a workbook that have content, or the one table of any other file.</summary>
    /// <remarks>Sheets that are <paramref name="known"/> are not read again.</remarks>
    public Table[] Tables(string? sheet = null, Table[]? known = null, Predicate<string>? passesOver = null)
    {
        if (text is null)
        {
            (var sheets, hiddenSheets, var names) = WorkbookReader.Read(File, sheet, known ?? [], log.Work, passesOver);
            sheets = Array.ConvertAll(sheets, one => known?.Contains(one) == true ? one : Corrected(one));
            log.Findings?.Opened(File, sheets, names);
            sheetsRead.UnionWith(sheets.Select(SheetWords.NameOf));
            return sheet is null && MayHoldRules ? WithoutRules(sheets) : sheets;
        }

        if (sheet is not null)
        {
            throw new InvalidInputException(DraftingFaults.SheetWithoutWorkbook(File.Place, sheet));
        }

        if (Kind == InputKind.Document)
        {
            using var tokens = Tokens();
            return [tokens.AsTable()];
        }

        (var table, hashLines) = CsvReader.Read(text, NamesElsewhere, log.Work.Cancellation);
        Table[] only = [Corrected(table)];
        log.Findings?.Opened(File, only, names: []);
        return only;
    }

    /// <summary>Of a workbook, in their order.</summary>
    public string[] SheetNames()
    {
        List<string> names = [];
        bool Note(WorkbookSheet sheet)
        {
            names.Add(sheet.Name);
            return false;
        }

        WorkbookReader.Glance(File, Note, log.Work.Cancellation);
        return [.. names];
    }

    /// <summary>The hidden sheets that nothing has named. They are known once any table has been read.</summary>
    public Table[] HiddenSheets() =>
        hiddenSheets.Except(sheetsRead).ToHashSet() is { Count: > 0 } names
            ? WorkbookReader.Glance(File, sheet => names.Contains(sheet.Name), log.Work.Cancellation)
            : [];

    /// <summary>The visible sheets of rules. If only named sheets have been read, the others are looked at.</summary>
    public Table[] RuleSheets()
    {
        bool IsUnread(WorkbookSheet sheet) => sheet.IsVisible && !sheetsRead.Contains(sheet.Name);
        return ruleSheets ??= text is null
            ?
            [
                .. WorkbookReader
                    .Glance(File, IsUnread, log.Work.Cancellation)
                    .Where(RuleTable.IsHeaded)
                    .Select(Corrected),
            ]
            : [];
    }

    /// <summary>Says what became of the lines that start with <c>#</c>, once the table has been read.</summary>
    public void NoteHashLines(Repairs repairs) => hashLines?.Note(repairs);

    public MentionedNames AddNamesTo(MentionedNames mentions)
    {
        switch (Kind)
        {
            case InputKind.Workbook:
                Array.ForEach(Tables(), table => mentions.Add(table.Texts));
                return mentions;
            case InputKind.Document:
                using (var tokens = Tokens())
                {
                    tokens.Skip();
                    mentions.Add(tokens.Texts);
                }

                return mentions;
            case InputKind.ToolText:
                mentions.Add(
                    TextLines.Of(Text).SelectMany(line => line.Text.Split(':', 2).Concat(line.Text.Split(' ')))
                );
                return mentions;
            default:
                Text.Read(reader => mentions.AddPossible(LineShape.PossibleNames(Text, reader)));
                return Text.Read(reader => mentions.Add(CsvReader.Lines(Text, reader, log.Work.Cancellation)));
        }
    }

    private Table Corrected(Table table) => Corrections?.Apply(table) ?? table;

    private Table[] WithoutRules(Table[] sheets)
    {
        ruleSheets = sheets.Length > 1 ? Array.FindAll(sheets, RuleTable.IsHeaded) : [];
        return ruleSheets.Length < sheets.Length ? [.. sheets.Except(ruleSheets)] : sheets;
    }

    private static TextFormat? FormatOf(TextFile text) =>
        text.File.Extension switch
        {
            ".json" => TextFormat.Json,
            ".yml" or ".yaml" => TextFormat.Yaml,
            ".csv" or ".tsv" => TextFormat.Csv,
            ".soc" or ".soi" or ".toc" or ".toi" or ".cat" => TextFormat.Preflib,
            _ when text.Head.Contains("# ALTERNATIVE NAME", StringComparison.Ordinal) => TextFormat.Preflib,
            _ when text.Head.Contains("@PartitionA", StringComparison.Ordinal) => TextFormat.Graphmatching,
            _ => Comments().Replace(text.Head, "").TrimStart() switch
            {
                var head when JsonStart().IsMatch(head) => TextFormat.Json,
                var head when CountsLine().IsMatch(head) => null,
                var head when TorontoStart().IsMatch(head) => TextFormat.Toronto,
                var head when YamlStart().IsMatch(head) && !AreLabelledLines(text) => TextFormat.Yaml,
                _ => TextFormat.Csv,
            },
        };

    /// <summary>"Oak: 2" and "Ada:" are YAML too, so only a bare list after a colon tells the two apart.</summary>
    private static bool AreLabelledLines(TextFile text) =>
        LineShape.Sample(text) is var lines && lines.Any(BareList().IsMatch) && !lines.Any(YamlOnly().IsMatch);

    [GeneratedRegex(@"^[^:]+: +(?!(\d+|null|~)? *(#|$))")]
    private static partial Regex BareList();

    [GeneratedRegex("""^[\s"'-]|: +[\[{&*"'|>!]""")]
    private static partial Regex YamlOnly();

    [GeneratedRegex(@"\A(\s*(#|//)[^\r\n]*)+")]
    private static partial Regex Comments();

    [GeneratedRegex(@"\A(\{|\[\s*[\[{\]])")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"\A\d+( +\d+){0,2} *(\r|\n|\z)")]
    private static partial Regex CountsLine();

    // Tabs alone may be a table whose first name is one letter.
    [GeneratedRegex(@"\A[rcpm][^\S\t\r\n]+\d+([^\S\r\n]+-?\d+)*[^\S\r\n]*(#|\r|\n|\z)")]
    private static partial Regex TorontoStart();

    [GeneratedRegex(@"\A(---|[^,;\t\r\n:]+:( *[\r\n]+ *(- |[^,;\t\r\n]+:)| +[\[{&]| +\d+ *(\r|\n|\z)))")]
    private static partial Regex YamlStart();
}
