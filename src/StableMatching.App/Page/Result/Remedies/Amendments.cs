namespace StableMatching.App;

/// <summary>The few changes that are worth trying on a result, or where there is none.</summary>
internal sealed class Amendments(Visit visit)
{
    private const int MostRuns = 6;

    private readonly LoadedMarket loaded = visit.Loaded;
    private readonly Method method = Method.In(visit.State, visit.Loaded);
    private readonly MethodSwitches switches = new(visit);
    private readonly LimitAmendments limits = new(visit);
    private readonly RuleAmendments rules = new(visit);

    private Amendment PlaceEveryone =>
        new("everyone", switches.Label(SettingCatalogue.PlaceEveryone), at =>
            at.State.With(SettingCatalogue.PlaceEveryone, "")
        )
        {
            ModestLabel = loaded.Market.IsRoommates ? null : "Place more, even where they did not ask",
        };

    private Amendment AcceptUnlisted =>
        new("accept", AcceptingLabel, at => at.State.With(MethodSwitches.AcceptUnlisted, ""));

    private Amendment AcceptAndPlaceEveryone =>
        new("accept-everyone", $"{AcceptingLabel}, and place everyone", at =>
            PlaceEveryone.Apply(at.In(AcceptUnlisted.Apply(at)))
        )
        {
            ModestLabel = $"{AcceptingLabel}, and place more",
        };

    private string AcceptingLabel =>
        loaded.Market.IsRoommates
            ? switches.Label(MethodSwitches.AcceptUnlisted)
            : $"Let {visit.Nouns.Host.Many} take those they did not list";

    /// <summary><paramref name="solved"/> is null if the method was refused.</summary>
    public Amendment[] For(SolvedMarket? solved)
    {
        var all = solved switch
        {
            null => ForRefusal(),
            AllocatedMarket { Impasse: { } impasse } => ForImpasse(impasse),
            _ => ForShortfall(solved, ResultFigures.Of(solved)!),
        };
        return [.. all.OfType<Amendment>().Take(MostRuns)];
    }

    private IEnumerable<Amendment?> ForRefusal()
    {
        var usable = method.Suits(loaded) ? method : Method.Usual(visit.State.Job, loaded);
        return [Use(usable), rules.DropCompany()];
    }

    private IEnumerable<Amendment?> ForImpasse(AllocationImpasse impasse)
    {
        Amendment? Take(WayOut way) =>
            way switch
            {
                WayOut.PlaceEveryone => PlaceEveryone,
                WayOut.AcceptUnlisted => AcceptUnlisted,
                WayOut.AcceptUnlistedAndPlaceEveryone => AcceptAndPlaceEveryone,
                WayOut.CloseHosts => Treat(Minimums.Close, $"Let {visit.Nouns.Host.Many} with too few close"),
                WayOut.IgnoreMinimums when impasse.Unmet is { } unmet => LimitAmendments.Lower(unmet),
                WayOut.IgnoreMinimums => Treat(Minimums.Ignore, "Do without minimums"),
                _ => new("free", "Stop keeping the earlier places", FreeKeptPlaces),
            };
        return [.. impasse.WaysOut.Select(Take), .. rules.DropEach(impasse.Conflict?.Rules ?? [])];
    }

    private IEnumerable<Amendment?> ForShortfall(SolvedMarket solved, ResultFigures figures)
    {
        if (solved is Solution { Matching: { Impasse: not null, Options.Stability: not Stability.Weak } })
        {
            yield return new("weak", "Ask only for the usual stability", at =>
                at.State.With(SettingCatalogue.Stability, value: null)
            );
        }

        if (figures.Unplaced.Length > 0)
        {
            yield return MayTurnOn(SettingCatalogue.PlaceEveryone) ? PlaceEveryone : null;
            yield return Accepting();
        }

        if (figures.Unplaced.Length + figures.MissedCount > 0)
        {
            yield return solved is Solution && Method.BestOverall.Suits(loaded) ? Use(Method.BestOverall) : null;
        }

        if (figures.MissedCount > 0)
        {
            yield return solved is Solution ? limits.CloseEmptiest(figures) : Treat(Minimums.Meet, "Meet the minimums");
            yield return LimitAmendments.Lower(figures.Missed);
        }

        yield return limits.AddSeats(figures);
        yield return rules.DropTheMostInTheWay(figures);
    }

    private bool MayTurnOn(Setting setting) =>
        visit.State.ValueOf(setting) is null && switches.Offered.Contains(setting);

    /// <summary>Hosts that take all who list them gain by taking others only if those may be sent there.</summary>
    private Amendment? Accepting()
    {
        if (MayTurnOn(MethodSwitches.AcceptUnlisted))
        {
            return AcceptUnlisted;
        }

        var isChoosy = !Enumerable.Range(0, loaded.Market.Hosts.Count).All(loaded.Market.AcceptsAnyone);
        return isChoosy && MayTurnOn(SettingCatalogue.PlaceEveryone) ? AcceptAndPlaceEveryone : null;
    }

    private Amendment Use(Method other)
    {
        var words = new MethodWords(visit);
        return new($"method-{other.Keyword}", $"Use {words.Quoted(other)}", at => other.ChosenIn(at.State, loaded))
        {
            Detail = new MethodCard(visit, other).Dropped() ?? words.Does(other),
        };
    }

    private static Amendment Treat(Minimums minimums, string label) =>
        new($"minimums-{minimums.Keyword()}", label, at =>
            at.State.With(SettingCatalogue.Minimums, minimums.Keyword())
        );

    /// <summary>The kept result is still compared with, unless another is.</summary>
    private static PageState FreeKeptPlaces(Visit at)
    {
        var kept = at.State.Files.Single(file => file.Role == Role.Keep);
        var others = at.State.WithoutFiles(file => file == kept);
        return others.Files.Any(file => file.Role == Role.Since)
            ? others
            : others.WithFile(kept with { Role = Role.Since });
    }
}
