namespace StableMatching.App;

/// <summary>Shows the start of every file, and of every sheet that is used.</summary>
internal sealed class TableList(FilesAsRead files)
{
    private const int SheetsShown = 4;
    private const int LinesShown = 5;
    private const int LineLength = 160;

    public Html Show()
    {
        var own = files.Visit.State.Files.Where(file => !EditTable.IsMadeOnPage(file));
        return Html.Each(own.Where(file => file.Role is not null).OrderBy(file => file.Role).Index(), each =>
            Show(each.Item, each.Index)
        );
    }

    private Html Show(PageFile file, int position)
    {
        if (files.Findings.DocumentOf(file.Name) is { } document)
        {
            return Lines(document);
        }

        var tables = Array.FindAll(files.Tables, table => table.Home.File == file.Name);
        var others = files
            .Findings.Sheets.Where(sheet => sheet.Place.File == file.Name && files.TableAt(sheet.Place) is null)
            .Where((sheet, index) => (tables.Length == 0 && index < SheetsShown) || Matters(sheet));
        Html Main(TableRoles table) =>
            new TableCard(files, files.SheetAt(table.Home)!, table, table.Purpose.Keyword()).Show(
                TitleOf(table.Purpose)
            );
        Html Other((int Index, Table Sheet) each) =>
            new TableCard(files, each.Sheet, roles: null, $"{position}-{each.Index}").Show(TitleOf(file, each.Sheet));
        return $"{Html.Each(tables, Main)}{Html.Each(others.Index(), Other)}";
    }

    private bool Matters(Table sheet) =>
        RuleTable.IsHeaded(sheet)
        || CoupleTable.IsNamed(sheet)
        || ContinuedBy(sheet) is not null
        || files.Problems.Any(problem => FilesAsRead.SheetOf(problem.Place) == sheet.Place);

    private TableRoles? ContinuedBy(Table sheet) =>
        Array.Find(files.Tables, table =>
            files.Findings[table.Purpose]?.Table.Sheets.Any(part => part.Place == sheet.Place) == true
        );

    private string TitleOf(TablePurpose purpose) =>
        purpose switch
        {
            TablePurpose.Applicants => files.Nouns.Applicant.CapitalMany,
            TablePurpose.Hosts => files.Nouns.Host.CapitalMany,
            TablePurpose.Groups => files.Nouns.Group.CapitalMany,
            _ => "Seats",
        };

    private string TitleOf(PageFile file, Table sheet) =>
        file.Role switch
        {
            _ when ContinuedBy(sheet) is { } table => $"More {TitleOf(table.Purpose).ToLowerInvariant()}",
            _ when RuleTable.IsHeaded(sheet) => "Rules",
            Role.Couples => "Couples",
            Role.Add => $"More {files.Nouns.Applicant.Many}",
            Role.Roll => "The roll",
            Role.Rules => "Rules",
            Role.Never => "Pairs that must never be",
            Role.Corrections => "Corrections",
            Role.Since or Role.Keep => "Earlier result",
            _ => CoupleTable.IsNamed(sheet) ? "Couples" : "Sheet",
        };

    private Html Lines(TextFile document)
    {
        var name = document.File.Name;
        var problems = files.Problems.Where(problem => problem.Place.File == name).ToLookup(each => each.Place.Line);
        var last = problems.Select(line => line.Key ?? 0).DefaultIfEmpty().Max();
        var lines = TextLines
            .Of(document)
            .TakeWhile((line, index) => index < LinesShown || line.Number <= last)
            .Where((line, index) => index < LinesShown || problems.Contains(line.Number))
            .Select(line => (line.Number, Text: Wording.Shorten(line.Text, LineLength)));
        var words = new ProblemWords(files);
        Html Line((int Number, string Text) line) =>
            $"""
                <tr><th scope="row">{line.Number}</th>
                <td class="{(problems.Contains(line.Number) ? "wrong" : "")}">{line.Text}</td></tr>
                {Html.Each(problems[line.Number], problem => $"""
                    <tr class="problem"><td></td><td><p>{words.Of(problem)}</p></td></tr>
                    """)}
                """;
        return $"""
            <section class="sheet"><h3>{name}</h3>
            <div class="scroll" role="region" tabindex="0" aria-label="Start of {name}">
            <table><tbody>{Html.Each(new ProblemList().Try(lines.ToArray) ?? [], Line)}</tbody></table></div></section>
            """;
    }
}
