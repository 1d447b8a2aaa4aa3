using System.Text.RegularExpressions;

namespace StableMatching.App;

/// <summary>A file that only names some of those who answered. No role reads it, but it may say who withdrew.</summary>
internal sealed partial class WithdrawalList(
    Visit visit,
    PageFile file,
    Market market,
    string[] names,
    string[] unknown
)
{
    public const string Action = "withdraw-listed";

    private const int MostNamed = 12;

    private string[] Quoted => Array.ConvertAll(unknown, text => $"“{text}”");

    /// <summary>Null unless the file is such a list, and the other files can be read.</summary>
    public static WithdrawalList? In(Visit visit, PageFile file)
    {
        if (!MayBeOne(visit, file) || visit.Sketch(file) is not { Tables: [{ SeemsToChoose: false } sketch] })
        {
            return null;
        }

        var others = visit.State.WithoutFiles(each =>
            each == file || (each.Role == Role.Rules && MayBeOne(visit, each))
        );
        if (visit.TryRead(others)?.Market is not { Couples: null } market)
        {
            return null;
        }

        var alsoCalled = visit.Attempt(others).Findings.AlsoCalled.GetValueOrDefault(Side.Applicants);
        IEnumerable<string> Meant(string text) =>
            market.ApplicantSide.Names.Find(text) is >= 0 and var index
                ? [market.Applicants[index]]
                : alsoCalled?.Invoke(text) ?? [];

        // A first name and a surname may stand side by side.
        string[] People(string[] row) =>
            [.. row.Concat(row.Zip(row.Skip(1), (first, last) => $"{first} {last}")).SelectMany(Meant).Distinct()];
        var table = sketch.Table;
        var rows = Enumerable
            .Range(0, table.Height)
            .Select(row => table[row].Select(cell => table.Texts[cell]).Where(text => text.Length > 0).ToArray())
            .Where(cells => cells.Length > 0)
            .Select(cells => (Cells: cells, People: People(cells)))
            .ToArray();
        bool HoldsPair((string[] Cells, string[] People) row) =>
            row.People.Length > 1
            || (!market.IsRoommates && row.Cells.Any(text => market.HostSide.Names.Find(text) >= 0));
        string[] names = [.. rows.SelectMany(row => row.People).Distinct()];
        string[] unknown = [.. rows.Skip(1).Where(row => row.People is []).Select(row => row.Cells[0])];
        var isMeant =
            IsCalledOne(visit.Sketch(file))
            || (!rows.Any(HoldsPair) && (file.Role == Role.Rules || names.Length * 2 < market.Applicants.Count));
        return isMeant && names.Length >= Math.Max(1, unknown.Length) && rows.All(row => row.People.Length <= 1)
            ? new WithdrawalList(visit, file, market, names, unknown)
            : null;
    }

    /// <summary>After a second click the file is set aside, and nothing happens.</summary>
    public static PageState Apply(Visit visit) =>
        visit.State.Files.FirstOrDefault(each => each.Id == visit.Field("file")) is { } file
            ? In(visit, file)?.Withdraw() ?? visit.State
            : visit.State;

    public Html Offer(Nouns nouns)
    {
        var who = names.Length == 1 ? $"this {nouns.Applicant.One}" : $"these {nouns.Applicant.Count(names.Length)}";
        return $"""
            <div class="verdict ask"><p class="headline">Withdraw {who}?</p>
            <p>{Wording.List(names, most: MostNamed)}.{NotFound()} If the file holds something else, choose above.</p>
            <p class="row">{Controls.Button($"Withdraw {who}", Visit.Address(Action, ("file", file.Id)))}
            {Controls.Button("Leave it out", $"file-role?file={file.Id}&role={FileRow.NotUsed}")}</p></div>
            """;
    }

    private static bool MayBeOne(Visit visit, PageFile file) =>
        file is { IsSetAside: false, Role: not (Role.Applicants or Role.Keep or Role.Since) }
        && !EditTable.IsMadeOnPage(file)
        && visit.Sketch(file) is { EvidentRole: null } sketch
        && (file.Role is null or Role.Rules or Role.Never || IsCalledOne(sketch));

    private static bool IsCalledOne(FileSketch sketch) =>
        Leaving().IsMatch(sketch.Words)
        || (sketch.Main?.Table.Headings() is [var only] && Leaving().IsMatch(HeaderWords.Spaced(only)));

    private string NotFound() =>
        unknown.Length == 0 ? "" : $" Not found, so not withdrawn: {Wording.List(Quoted, most: MostNamed)}.";

    private PageState Withdraw()
    {
        string[] Row(string name) =>
            [
                RuleKind.Out.Keyword(),
                name,
                !market.IsRoommates && market.HostSide.Names.Find(name) >= 0 ? Side.Applicants.Noun() : "",
            ];
        var gone = market.Rules.Where(rule => rule.Kind == RuleKind.Out && !RuleSentences.IsOfHost(rule, market));
        var rows = names.Except(gone.Select(rule => rule.Who)).Select(Row);
        var state = EditTable.Rules.With(visit, [.. EditTable.Rules.Rows(visit), .. rows]);
        visit.Notice = $"Withdrawn: {Wording.List(names, most: MostNamed)}.{NotFound()}";
        var setAside = file with { Role = null, IsSetAside = true };
        return state with { Files = [.. state.Files.Select(each => each == file ? setAside : each)] };
    }

    [GeneratedRegex(@"\b(withdr[ae]w\w*|leavers?|drop(ped)? ?outs?|cancell?ations?)\b")]
    private static partial Regex Leaving();
}
