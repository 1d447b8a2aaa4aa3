using System.Text;

namespace StableMatching.App;

/// <summary>Shows who comes first where a host is full, as a list that can be put in order.</summary>
internal sealed class PrioritiesEditor(Visit visit)
{
    private readonly PriorityList list = new(visit);
    private readonly Nouns nouns = visit.Nouns;

    private string UseOverall =>
        visit.State.ValueOf(SettingCatalogue.Weigh) == Weighing.Both.Keyword()
            ? "The methods that seek the best choices overall weigh it with everyone's choices, and may depart from it."
            : "The methods that seek the best choices overall do not go by it.";

    /// <summary>A later round may have taken it over from the earlier one.</summary>
    private string LastResort =>
        visit.Loaded.Earlier.OptionsFor(new SolveRequest(visit.State.StatedOf([SettingCatalogue.Ties]))).Ties
        == TieBreak.Listed
            ? "The order in which they are listed"
            : "A lottery";

    /// <summary>Roommates and couples take no priorities.</summary>
    public static bool Suits(Visit visit) => visit.Loaded.Market is { IsRoommates: false, Couples: null };

    /// <summary>
    /// Whether those who have lists also accept others. Empty if nobody's list could turn anyone away.
    /// </summary>
    public static Html Acceptance(Visit visit)
    {
        var (market, nouns) = (visit.Loaded.Market, visit.Nouns);
        var accepts = visit.State.Reading.ContainsKey(ReadSettings.AcceptUnlisted.Key);
        var question = market.IsRoommates
            ? "May people be paired with someone they did not list?"
            : $"May {nouns.Host.WithArticle} get {nouns.Applicant.Many} who are not on the {nouns.Host.One}'s "
                + "own list?";
        Html Answer(string value, bool isChosen, string label) =>
            $"""
                <label class="check"><input type="radio" id="accept-{value}" name="accept" value="{value}"
                  {Html.If(isChosen, $"checked")}> {label}</label>
                """;
        return Html.If(
            visit.Loaded.Input.HostsGaveLists,
            $"""
            <form data-act="accept-unlisted" data-on-change><fieldset class="field"><legend>{question}</legend>
            {Answer("yes", accepts, "Yes, after those they listed. More get a place.")}
            {Answer("no", !accepts, "No, only those they listed.")}</fieldset></form>
            """
        );
    }

    public Html Show()
    {
        PriorityRequest[] offers = [.. list.Offers];
        Html Offer(PriorityRequest request) =>
            $"""
                <button type="button" id="{IdOf(request)}-handle" data-act="{Address("add-priority", request)}"
                  aria-label="Add the priority {list.HeaderOf(request)}">+ {list.HeaderOf(request)}</button>
                """;
        Html ownLists = $"""<li class="fixed"><span class="what">Each {nouns.Host.One}'s own list</span></li>""";
        Html Shared(PriorityRequest request) =>
            $"""
                <li class="fixed"><span class="what">{list.HeaderOf(request)}
                <small>{request.Kind!.Value.Keyword()} first, where {nouns.Host.WithArticle} has no list</small>
                </span></li>
                """;
        return $"""
            <p>When more {nouns.Applicant.Many} want {nouns.Host.WithArticle} than there are seats, go down this list
            until something tells them apart. {UseOverall}</p>
            <ol class="priorities">{Html.Each(list.Requests.Index(), each => Item(each.Item, each.Index))}
            {Html.If(visit.Loaded.Input.HostsGaveLists, ownLists)}{Html.Each(list.ForHostsWithoutLists, Shared)}
            <li class="fixed"><span class="what">{LastResort}</span></li></ol>
            {Html.If(offers.Length > 0, $"""<p class="row">Add a priority: {Html.Each(offers, Offer)}</p>""")}
            {Edits.Refusal(visit, PriorityActions.Form)}{Acceptance(visit)}
            """;
    }

    /// <summary>It follows the column, and so does the focus.</summary>
    private static string IdOf(PriorityRequest request) =>
        $"priority-{Convert.ToHexStringLower(Encoding.UTF8.GetBytes(request.Column))}";

    private static string Address(string action, PriorityRequest request, params (string, string)[] fields) =>
        Visit.Address(action, [("column", request.Column), .. fields]);

    private Html Item(PriorityRequest request, int position)
    {
        var (id, header) = (IdOf(request), list.HeaderOf(request));
        Html Move(string way, string arrow, int to) =>
            $"""
                <button type="button" id="{id}-{way}" data-way="{way}" aria-label="Move {header} {way}"
                  data-act="{Address("move-priority", request, ("to", $"{to}"))}"
                  aria-disabled="{(to < 0 || to >= list.Requests.Length ? "true" : "false")}">{arrow}</button>
                """;
        return $"""
            <li draggable="true" data-move="{Address("move-priority", request)}">
            <button type="button" class="handle" id="{id}-handle"
              aria-label="{header}: drag, or use the up and down arrow keys">≡</button>
            <div class="what"><b>{header}</b>{Order(request)}</div>
            <span class="row">{Move("up", "↑", position - 1)}{Move("down", "↓", position + 1)}
            <button type="button" data-act="{Address("remove-priority", request)}"
              aria-label="Remove the priority {header}">Remove</button></span></li>
            """;
    }

    private Html Order(PriorityRequest request)
    {
        var column = list.ColumnOf(request);
        if (request.Kind is null)
        {
            var isYesOrNo = column?.Values.All(text => PriorityLevels.AnswerIn(text) is not null) != false;
            return $"<span>{(isYesOrNo ? "yes first" : $"first at the {nouns.Host.One} that it names")}</span>";
        }

        if (request.Kind == PriorityKind.Categories)
        {
            var categories = Html.Each(request.Categories.Index(), each => Category(request, each.Index));
            return $"""<span class="row">{categories}</span>""";
        }

        var holdsDates = column is not null && PriorityOffer.HoldsDates(column);
        SettingChoice[] orders =
        [
            new(PriorityKind.Lowest.Keyword(), holdsDates ? "earliest first" : "lowest first"),
            new(PriorityKind.Highest.Keyword(), holdsDates ? "latest first" : "highest first"),
        ];
        return $"""
            <form data-act="{Address("turn-priority", request)}" data-on-change>
            <select id="{IdOf(request)}-first" name="first" aria-label="Who goes first by {list.HeaderOf(request)}"
              >{SettingFields.Options(orders, request.Kind.Value.Keyword())}</select></form>
            """;
    }

    private static Html Category(PriorityRequest request, int position)
    {
        var category = request.Categories[position];
        var id = $"{IdOf(request)}-{Convert.ToHexStringLower(Encoding.UTF8.GetBytes(category))}";
        var label =
            position == 0 ? $"{category} is first" : $"Put {category} before {request.Categories[position - 1]}";
        return $"""
            {(position == 0 ? "first" : "then")} <button type="button" class="category" id="{id}" aria-label="{label}"
              data-act="{Address("raise-category", request, ("category", category))}"
              >{(position == 0 ? "" : "← ")}{category}</button>
            """;
    }
}
