namespace StableMatching.App;

/// <summary>Changes the seats and minimums of hosts and groups. Any step whose files can be read may show it.</summary>
internal sealed class SeatsEditor
{
    public const string Part = "seats-editor";

    private const int MostUnfolded = 15;
    private const int MostRows = 100;

    private readonly Visit visit;
    private readonly Market market;
    private readonly ILookup<SeatNumber, SeatChange> changes;
    private readonly string query;

    private SeatsEditor(Visit visit)
    {
        this.visit = visit;
        market = visit.Loaded.Market;
        changes = SeatNumber.ChangedOnPage(visit);
        query = visit.Filled("find-seats") ?? "";
    }

    public static Dictionary<string, Func<Visit, PageState>> Actions => new() { ["set-seats"] = Set };

    public static bool Suits(Visit visit) => !visit.Loaded.Market.IsRoommates;

    public static Html Show(Visit visit) => Suits(visit) ? new SeatsEditor(visit).Show() : Html.Empty;

    private static string FormOf(SeatNumber number) => $"{number}";

    private static PageState Set(Visit visit)
    {
        var number = SeatNumber.In(visit);
        var value = visit.Number("number");
        if (value is null && visit.Filled("number") is not null)
        {
            return Edits.Refuse(visit, FormOf(number), "Type a whole number, 0 or more.");
        }

        var said = value is null ? $"{number.Label}: as in your files." : $"{number.Label}: {value}.";
        return Edits.Try(visit, FormOf(number), SeatNumber.Set(visit, (number, value)), said);
    }

    private Html Show()
    {
        var seats = market
            .HostSide.Capacities.Where((_, host) => market.RuleSet?.Out(Side.Hosts)[host] is null)
            .Sum(each => (long)each);
        var wanting = Enumerable.Range(0, market.Applicants.Count).Count(market.WantsAPlace);
        var isLong = market.Hosts.Count > MostRows || market.Groups?.Side.Count > MostRows;
        Html search = $"""
            <form role="search" aria-label="Seats" class="field" data-load="part/{Part}" data-part="seat-tables">
            <label for="find-seats">Find by name</label>
            <input type="search" id="find-seats" name="find-seats" value="{query}"></form>
            """;
        var groups = Html.Maybe(market.Groups, all => Table(all.Side, visit.Nouns.Group, isOfGroups: true));
        return $"""
            <div id="{Part}"><p>{Wording.Count(seats, "seat")} for {visit.Nouns.Applicant.Count(wanting)}.</p>{Html.If(
                isLong,
                search
            )}
            <div id="seat-tables">{Table(market.HostSide, visit.Nouns.Host, isOfGroups: false)}{groups}</div></div>
            """;
    }

    private Html Table(Participants side, Noun noun, bool isOfGroups)
    {
        var changed = changes.Where(each => each.Key.IsOfGroup == isOfGroups).Select(each => each.Key.Name).ToHashSet();
        int[] found =
        [
            .. Enumerable
                .Range(0, side.Count)
                .Where(i => side.Names[i].Contains(query, StringComparison.OrdinalIgnoreCase)),
        ];

        // What has been changed stays in sight, however long the table.
        var shown = found.Where((i, position) => position < MostRows || changed.Contains(side.Names[i])).ToArray();
        var isOpen = side.Count <= MostUnfolded || query.Length > 0;
        Html cut =
            $"<p>Showing {Wording.Number(shown.Length)} of {Wording.Number(side.Count)}. Find others by name.</p>";
        return $"""
            <details id="seats-of-{(isOfGroups ? "groups" : "hosts")}" {Html.If(isOpen, $"open")}>
            <summary>{noun.Count(side.Count)}{(changed.Count > 0 ? $", {changed.Count} changed" : "")}</summary>
            <p class="quiet">Type over a number to change it.</p>
            <table class="seats"><thead><tr><th scope="col">{noun.CapitalOne}</th><th scope="col">Seats</th>
            <th scope="col">Minimum</th></tr></thead>
            <tbody>{Html.Each(shown, index => Row(side.Names[index], index, isOfGroups))}</tbody></table>
            {Html.If(shown.Length < side.Count, cut)}</details>
            """;
    }

    private Html Row(string name, int index, bool isOfGroup)
    {
        SeatNumber[] numbers = [new(name, isOfGroup, IsMinimum: false), new(name, isOfGroup, IsMinimum: true)];
        var refusals = Html.Each(numbers.Where(number => Edits.WasRefused(visit, FormOf(number))), number =>
            $"""<tr><td colspan="3">{Edits.Refusal(visit, FormOf(number))}</td></tr>"""
        );
        return $"""<tr><th scope="row">{name}</th>{Html.Each(numbers, number => Cell(number, index))}</tr>{refusals}""";
    }

    private Html Cell(SeatNumber number, int index)
    {
        var id = $"{(number.IsOfGroup ? "group" : "host")}-{(number.IsMinimum ? "minimum" : "seats")}-{index}";
        var address = Visit.Address("set-seats", [.. number.Fields, ("find-seats", query)]);
        Html Original(SeatChange first) =>
            $"""
                <small>Your file says {(first.Before == Reading.Unlimited ? "no limit" : $"{first.Before}")}.
                <button type="button" class="link" data-act="{address}"
                  aria-label="Put back: {number.Label}">Put back</button></small>
                """;
        return $"""
            <td><form data-act="{address}" data-on-change><input type="number" id="{id}" name="number" min="0"
              value="{number.ValueIn(market)}" aria-label="{number.Label}" data-keep-typing>
            {Html.Maybe(changes[number].FirstOrDefault(), Original)}</form></td>
            """;
    }
}
