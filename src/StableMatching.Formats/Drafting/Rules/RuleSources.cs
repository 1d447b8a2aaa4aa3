namespace StableMatching.Formats.Drafting;

/// <summary>
/// Gathers the rules from their own files, the inputs' sheets, the market file and the tables of pairs.
/// </summary>
internal sealed class RuleSources(Table[] ruleTables, Table[] forbidden, OpenedInput[] inputs, ReadLog log)
{
    /// <summary>Ask once the inputs' sheets have been read, so that none is read twice.</summary>
    private RuleTable[] Tables =>
        field ??= [
            .. ruleTables
                .Concat(Sheets)
                .Select(table => log.Problems.Try(() => new RuleTable(table, log)))
                .OfType<RuleTable>(),
        ];

    private IEnumerable<Table> Sheets =>
        inputs
            .SelectMany(input => input.RuleSheets())
            .ExceptBy(ruleTables.Select(table => table.Place), table => table.Place);

    private IEnumerable<RuleDraft> FromTables => Tables.SelectMany(table => table.Rules);

    /// <summary>Those of the inputs' own sheets come first, so that a separate file can overrule them.</summary>
    public IEnumerable<SeatRow> Seats =>
        Tables.OrderBy(table => ruleTables.Contains(table.Table)).SelectMany(table => table.Seats);

    /// <summary>The options, asking also for the columns that <c>same</c> rules compare.</summary>
    public ReadOptions WithComparedColumns(ReadOptions options) =>
        options with
        {
            Wanted =
            [
                .. options.Wanted,
                .. from draft in FromTables
                where draft.Rule.Kind == RuleKind.Same
                from side in new[] { Side.Applicants, Side.Hosts }
                select new WantedColumns(side, draft.Rule.Who) { IsOptional = true },
            ],
        };

    public MarketDraft AddTo(MarketDraft market)
    {
        var names = new RuleNames(market);
        var never = forbidden.SelectMany(table => log.Problems.Try(new ForbiddenPairs(table, names, log).Read) ?? []);
        var written = FromTables.Select(draft => names.AsInMarket(draft, log.Problems));
        return market with { Rules = [.. market.Rules, .. written.OfType<RuleDraft>(), .. never] };
    }
}
