namespace StableMatching.App;

/// <summary>Adds and removes rules. Any step whose files can be read may show it.</summary>
internal static class RulesEditor
{
    public const string PairForm = "pair-rule";
    public const string SameForm = "same-rule";

    private const string CompanyForm = "company-rule";
    private const string ClosingForm = "closing-rule";

    private static readonly NamePicker Applicants = new("rules", Side.Applicants);
    private static readonly NamePicker Hosts = new("rules", Side.Hosts);

    public static Dictionary<string, Func<Visit, PageState>> Actions =>
        new()
        {
            [PairForm] = visit => AddPair(visit, PairForm, Side.Hosts),
            [CompanyForm] = visit => AddPair(visit, CompanyForm, Side.Applicants),
            [SameForm] = visit => RuleList.Add(visit, SameForm, new Rule(RuleKind.Same, visit.Field("column") ?? "")),
            [ClosingForm] = visit => RuleList.AddOut(visit, ClosingForm, Side.Hosts),
            ["remove-rule"] = RuleList.Remove,
        };

    /// <summary>Couples take no rules.</summary>
    public static bool Suits(Visit visit) => visit.Loaded.Market.Couples is null;

    public static Html Show(Visit visit)
    {
        if (!Suits(visit))
        {
            return Html.Empty;
        }

        var market = visit.Loaded.Market;
        bool IsShown(Rule rule) => rule.Kind != RuleKind.Out || RuleSentences.IsOfHost(rule, market);
        Html forms = market.IsRoommates
            ? $"{SameColumn(visit)}{TwoPeople(visit, RuleKind.Never, RuleKind.Must)}{Edits.Refusal(visit, PairForm)}"
            : (Html)
                $"""
                    {Pair(visit)}{TwoPeople(visit, RuleKind.Apart, RuleKind.Together)}{SameColumn(visit)}{Closing(
                        visit
                    )}
                    {Hosts.List(visit)}
                    """;
        return $"""
            <div id="rules-editor">{RuleList.Show(visit, "rules", IsShown)}{forms}{Applicants.List(visit)}</div>
            """;
    }

    /// <summary>Those that no rule has yet.</summary>
    public static string[] ColumnsToAgreeIn(Visit visit)
    {
        var used = visit.Loaded.Market.Rules.Where(rule => rule.Kind == RuleKind.Same).Select(rule => rule.Who);
        return [.. OtherColumns.ToAgreeIn(visit).Except(used, StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>A form that reads as the sentence that it adds.</summary>
    public static Html Form(Visit visit, string form, string name, Html fields, string button = "Add") =>
        $"""
            <form class="sentence" id="{form}" data-act="{form}" aria-label="{name}">{fields}
            <button id="{form}-add">{button}</button></form>{Edits.Refusal(visit, form)}
            """;

    private static PageState AddPair(Visit visit, string form, Side sideOfSecond)
    {
        var who = NamePicker.Find(visit, Side.Applicants, visit.Filled("who") ?? "");
        var whom = NamePicker.Find(visit, sideOfSecond, visit.Filled("whom") ?? "");
        if (who.Name is null || whom.Name is null)
        {
            return Edits.Refuse(visit, form, who.Name is null ? who.Reason : whom.Reason);
        }

        var kind = Keywords.Find<RuleKind>(visit.Field("rule")) ?? RuleKind.Never;
        return sideOfSecond == Side.Applicants && who.Name == whom.Name
            ? Edits.Refuse(visit, form, $"Pick two different {visit.Nouns.Applicant.Many}.")
            : RuleList.Add(visit, form, new Rule(kind, who.Name, whom.Name));
    }

    private static Html Verbs(Visit visit, string form, string label, params RuleKind[] kinds)
    {
        var choices = kinds.Select(kind => new SettingChoice(kind.Keyword(), RuleSentences.Verb(kind, visit.Nouns)));
        return $"""
            <select id="{form}-rule" name="rule"
              aria-label="{label}">{SettingFields.Options(choices, Edits.Typed(visit, form, "rule"))}</select>
            """;
    }

    private static Html Pair(Visit visit)
    {
        var (applicant, host) = (visit.Nouns.Applicant, visit.Nouns.Host);
        Html fields = $"""
            {Applicants.Box(visit, PairForm, "who", applicant.CapitalOne)}
            {Verbs(visit, PairForm, "Must, or never", RuleKind.Must, RuleKind.Never)}
            {Hosts.Box(visit, PairForm, "whom", host.CapitalOne)}
            """;
        return Form(visit, PairForm, $"A rule for {applicant.WithArticle} and {host.WithArticle}", fields);
    }

    private static Html TwoPeople(Visit visit, params RuleKind[] kinds)
    {
        var applicant = visit.Nouns.Applicant;
        Html fields = $"""
            {Applicants.Box(visit, CompanyForm, "who", $"One {applicant.One}")}<span>and</span>
            {Applicants.Box(visit, CompanyForm, "whom", $"Another {applicant.One}")}
            {Verbs(visit, CompanyForm, "Apart, or together", kinds)}
            """;
        return Form(visit, CompanyForm, $"A rule for two {applicant.Many}", fields);
    }

    private static Html SameColumn(Visit visit)
    {
        var headers = ColumnsToAgreeIn(visit);
        var nouns = visit.Nouns;
        var who = nouns.OfRoommates ? "both in a pair" : $"each {nouns.Applicant.One} and their {nouns.Host.One}";
        var options = SettingFields.Options(headers.Select(header => new SettingChoice(header, header)), chosen: null);
        Html fields = $"""
            <label for="{SameForm}-column">You can add a rule that {who} have the same</label>
            <select id="{SameForm}-column" name="column">{options}</select>
            """;
        return Html.If(headers.Length > 0, Form(visit, SameForm, "A column to agree in", fields));
    }

    private static Html Closing(Visit visit)
    {
        var host = visit.Nouns.Host;
        Html fields =
            $"{Hosts.Box(visit, ClosingForm, "who", $"{host.CapitalOne} to leave out")}<span>takes nobody</span>";
        return Form(visit, ClosingForm, $"Leave out {host.WithArticle}", fields);
    }
}
