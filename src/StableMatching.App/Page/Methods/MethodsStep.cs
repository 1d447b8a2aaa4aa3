namespace StableMatching.App;

/// <summary>Offers the ways to decide who goes where, side by side on this data.</summary>
internal sealed class MethodsStep : PageStep
{
    private const int MostInTheOpen = 4;

    public override StepName Name => StepName.Methods;

    public override string Label => "Method";

    public override Dictionary<string, Func<Visit, PageState>> Actions =>
        new()
        {
            ["use-method"] = Use,
            ["switch"] = visit => visit.Stating(new MethodSwitches(visit).Offered),
            ["method-settings"] = visit => new MethodSettings(visit).Changed(),
        };

    public override Dictionary<string, Func<Visit, Html>> Parts => new() { [MethodCard.Part] = Figures };

    public override string Heading(Visit visit) => "Choose a method";

    public override Html Show(Visit visit)
    {
        var loaded = visit.Loaded;
        var open = InTheOpen(visit);
        var chosen = Method.In(visit.State, loaded);
        var isQuick = Preview.IsQuick(loaded.Market);
        var lead =
            open.Length > 1
                ? "This is what each would give with your files. You can come back and change it."
                : "This is what it would give with your files.";
        return $"""
            <p class="lead">{lead}</p>
            {new MethodSwitches(visit).Show()}
            {Obstacle(visit, chosen)}
            <div class="methods">{Html.Each(open, method => new MethodCard(visit, method).Show(isQuick))}</div>
            <p class="quiet">In a sum of choices, a 1st choice counts 1, a 2nd counts 2, and so on. With as many
              placed, lower is better.</p>
            {Html.If(chosen.Suits(loaded), SeeResult(visit, chosen))}
            <section class="card" aria-label="More">{Others(visit, open)}{new MethodSettings(visit).Show()}</section>
            """;
    }

    /// <summary>The usual one, the chosen one, and those that tend to differ most from them on such data.</summary>
    private static Method[] InTheOpen(Visit visit)
    {
        var loaded = visit.Loaded;
        var market = loaded.Market;
        var chosen = Method.In(visit.State, loaded);
        Method[] liked =
        [
            Method.Usual(visit.State.Job, loaded),
            Method.BestOverall,
            .. market.HostsRank ? [Method.Stable] : Array.Empty<Method>(),
            Method.Of(AllocationGoal.Generous),
            Method.Of(AllocationGoal.Greedy),
            Method.Stable,
        ];
        Method[] open = [.. liked.Distinct().Where(method => method.Suits(loaded)).Take(MostInTheOpen)];
        return open.Contains(chosen) || !chosen.Suits(loaded) ? open : [.. open.Take(MostInTheOpen - 1), chosen];
    }

    private static PageState Use(Visit visit)
    {
        var method = Method.Find(visit.Field("goal")) ?? Method.In(visit.State, visit.Loaded);
        visit.Notice = new MethodCard(visit, method).Dropped();
        return method.ChosenIn(visit.State, visit.Loaded) with { Step = StepName.Result };
    }

    private static Html Figures(Visit visit)
    {
        var method = Method.Find(visit.Field("goal")) ?? Method.In(visit.State, visit.Loaded);
        var earlier = Preview.IsQuick(visit.Loaded.Market) ? InTheOpen(visit).TakeWhile(each => each != method) : [];
        return new MethodCard(visit, method).Figures(earlier);
    }

    /// <summary>A method that was not chosen stays unstated, so that it follows the data.</summary>
    private static Html SeeResult(Visit visit, Method chosen)
    {
        var action = chosen.Takes(visit.State, visit.Loaded) ? "go?step=result" : MethodCard.Choosing(chosen);
        return $"""
            <p class="onward row"><button type="button" class="primary" id="onward" data-act="{action}">See the
              result</button> <span class="quiet">with {new MethodWords(visit).Quoted(chosen)}</span></p>
            """;
    }

    /// <summary>Says why the method that the user would look for is not among the cards.</summary>
    private static Html Obstacle(Visit visit, Method chosen)
    {
        var loaded = visit.Loaded;
        var missed = chosen.Suits(loaded) && loaded.Market.HostsRank ? Method.Stable : chosen;
        if (missed.Suits(loaded))
        {
            return Html.Empty;
        }

        var words = new MethodWords(visit);
        return $"""
            <div class="verdict ask"><p><b>{words.Quoted(missed)} cannot be used here.</b> {words.WhyNot(missed)}</p>
              <p><button type="button" data-act="go?step=rules">Change the rules</button></p></div>
            """;
    }

    private static Html Others(Visit visit, Method[] open)
    {
        var words = new MethodWords(visit);
        var bySuiting = Method.All.Except(open).ToLookup(method => method.Suits(visit.Loaded));
        var unsuited = bySuiting[false].GroupBy(words.WhyNot, words.Quoted);
        Html Unsuited(IGrouping<string, string> names) =>
            $"<li>{Wording.List([.. names], most: Method.All.Length)}: {names.Key}</li>";
        return $"""
            <details id="other-methods"><summary>Other methods</summary>
              <div class="methods">{Html.Each(bySuiting[true], method =>
                  new MethodCard(visit, method).Show(worksItselfOut: false))}</div>
              {Html.If(unsuited.Any(), $"""
                  <h2 class="minor">Not possible with these files</h2>
                  <ul>{Html.Each(unsuited, Unsuited)}</ul>
                  """)}
            </details>
            """;
    }
}
