namespace StableMatching.Formats.Reports;

/// <summary>How full each group is in an allocation, which has no cut-offs.</summary>
internal static class GroupsView
{
    public static Html Show(ShownAllocation shown, ViewContext context)
    {
        var groups = shown.Market.Groups!.Side;
        var loads = shown.Allocation.Explainer.GroupLoads;
        string[] minimum = groups.Minimums is null ? [] : ["#Minimum"];
        var listing = new Listing(
            "limits-rows",
            "Limits",
            [context.Nouns.Group.One, "Fill", "#Filled", .. minimum, "#Limit"]
        );
        IEnumerable<int> Numbers(int group) =>
            new[] { loads[group], groups.Minimums?[group], groups.Capacities[group] }.OfType<int>();
        Html Row(int group) =>
            $"""
                <th scope="row">{groups.Names[group]}</th>
                <td class="wide">{Charts.Share(loads[group] / Math.Max(1.0, groups.Capacities[group]))}</td>
                {Html.Each(Numbers(group), number => $"""<td class="number">{number:N0}</td>""")}
                """;
        return listing.Of(context, Enumerable.Range(0, groups.Count), group => [groups.Names[group]], Row);
    }
}
