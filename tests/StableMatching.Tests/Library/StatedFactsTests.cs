namespace StableMatching.Tests;

public class StatedFactsTests
{
    [Fact]
    public void EverySentence_IsTrue_InEveryKindOfMarket_HoweverTiesAreBroken()
    {
        HashSet<string> seen = [];
        foreach (
            var (kind, ties) in Scenes.Kinds.SelectMany(kind => Enum.GetValues<TieBreak>().Select(ties => (kind, ties)))
        )
        {
            Scenes
                .Any(kind, ties)
                .ForAll(250, (market, options, adopted) =>
                    seen.UnionWith(CheckAll(Scene.Of(market, options, adopted)))
                );
        }

        seen.UnionWith(Scene.Rare().SelectMany(CheckAll));
        Assert.Empty(FactChecker.Forms.Except(seen));
    }

    private static IEnumerable<string> CheckAll(Scene scene)
    {
        var matching = scene.Matching;
        var checker = new FactChecker(scene);
        foreach (var name in matching.Market.Applicants)
        {
            var letter = matching.LetterTo(name);
            var texts = letter.Reasons.Select(reason => reason.Text).Prepend(letter.Verdict);
            foreach (var form in texts.SelectMany(text => checker.CheckLetter(name, text)))
            {
                yield return form;
            }
        }

        foreach (var side in matching.Market.Sides)
        {
            var others = matching.Market[side.Other()].Names;
            foreach (var (index, name) in matching.Market[side].Names.Index())
            {
                var explanation = matching.Explain(name, side);
                var anyPair = others.Select((_, other) => matching.Explainer.WhyNot(side, index, other));
                var texts = explanation
                    .Reasons.Concat(anyPair)
                    .Select(reason => reason.Text)
                    .Prepend(explanation.Verdict);
                foreach (var form in texts.SelectMany(text => checker.Check(name, text)))
                {
                    yield return form;
                }
            }
        }
    }
}
