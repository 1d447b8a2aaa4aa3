using System.Globalization;

namespace StableMatching.App;

/// <summary>
/// Ways of doing without a rule. The user's file never changes: it is set aside, and its other rows are copied to the
/// page's own table.
/// </summary>
internal sealed class RuleAmendments(Visit visit)
{
    private const int MostToTry = 2;

    private readonly Market market = visit.Loaded.Market;
    private readonly MarketInput input = visit.Loaded.Input;

    public IEnumerable<Amendment?> DropEach(Rule[] rules) =>
        rules.Take(MostToTry).Select((rule, number) => Drop($"rule-{number}", [rule]));

    /// <summary>All that keep two applicants apart or together.</summary>
    public Amendment? DropCompany() => Drop("company", [.. Company.Select(pair => pair.Rule).Distinct()]);

    /// <summary>The rule that stands between the most of the unplaced and their choices.</summary>
    public Amendment? DropTheMostInTheWay(ResultFigures figures)
    {
        var unplaced = figures.Unplaced.ToHashSet();
        var forbidding =
            from applicant in figures.Unplaced
            from host in market.ApplicantSide.Choices[applicant]
            select market.RuleSet?.Forbids(applicant, host);
        var binding = Company.Where(pair => unplaced.Overlaps([pair.First, pair.Second])).Select(pair => pair.Rule);
        var worst = forbidding
            .Concat(binding)
            .OfType<Rule>()
            .Where(rule => rule.Kind != RuleKind.Out)
            .CountBy(rule => rule)
            .OrderByDescending(rule => rule.Value);
        return Drop("rule", [.. worst.Take(1).Select(rule => rule.Key)]);
    }

    private IEnumerable<CompanyPair> Company => market.RuleSet is { } rules ? rules.Apart.Concat(rules.Together) : [];

    private static string[] RowOf(Rule rule) => [rule.Kind.Keyword(), rule.Who, rule.Whom ?? ""];

    private static string[] RowOf(SeatRow row)
    {
        var owner = row.IsOfGroup is { } isOfGroup ? $"{(isOfGroup ? Who.Group : Side.Hosts.Noun())} " : "";
        var number = row.Number == Reading.Unlimited ? "unlimited" : row.Number.ToString(CultureInfo.InvariantCulture);
        return [owner + row.Keyword, row.Name, number];
    }

    /// <summary>Null if there are none, or one stands in a file that holds more than rules.</summary>
    private Amendment? Drop(string key, Rule[] rules)
    {
        var dropped = rules.ToHashSet();
        var sources = input.Rules.Where(draft => dropped.Contains(draft.Rule)).Select(draft => draft.WhoPlace.File);
        var names = sources.ToHashSet();
        var files = visit.State.Files.Where(file => file.Role is Role.Rules or Role.Never && names.Contains(file.Name));
        PageFile[] usersFiles = [.. files.Where(file => !EditTable.Rules.Holds(file))];
        if (names.Count == 0 || files.Count() != names.Count)
        {
            return null;
        }

        string[] sentences = [.. rules.Select(rule => $"“{RuleSentences.Of(rule, visit.Nouns, market).TrimEnd('.')}”")];
        var label = rules.Length == 1 ? $"Drop the rule {sentences[0]}" : $"Drop {Wording.Count(rules.Length, "rule")}";
        string?[] details =
        [
            rules.Length == 1 ? null : $"{Wording.List(sentences, most: 4)}.",
            usersFiles.Length == 0
                ? null
                : $"{Wording.List([.. usersFiles.Select(file => file.Name)])} is set aside, and its other rules stay.",
        ];
        return new(key, label, at => Without(at, rules, usersFiles))
        {
            Detail = details.Any(detail => detail is not null) ? string.Join(' ', details.OfType<string>()) : null,
            Cost = rules.Length == 1 ? "Your rule no longer holds." : "Your rules no longer hold.",
        };
    }

    private PageState Without(Visit at, Rule[] rules, PageFile[] files)
    {
        bool IsIn(Place place) => files.Any(file => file.Name == place.File);
        string[][] rows =
        [
            .. input.Rules.Where(draft => IsIn(draft.WhoPlace)).Select(draft => RowOf(draft.Rule)),
            .. input.SeatChanges.Where(change => IsIn(change.Row.NamePlace)).Select(change => RowOf(change.Row)),
            .. EditTable.Rules.Rows(at),
        ];
        static string TextOf(string[] row) => string.Join('\t', row);
        var dropped = rules.Select(RowOf).Select(TextOf).ToHashSet();
        var state = EditTable.Rules.With(at, [.. rows.Where(row => !dropped.Contains(TextOf(row)))]);
        PageFile Changed(PageFile file) => files.Contains(file) ? file with { Role = null, IsSetAside = true } : file;
        return state with { Files = [.. state.Files.Select(Changed)] };
    }
}
