using System.Text.RegularExpressions;

namespace StableMatching.Formats.Drafting;

/// <summary>What a table's other columns say about who a row is from.</summary>
internal sealed partial class Identities
{
    private const int WordsInTrait = 4;
    private const int RowsSampled = 400;

    private readonly Reading reading;
    private readonly Table table;
    private readonly int[] spare;

    public Identities(Reading reading)
    {
        this.reading = reading;
        table = reading.Table;
        spare = [.. reading.SpareColumns.Except(reading.IgnoredColumns)];

        // Of a start time and a completion time, the second tells which answer stands.
        TimeColumn = spare.Where(IsTimeOfAnswer).Cast<int?>().LastOrDefault();
        FinishedColumn = spare
            .Where(column => reading.Header[column].Equals("Finished", StringComparison.OrdinalIgnoreCase))
            .Cast<int?>()
            .FirstOrDefault();
    }

    public int? TimeColumn { get; }

    public int? FinishedColumn { get; }

    /// <summary>The participant's own e-mail addresses.</summary>
    public IEnumerable<int> AddressColumns =>
        spare.Where(column =>
            reading.Sample(column).Any(CellWords.IsAddress) && !HeaderWords.MeansOtherPerson(reading.Header[column])
        );

    /// <summary>E-mail addresses, and ids that belong to the person and not to the answer.</summary>
    private int[] IdColumns => field ??= [.. OfThePerson.Where(IsId)];

    /// <summary>Of those, the ones that only one person has, as a year or a parent's address is not.</summary>
    public int[] OwnIdColumns => field ??= [.. IdColumns.Where(IsOwn)];

    /// <summary>Short facts, such as a class or a surname, which one person gives alike each time.</summary>
    private int[] TraitColumns => field ??= [.. OfThePerson.Except(IdColumns).Where(IsTrait)];

    /// <summary>Another's name, such as the child's where a parent answers.</summary>
    private int[] NameColumns =>
        field ??= [
            .. TraitColumns.Where(column =>
                HeaderWords.MeansName(reading.Header[column])
                && HeaderWords.SideOf(reading.Header[column]) == reading.Side
            ),
        ];

    private IEnumerable<int> OfThePerson =>
        spare.Where(column => !IsOfTheAnswer(column) && !IsTimeOfAnswer(column) && !IsOfTheChoice(column));

    /// <summary>With a row per choice, the rows of some of the names that have several.</summary>
    private int[][] SampledPeople =>
        field ??= [
            .. reading
                .Body.Take(RowsSampled)
                .GroupBy(reading.NameIn)
                .Select(rows => rows.ToArray())
                .Where(rows => rows.Length > 1),
        ];

    /// <summary>Whether an address or id says that the rows are from one person.</summary>
    public bool ShowOnePerson(int[] rows) =>
        Differing([.. IdColumns, .. NameColumns], rows) is null
        && OwnIdColumns.Any(column => rows.All(row => table[row, column] != TextPool.Blank));

    /// <summary>A column which says that the rows are from different people, if there is one.</summary>
    public int? TellApart(int[] rows)
    {
        var mayBeTwo =
            TraitColumns.Length > 0 && !ShowOnePerson(rows) && (reading.Layout != Layout.Choices || RepeatAPlace(rows));
        return Differing(IdColumns, rows) ?? (mayBeTwo ? Differing(TraitColumns, rows) : null);
    }

    /// <summary>Any column in which two rows differ, those that say most about the person first.</summary>
    public int? AnyDifference(int[] rows) => Differing([.. IdColumns, .. TraitColumns], rows);

    /// <summary>A blank says nothing.</summary>
    private int? Differing(int[] columns, int[] rows) =>
        columns
            .Where(column =>
                rows.Select(row => Spelling.Fold(table.Text(row, column)))
                    .Where(text => text.Length > 0)
                    .Distinct(Spelling.FoldedComparer)
                    .Skip(1)
                    .Any()
            )
            .Cast<int?>()
            .FirstOrDefault();

    private bool RepeatAPlace(int[] rows) =>
        reading.ListColumns.Any(column => rows.DistinctBy(row => table[row, column]).Count() < rows.Length);

    /// <summary>A row's number, or a distance to the host, differs between the rows of most who have several.</summary>
    public bool IsOfTheChoice(int column)
    {
        if (reading.Layout != Layout.Choices || reading.Sample(column).Any(CellWords.IsAddress))
        {
            return false;
        }

        var differing = SampledPeople.Count(rows => Differing([column], rows) is not null);
        return differing > 1 && differing * 4 > SampledPeople.Length;
    }

    private bool IsOwn(int column)
    {
        var header = reading.Header[column];
        if (HeaderWords.MeansOtherPerson(header) || HeaderWords.MeansPlaceOrTime(header))
        {
            return false;
        }

        int[] rows = [.. reading.Body.Where(row => table[row, column] != TextPool.Blank).Take(RowsSampled)];
        return rows.DistinctBy(row => table[row, column]).Count() * 4 >= rows.DistinctBy(reading.NameIn).Count() * 3
            || reading.Sample(column).All(CellWords.IsAddress);
    }

    private bool IsTimeOfAnswer(int column) =>
        reading.Sample(column) is var cells
        && (
            cells.All(Timestamps.Looks)
            || (HeaderWords.MeansAnswerRecord(reading.Header[column]) && cells.All(Timestamps.IsDate))
        );

    private bool IsId(int column)
    {
        var cells = reading.Sample(column);
        var header = reading.Header[column];
        return cells.Any(CellWords.IsAddress)
            || HeaderWords.MeansId(header)
            || PersonalDetail().IsMatch(header)
            || (reading.Layout != Layout.Choices && cells.All(IdLike().IsMatch));
    }

    private bool IsTrait(int column)
    {
        var cells = reading.Sample(column);
        return !HeaderWords.MeansRemark(reading.Header[column])
            && cells.Length * 2 > Math.Min(reading.Body.Count(), Table.CornerSize)
            && cells.All(cell => CellWords.WordCount(cell) <= WordsInTrait)
            && !cells.All(cell => CellWords.MeansYes(cell) || CellWords.MeansNo(cell));
    }

    /// <summary>Forms number their answers in a first column, such as "Id" just before the times.</summary>
    private bool IsOfTheAnswer(int column)
    {
        var header = reading.Header[column];
        if (HeaderWords.MeansAnswerRecord(header) && !reading.Sample(column).Any(CellWords.IsAddress))
        {
            return true;
        }

        return column == 0
            && (
                header == "#"
                || (header.Equals("id", StringComparison.OrdinalIgnoreCase) && IsTimeOfAnswer(1) && IsTimeOfAnswer(2))
            );
    }

    [GeneratedRegex(@"mail|phone|birth|number|nummer|n[uú]m[eé]ro|\bn[or]\b", RegexOptions.IgnoreCase)]
    private static partial Regex PersonalDetail();

    [GeneratedRegex(@"^[A-Za-z]{0,4}-?\d{4,}[A-Za-z]?$")]
    private static partial Regex IdLike();
}
