namespace StableMatching.Text;

/// <summary>What a market's sides, features and kinds of stability are called.</summary>
internal static class MarketWords
{
    extension(Market market)
    {
        /// <summary>What output calls the two of a pair.</summary>
        public (string First, string Second) Roles =>
            market.IsRoommates ? ("person", "partner") : ("applicant", "host");

        /// <summary>What output calls the detail of a pair, if pairs have one.</summary>
        public string? DetailName =>
            market switch
            {
                { Terms: not null } => "terms",
                { Reserves: not null } => "seats",
                _ => null,
            };

        /// <summary>Such as "3 applicants and 2 hosts".</summary>
        public string Size => Wording.List([.. market.Sides.Select(side => side.Count(market[side].Count))]);
    }

    public static string Noun(this Side side) =>
        side switch
        {
            Side.Applicants => "applicant",
            Side.Hosts => "host",
            _ => "person",
        };

    public static string Plural(this Side side) => side == Side.People ? "people" : side.Noun() + "s";

    public static string Count(this Side side, long count) => Wording.Count(count, side.Noun(), side.Plural());

    public static string Naming(this Side side, string name) => new Who(side.Noun(), name).ToString();

    public static string CountCouples(int count) => Wording.Count(count, "couple");

    public static string Noun(this Features feature) =>
        feature == Features.Reserves ? "reserved seats" : feature.Keyword().Replace('-', ' ');

    public static string Keys(this Features features) =>
        string.Join(',', Each(features).Select(feature => feature.Keyword()));

    /// <summary>The features as a reason, such as "this market has groups".</summary>
    public static string AsReason(this Features features, Market market) =>
        Wording.List([
            .. Each(features)
                .Select(feature =>
                    feature switch
                    {
                        Features.Roommates => "this is a roommates market",
                        Features.SeveralPlaces => $"{FirstWithSeveralPlaces(market)} has several places",
                        _ => $"this market has {feature.Noun()}",
                    }
                ),
        ]);

    public static string Adjective(this Stability stability) =>
        stability switch
        {
            Stability.Strong => "strongly stable",
            Stability.Super => "super-stable",
            _ => "stable",
        };

    /// <summary>Follows "a pair".</summary>
    public static string Blocking(this Stability stability) =>
        stability switch
        {
            Stability.Strong => "in which one would rather have the other, who would not mind",
            Stability.Super => "in which neither would mind having the other instead",
            _ => "in which each would rather have the other",
        };

    public static string NobodyBlocks(this Market market, Stability stability, bool keepsPlaces)
    {
        var rules = market.RuleSet is null ? "" : ", apart from what the rules settle";
        var kept = keepsPlaces ? ", once kept places come first" : "";
        if (stability != Stability.Weak)
        {
            return $"there is no pair {stability.Blocking()}{rules}{kept}";
        }

        var two = market.IsRoommates ? "two people" : "applicant and host";
        var limits = market.HasLimits ? ", as far as the limits allow" : "";
        var couples = market.Couples is null ? "" : ", counting each couple's choices jointly";
        return $"no {two} would both rather have each other{limits}{couples}{rules}{kept}";
    }

    /// <summary>Why the paper's algorithms cannot take this market, or null if they can.</summary>
    public static string? OutsideThePaper(this Market market)
    {
        var beyond = market.FeaturesBeyond(Features.Ties | Features.SeveralPlaces);
        if (beyond != Features.None)
        {
            return beyond.AsReason(market);
        }

        if (market.Hosts.Count != market.Applicants.Count)
        {
            return $"this market has {market.Size}";
        }

        return market
            .Sides.SelectMany(side =>
                Enumerable.Range(0, market[side].Count).Select(who => OutsideThePaper(market[side], side, who))
            )
            .FirstOrDefault(reason => reason is not null);
    }

    private static string? OutsideThePaper(Participants own, Side side, int who)
    {
        if (own.Capacities[who] != 1)
        {
            return $"{side.Naming(own.Names[who])} has capacity {own.Capacities[who]}";
        }

        if (own.Choices[who].Length < own.Count)
        {
            var others = $"{own.Count} {side.Other().Plural()}";
            return $"{side.Naming(own.Names[who])} lists only {own.Choices[who].Length} of the {others}";
        }

        return own.Ranks?[who]?.Distinct().Count() < own.Count
            ? $"the list of {side.Naming(own.Names[who])} has a tie"
            : null;
    }

    private static IEnumerable<Features> Each(Features features) =>
        Enum.GetValues<Features>().Where(feature => feature != Features.None && features.HasFlag(feature));

    private static string FirstWithSeveralPlaces(Market market) =>
        Side.Applicants.Naming(
            market.Applicants[Array.FindIndex(market.ApplicantSide.Capacities, capacity => capacity > 1)]
        );
}
