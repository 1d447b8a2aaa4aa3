namespace StableMatching.App;

/// <summary>
/// Adds, removes and orders priorities. Each goes by its column, so that a second click does no harm.
/// </summary>
internal static class PriorityActions
{
    public const string Form = "priorities";

    public static Dictionary<string, Func<Visit, PageState>> All =>
        new()
        {
            ["add-priority"] = Add,
            ["remove-priority"] = visit => Change(visit, Remove),
            ["move-priority"] = visit => Change(visit, (requests, at) => Move(visit, requests, at)),
            ["turn-priority"] = visit => Change(visit, (requests, at) => Turn(visit, requests, at)),
            ["raise-category"] = visit => Change(visit, (requests, at) => Raise(visit, requests, at)),
            ["accept-unlisted"] = AcceptUnlisted,
        };

    private static PageState Add(Visit visit)
    {
        var list = new PriorityList(visit);
        if (list.Offers.FirstOrDefault(offer => offer.Column == visit.Field("column")) is not { } request)
        {
            return visit.State;
        }

        // After a number, a yes or no would seldom count.
        List<PriorityRequest> requests = [.. list.Requests];
        var firstNumber = requests.FindIndex(each => each.Kind is PriorityKind.Highest or PriorityKind.Lowest);
        var place = request.Kind is null && firstNumber >= 0 ? firstNumber : requests.Count;
        requests.Insert(place, request);
        return Edits.Try(visit, Form, list.With(requests), $"{list.HeaderOf(request)} is {Rank(place)}.");
    }

    /// <summary><paramref name="change"/> says what has become of the priority.</summary>
    private static PageState Change(Visit visit, Func<List<PriorityRequest>, int, string> change)
    {
        var list = new PriorityList(visit);
        List<PriorityRequest> requests = [.. list.Requests];
        var at = requests.FindIndex(request => request.Column == visit.Field("column"));
        if (at < 0)
        {
            return visit.State;
        }

        var said = $"{list.HeaderOf(requests[at])} is {change(requests, at)}.";
        return Edits.Try(visit, Form, list.With(requests), said);
    }

    private static string Rank(int position) => $"the {Wording.Ordinal(position + 1)} priority";

    private static string Remove(List<PriorityRequest> requests, int at)
    {
        requests.RemoveAt(at);
        return "no longer a priority";
    }

    private static string Move(Visit visit, List<PriorityRequest> requests, int at)
    {
        var to = Math.Min(visit.Number("to") ?? at, requests.Count - 1);
        var moved = requests[at];
        requests.RemoveAt(at);
        requests.Insert(to, moved);
        return Rank(to);
    }

    private static string Turn(Visit visit, List<PriorityRequest> requests, int at)
    {
        var isHighest = visit.Field("first") == PriorityKind.Highest.Keyword();
        requests[at] = requests[at] with { Kind = isHighest ? PriorityKind.Highest : PriorityKind.Lowest };
        return isHighest ? "counted from the highest" : "counted from the lowest";
    }

    private static string Raise(Visit visit, List<PriorityRequest> requests, int at)
    {
        string[] categories = [.. requests[at].Categories];
        if (Array.IndexOf(categories, visit.Field("category")) is > 0 and var position)
        {
            Array.Reverse(categories, position - 1, 2);
        }

        requests[at] = requests[at] with { Categories = categories };
        return $"in the order {string.Join(", ", categories)}";
    }

    private static PageState AcceptUnlisted(Visit visit)
    {
        var accepts = visit.Field("accept") == "yes";
        var edited = visit.State.With(ReadSettings.AcceptUnlisted, accepts ? "" : null);
        return Edits.Try(visit, Form, edited, accepts ? "The unlisted are accepted." : "Only the listed are accepted.");
    }
}
