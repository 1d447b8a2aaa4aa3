namespace StableMatching.App;

/// <summary>The rules in force, as sentences. Those made on the page can be added to and removed.</summary>
internal static class RuleList
{
    private const int MostUnfolded = 12;
    private const int MostListed = 500;

    /// <summary>Those of the page come first, and then each file's.</summary>
    public static Html Show(Visit visit, string editor, Func<Rule, bool> isShown)
    {
        var market = visit.Loaded.Market;
        string Sentence(Rule rule) => RuleSentences.Of(rule, visit.Nouns, market);
        Html Own(Rule rule) =>
            $"""
                <li><span>{Sentence(rule)}</span><button type="button" aria-label="Remove: {Sentence(rule)}"
                  data-act="{Visit.Address("remove-rule", FieldsOf(rule))}">Remove</button></li>
                """;
        Html Given(RuleDraft draft) =>
            $"<li><span>{Sentence(draft.Rule)}</span><small>From {draft.WhoPlace.File}</small></li>";

        Rule[] own = [.. EditTable.Rules.Rows(visit).Select(RuleSentences.RuleIn).OfType<Rule>().Where(isShown)];
        RuleDraft[] given =
        [
            .. visit.Loaded.Input.Rules.Where(draft =>
                draft.WhoPlace.File != EditTable.Rules.FileName && isShown(draft.Rule)
            ),
        ];
        var folded = given.Length > MostUnfolded ? given : [];
        Html list =
            $"""<ul class="sentences">{Html.Each(own, Own)}{Html.Each(given.Skip(folded.Length), Given)}</ul>""";
        Html rest = $"<p>And {Wording.Number(folded.Length - MostListed)} more.</p>";
        Html fold = $"""
            <details id="{editor}-from-files"><summary>{Wording.Number(folded.Length)} from your files</summary>
            <ul class="sentences">{Html.Each(folded.Take(MostListed), Given)}</ul>
            {Html.If(folded.Length > MostListed, rest)}</details>
            """;
        return $"{Html.If(own.Length + given.Length > folded.Length, list)}{Html.If(folded.Length > 0, fold)}";
    }

    /// <summary>The rule has the market's own names.</summary>
    public static PageState Add(Visit visit, string form, Rule rule)
    {
        var market = visit.Loaded.Market;
        string Sentence(Rule each) => RuleSentences.Of(each, visit.Nouns, market);
        var isMutual = market.IsRoommates || rule.Kind is RuleKind.Apart or RuleKind.Together;
        var mirrored = isMutual && rule.Whom is { } whom ? new Rule(rule.Kind, whom, rule.Who) : rule;
        if (market.Rules.Select(Sentence).Intersect([Sentence(rule), Sentence(mirrored)]).Any())
        {
            return Edits.Refuse(visit, form, $"You have that already: {Sentence(rule)}");
        }

        var edited = EditTable.Rules.Adding(visit, rule.Kind.Keyword(), rule.Who, rule.Whom ?? "");
        return Edits.Try(visit, form, edited, Sentence(rule), rule);
    }

    /// <summary>Takes out the applicant or the host that the form names.</summary>
    public static PageState AddOut(Visit visit, string form, Side side)
    {
        var market = visit.Loaded.Market;
        var (name, reason) = NamePicker.Find(visit, side, visit.Filled("who") ?? "");
        if (name is null)
        {
            return Edits.Refuse(visit, form, reason);
        }

        var isOnBothSides = !market.IsRoommates && market[side.Other()].Names.Find(name) >= 0;
        return Add(visit, form, new Rule(RuleKind.Out, name, isOnBothSides ? side.Noun() : null));
    }

    /// <summary>It goes by its words, so that a second click removes no other rule.</summary>
    public static PageState Remove(Visit visit)
    {
        string[] words = [visit.Field("rule") ?? "", visit.Field("who") ?? "", visit.Field("whom") ?? ""];
        var edited = EditTable.Rules.With(
            visit,
            [.. EditTable.Rules.Rows(visit).Where(row => !row.SequenceEqual(words))]
        );
        var sentence = RuleSentences.OfRow(words, visit.Nouns, visit.Loaded.Market);
        return Edits.Try(visit, RulesEditor.PairForm, edited, $"Removed: {sentence}");
    }

    private static (string, string)[] FieldsOf(Rule rule) =>
        [("rule", rule.Kind.Keyword()), ("who", rule.Who), ("whom", rule.Whom ?? "")];
}
