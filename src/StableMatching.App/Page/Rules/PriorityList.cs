namespace StableMatching.App;

/// <summary>The priorities in force, most important first, and the states in which they are otherwise.</summary>
internal sealed class PriorityList
{
    private readonly Visit visit;
    private readonly Reading? answers;

    public PriorityList(Visit visit)
    {
        this.visit = visit;
        answers = OtherColumns.AnswersOf(visit);
        Columns = OtherColumns.OfApplicants(visit);
        PriorityRequest[] shared = [.. (answers?.SharedOrder ?? []).Select(AsRequest)];

        // Where no host has a list, an order for those without one is the same as a last priority.
        var standsApart = visit.Loaded.Input.HostsGaveLists;
        Requests = [.. Stated(), .. standsApart ? [] : shared];
        ForHostsWithoutLists = standsApart ? shared : [];
    }

    public OtherColumn[] Columns { get; }

    public PriorityRequest[] Requests { get; }

    public PriorityRequest[] ForHostsWithoutLists { get; }

    /// <summary>What each column that is not yet used would add.</summary>
    public IEnumerable<PriorityRequest> Offers =>
        Columns
            .Except(Requests.Concat(ForHostsWithoutLists).Select(ColumnOf).OfType<OtherColumn>())
            .Select(column => PriorityOffer.For(column, visit.Loaded.Market))
            .OfType<PriorityRequest>();

    public OtherColumn? ColumnOf(PriorityRequest request)
    {
        var position = answers is null ? null : ColumnReference.One(answers.Table, request.Column);
        return Array.Find(Columns, column =>
            column.Reference.Equals(request.Column, StringComparison.OrdinalIgnoreCase)
        ) ?? Array.Find(Columns, column => position is { } at && column.Columns.Contains(at));
    }

    public string HeaderOf(PriorityRequest request) => ColumnOf(request)?.Header ?? request.Column;

    public PageState With(IReadOnlyList<PriorityRequest> requests)
    {
        var state = visit.State.With(ReadSettings.Priority, requests.Count == 0 ? null : string.Join(',', requests));

        // An order that was only recognised would be lost beside stated priorities.
        string? Shared(PriorityKind kind) =>
            ForHostsWithoutLists.FirstOrDefault()?.Kind == kind
                ? string.Join(',', ForHostsWithoutLists.Select(request => request.Column))
                : null;
        state = state.With(ReadSettings.RankColumn, Shared(PriorityKind.Lowest));
        state = state.With(ReadSettings.ScoreColumn, Shared(PriorityKind.Highest));
        return answers is null ? state : state.With(ReadSettings.Applicants.IgnoreColumns, Ignored(answers, requests));
    }

    /// <summary>A column that is no longer a priority must not be recognised as one, or as a choice.</summary>
    private string? Ignored(Reading reading, IReadOnlyList<PriorityRequest> requests)
    {
        IEnumerable<int> Of(IEnumerable<PriorityRequest> all) =>
            all.SelectMany(request => ColumnOf(request)?.Columns ?? []);
        int[] ignored = [.. reading.IgnoredColumns.Union(Of(Requests)).Except(Of(requests)).Order()];
        return ignored.Length == 0 ? null : reading.Table.ReferenceTo(ignored);
    }

    private IEnumerable<PriorityRequest> Stated()
    {
        if (visit.State.Reading.GetValueOrDefault(ReadSettings.Priority.Key) is not { } statement)
        {
            return [];
        }

        var attributes = visit.Loaded.Market.Attributes(Side.Applicants);
        bool IsColumn(string words) =>
            ColumnOf(new PriorityRequest(words, null, [])) is not null || attributes.Headed(words) is not null;
        return answers?.Attributes.Priorities.Select(priority => priority.Request)
            ?? PriorityRequest.Parse(statement, IsColumn, [], new Place());
    }

    private PriorityRequest AsRequest(SharedOrderColumn order)
    {
        var reference = Array.Find(Columns, column => column.Columns.SequenceEqual([order.Column]))?.Reference;
        var kind = order.Meaning == GridMeaning.Ranks ? PriorityKind.Lowest : PriorityKind.Highest;
        return new PriorityRequest(reference ?? answers!.Table.ReferenceTo(order.Column), kind, []);
    }
}
