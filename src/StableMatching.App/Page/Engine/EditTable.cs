namespace StableMatching.App;

/// <summary>
/// What the user has edited on the page, kept as one more file beside theirs. So the originals never change, a saved
/// match holds it, and the command can read it.
/// </summary>
internal sealed record EditTable(string FileName, Role Role, string[] Header)
{
    public const string NameOfPeople = "People added on the page.csv";

    public static readonly EditTable Corrections = new(
        "Corrections made on the page.csv",
        Role.Corrections,
        ["written", "meant", "file", "sheet", "row", "column"]
    );

    public static readonly EditTable Rules = new("Rules made on the page.csv", Role.Rules, ["rule", "who", "whom"]);

    public static bool IsMadeOnPage(PageFile file) =>
        Corrections.Holds(file) || Rules.Holds(file) || file is { Name: NameOfPeople, Role: Role.Add };

    /// <summary>The table that a file made on the page holds, under the header that it has.</summary>
    public static EditTable Of(Visit visit, PageFile file)
    {
        var table = Open(visit, file);
        return new(file.Name, file.Role!.Value, [.. Enumerable.Range(0, table.Width).Select(at => table.Text(0, at))]);
    }

    /// <summary>Which of the <see cref="Rows"/> a place is in. The header is row 1.</summary>
    public static int IndexOf(Place place) => place.Row!.Value - 2;

    public bool Holds(PageFile file) => file.Name == FileName && file.Role == Role;

    /// <summary>The rows under the header, each as wide as it.</summary>
    public string[][] Rows(Visit visit)
    {
        if (visit.State.Files.FirstOrDefault(Holds) is not { } file)
        {
            return [];
        }

        var table = Open(visit, file);
        string[] Row(int row) => [.. Header.Select((_, column) => column < table.Width ? table.Text(row, column) : "")];
        return [.. Enumerable.Range(1, table.Height - 1).Select(Row)];
    }

    /// <summary>It comes after the user's own files, so that its rows have the last word.</summary>
    public PageState With(Visit visit, IReadOnlyList<string[]> rows)
    {
        var others = visit.State.WithoutFiles(Holds);
        var sheet = new Sheet(
            FileName,
            Array.ConvertAll(Header, Inert),
            rows.Select(row => Array.ConvertAll(row, text => (Cell)Inert(text)))
        );
        return rows.Count == 0
            ? others
            : others.WithFile(visit.Store.Add(FileName, stream => CsvOutput.Write(sheet, stream, true), Role));
    }

    public PageState Adding(Visit visit, params string[] row) => With(visit, [.. Rows(visit), row]);

    /// <summary>
    /// Readers would take the usual apostrophe before a formula's sign for part of the text. They pass over a space.
    /// </summary>
    private static string Inert(string text) => FormulaGuard.Guard(text) == text ? text : $" {text}";

    private static Table Open(Visit visit, PageFile file)
    {
        var log = new ReadLog(visit.Monitor.Work);
        var options = new ReadOptions { From = TextFormat.Csv };
        return new OpenedInput(visit.Store.Open(file), options, log, () => "").Tables().Single();
    }
}
