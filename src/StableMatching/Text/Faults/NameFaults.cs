namespace StableMatching.Text;

/// <summary>Names that are missing, unknown or repeated.</summary>
internal static class NameFaults
{
    public static Problem MissingName(Place place, string noun) =>
        Fault.At(place, $"this {noun} has no name. Give it one, or remove it.");

    /// <summary><paramref name="first"/> is where the name first stood, as far as that differs.</summary>
    public static Problem RepeatedParticipant(Place place, Who who, Place first) =>
        Fault.At(
            place,
            $"{who} is listed twice{(first == new Place() ? "" : $", here and at {first}")}. Remove one entry, "
                + "or tell the two apart by name.",
            [("name", who)]
        );

    public static Problem UnknownName(Place place, string name, NameIndex known, Side side) =>
        Fault.At(
            place,
            $"{Wording.Quote(name)} {known.ExplainUnknown(name, side)}",
            [("name", name), ("nearest", Spelling.Nearest(name, known))]
        ) with
        {
            KnownNames = known,
        };

    /// <summary>The same in a market that is built, where the name may be a group's.</summary>
    public static Problem UnknownName(Place place, string name, Market market, Side side) =>
        market.ExplainGroup(name) is { } explanation
            ? Fault.At(place, $"{Wording.Quote(name)} {explanation}", [("name", name)])
            : UnknownName(place, name, market[side].Names, side);

    /// <summary>Follows a group's name that was given for a participant's. Null if it is no group's.</summary>
    public static string? ExplainGroup(this Market market, string name)
    {
        if (market.Groups?.Side.Names.Find(name) is not (>= 0 and int group))
        {
            return null;
        }

        string[] hosts = [.. market.Hosts.Where((_, host) => market.Groups.Of[host] == group).Select(Wording.Quote)];
        return "is a group, and not an applicant or a host. "
            + (
                hosts.Length == 0
                    ? "It has no hosts, so give another name."
                    : $"Name its hosts instead, one at a time: {Wording.List(hosts)}."
            );
    }

    /// <summary><paramref name="owner"/> names a participant or a couple.</summary>
    public static Problem UnknownChoice(Place place, object owner, string name, NameIndex known, Side side) =>
        Fault.At(
            place,
            $"{owner} lists {Wording.Quote(name)}, which {known.ExplainUnknown(name, side)}",
            [("owner", owner), ("name", name), ("nearest", Spelling.Nearest(name, known))]
        ) with
        {
            KnownNames = known,
        };

    /// <summary>A group names a host, or a host a group, that is not there.</summary>
    public static Problem UnknownMember(Place place, Who owner, Who named, NameIndex known) =>
        Fault.At(
            place,
            $"{owner} has the {named}, which {known.ExplainUnknown(named.Name, $"{named.Noun}s")}",
            [("owner", owner), ("name", named), ("nearest", Spelling.Nearest(named.Name, known))]
        ) with
        {
            KnownNames = known,
        };

    public static Problem RepeatedChoice(Place place, Who owner, string name) =>
        Fault.At(place, $"{owner} lists {Wording.Quote(name)} twice. Remove one.", [("owner", owner), ("name", name)]);

    public static Problem OwnNameListed(Place place, Who owner, string name) =>
        Fault.At(place, $"{owner} lists {Wording.Quote(name)}, their own name. Remove it.", [("owner", owner)]);

    public static Problem UnknownTermsOrSeats(Place place, Market market, int host, string name) =>
        Fault.At(
            place,
            $"{Side.Hosts.Naming(market.Hosts[host])} has no {market.DetailName} called {Wording.Quote(name)}. "
                + "Spell them as the market does.",
            [("host", market.Hosts[host]), ("name", name)]
        );

    public static string NotAPair(Pair pair) =>
        $"{Side.Applicants.Naming(pair.Applicant)} is not with {Side.Hosts.Naming(pair.Host)}.";

    /// <summary>Why <paramref name="name"/> was not found, as the end of a sentence, with the remedy.</summary>
    public static string ExplainUnknown(this NameIndex known, string name, Side side) =>
        known.ExplainUnknown(name, side.Plural());

    private static string ExplainUnknown(this NameIndex known, string name, string plural)
    {
        if (known.Lookalikes(name) is { Length: > 1 } several)
        {
            var candidates = Wording.List([.. several.Select(i => Wording.Quote(known[i]))], "or");
            return $"could be {candidates}. Spell it exactly.";
        }

        var remedy = Spelling.Nearest(name, known) is { } nearest
            ? $"Did you mean {Wording.Quote(nearest)}?"
            : $"Correct the name, or add it to the {plural}.";
        return $"is not one of the {plural}. {remedy}";
    }
}
