using System.Text.RegularExpressions;

namespace StableMatching.App;

/// <summary>A column that holds neither names nor choices, or several that are numbered as the choices are.</summary>
/// <param name="Header">What it is called.</param>
/// <param name="Reference">How a setting names it.</param>
/// <param name="Values">Its first distinct texts, other than those that say nothing.</param>
internal sealed partial record OtherColumn(string Header, string Reference, string[] Values)
{
    /// <summary>Where it is in the answers, if it is there.</summary>
    public int[] Columns { get; init; } = [];

    public bool HasBlanks { get; init; }

    /// <summary>Whether its values are each shared by several, as a class is.</summary>
    public bool Repeats { get; init; }

    public bool HoldsNumbers { get; init; }

    /// <summary>Whether it holds surnames, times of answering or comments, which two share only by chance.</summary>
    public bool IsPersonal =>
        NameOfPerson().IsMatch(HeaderWords.Spaced(Header))
        || Values.Count(Timestamps.Looks) * 2 > Values.Length
        || (Comments.AreUnder(Header) && !HoldsNumbers);

    [GeneratedRegex(
        @"\b((sur|fore|nick|vor|nach|(first|last|family|given|middle|preferred|full) ?)names?|prénom)\b|^(name|nom)$"
    )]
    private static partial Regex NameOfPerson();
}

/// <summary>Finds the columns by which a priority or a rule could go.</summary>
internal static class OtherColumns
{
    private const int ValuesSampled = 200;

    /// <summary>How the applicants' table was read. Null if they are in no table.</summary>
    public static Reading? AnswersOf(Visit visit) => ReadingOf(visit, TablePurpose.Applicants);

    /// <summary>Those of the answers, and then those that only the roll has.</summary>
    public static OtherColumn[] OfApplicants(Visit visit)
    {
        if (AnswersOf(visit) is not { } answers)
        {
            return OfAttributes(visit.Loaded.Market.Attributes(Side.Applicants));
        }

        var inAnswers = Enumerable.Range(0, answers.Table.Width).Select(column => answers.Header[column]);
        return
        [
            .. In(answers),
            .. OfRoll(visit).ExceptBy(inAnswers, column => column.Header, StringComparer.OrdinalIgnoreCase),
        ];
    }

    /// <summary>The headers under which two who are paired could have the same value.</summary>
    public static IEnumerable<string> ToAgreeIn(Visit visit)
    {
        var market = visit.Loaded.Market;
        var own = OfApplicants(visit)
            .Where(column => column is { Repeats: true, IsPersonal: false, Values.Length: > 1, Columns.Length: <= 1 });
        var ofHosts = ReadingOf(visit, TablePurpose.Hosts) is { } hosts
            ? In(hosts)
            : OfAttributes(market.Attributes(Side.Hosts));
        bool IsShared(OtherColumn column) =>
            ofHosts.Any(other =>
                other.Header.Equals(column.Header, StringComparison.OrdinalIgnoreCase)
                && other.Values.Intersect(column.Values, StringComparer.OrdinalIgnoreCase).Any()
            );
        return own.Where(column => market.IsRoommates || IsShared(column)).Select(column => column.Reference);
    }

    private static Reading? ReadingOf(Visit visit, TablePurpose purpose) =>
        visit.Attempt(visit.State).Findings[purpose]?.Reading;

    private static OtherColumn[] In(Reading reading)
    {
        var headers = reading.Table.Headings();
        int[] spare = [.. reading.SpareColumns.Where(column => column != reading.CapacityColumn)];
        string ReferenceTo(int column)
        {
            var stem = NumberedHeaders.WithoutNumber(reading.Header[column]);
            var family = NumberedHeaders.Find(stem, headers).Values;
            if (
                reading.Layout != Layout.Grid
                && family.Count > 1
                && family.Contains(column)
                && family.All(spare.Contains)
            )
            {
                return stem;
            }

            var header = reading.Header[column];
            return header.Length > 0 && ColumnReference.One(reading.Table, header) == column
                ? header
                : reading.Table.ReferenceTo(column);
        }

        OtherColumn Of(string reference, int[] columns)
        {
            var header = columns is [var only] ? reading.Header[only] : reference;
            header = header.Length > 0 ? header : Wording.Capital(reading.Table.ColumnName(columns[0]));
            var cells = columns.SelectMany(column => reading.Body.Select(row => reading.Table[row, column]));
            return Sampled(header, reference, reading.Table.Texts, [.. cells]) with { Columns = columns };
        }

        return [.. spare.GroupBy(ReferenceTo).Select(alike => Of(alike.Key, [.. alike]))];
    }

    private static IEnumerable<OtherColumn> OfRoll(Visit visit)
    {
        if (visit.State.Files.FirstOrDefault(file => file.Role == Role.Roll) is not { } file)
        {
            return [];
        }

        var sheets = visit.Sketch(file).Tables;
        var roll = sheets.OrderBy(sheet => !SheetWords.MeansRoll(sheet.Table)).First();
        var rows = Enumerable.Range(roll.Table.Height - roll.Rows, roll.Rows);
        return from each in roll.Columns.Index()
            where each.Item.Header.Length > 0 && !roll.Own.Contains(each.Item)
            let cells = rows.Select(row => roll.Table[row, each.Index])
            select Sampled(each.Item.Header, each.Item.Header, roll.Table.Texts, [.. cells]);
    }

    private static OtherColumn[] OfAttributes(AttributeTable attributes)
    {
        var headers = Array.ConvertAll(attributes.Columns, column => column.Header);
        string ReferenceTo(AttributeColumn column) =>
            NumberedHeaders.WithoutNumber(column.Header) is var stem && NumberedHeaders.Find(stem, headers).Count > 1
                ? stem
                : column.Header;
        return
        [
            .. attributes
                .Columns.GroupBy(ReferenceTo)
                .Select(alike => Sampled(alike.Key, alike.Key, alike.First().Texts, alike.First().Cells)),
        ];
    }

    private static OtherColumn Sampled(string header, string reference, TextPool texts, int[] cells)
    {
        int[] filled = Array.FindAll(cells, cell => cell != TextPool.Blank);
        int[] distinct = [.. filled.Distinct()];
        string[] values =
        [
            .. distinct
                .Take(ValuesSampled)
                .Select(cell => texts[cell])
                .Where(text => !CellWords.MeansNothing(text) || CellWords.MeansNo(text))
                .DistinctBy(Spelling.Fold, Spelling.FoldedComparer),
        ];
        var numbers = new NumberReader(texts);
        return new OtherColumn(header, reference, values)
        {
            HasBlanks = filled.Length < cells.Length,
            Repeats = values.Length < filled.Length && distinct.Length <= ValuesSampled,
            HoldsNumbers =
                distinct.Take(ValuesSampled).Count(cell => numbers.Mark(cell) is not null) * 2 > values.Length,
        };
    }
}
