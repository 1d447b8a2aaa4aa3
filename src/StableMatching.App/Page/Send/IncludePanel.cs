namespace StableMatching.App;

/// <summary>The title, the closing, and the tick boxes for the columns that go into what is sent.</summary>
internal static class IncludePanel
{
    public static PageState Apply(Visit visit) =>
        visit.Stating([SettingCatalogue.Title, SettingCatalogue.Closing]) with
        {
            Picked = new([.. visit.Fields(FieldOf(Side.Applicants))], [.. visit.Fields(FieldOf(Side.Hosts))]),
        };

    public static Html Show(Visit visit)
    {
        var picks = new ColumnPicks(visit);
        var nouns = visit.Nouns;
        var applicants = Boxes(
            picks,
            Side.Applicants,
            $"About each {nouns.Applicant.One}",
            "Shown in their own letter, and on the lists."
        );
        var hosts = Boxes(
            picks,
            Side.Hosts,
            $"About each {nouns.Host.One}",
            "Shown in the letters of those placed there, and at the top of the list."
        );
        return $"""
            <form class="card" data-act="include" data-on-change aria-labelledby="to-include">
            <h2 id="to-include">What to include</h2>
            <div class="fields">
            <div class="field"><label for="title">Title to print</label>
            <small id="title-help">At the top of each list and letter, and of the report.</small>
            <input type="text" id="title" name="title" value="{visit.State.ValueOf(SettingCatalogue.Title)}"
              aria-describedby="title-help" autocomplete="off"></div>
            <div class="field"><label for="closing">How each letter ends</label>
            <small id="closing-help">Say who it is from, whom to contact, and by when.</small>
            <textarea id="closing" name="closing" rows="3" placeholder="{Letter.UsualClosing}"
              aria-describedby="closing-help">{visit.State.ValueOf(SettingCatalogue.Closing)}</textarea></div>
            {applicants}{hosts}</div></form>
            """;
    }

    private static string FieldOf(Side side) => side == Side.Hosts ? "of-hosts" : "of-applicants";

    private static Html Boxes(ColumnPicks picks, Side side, string legend, string help)
    {
        var field = FieldOf(side);
        var picked = picks.Picked(side);
        var offered = picks.Offered(side);
        Html Box((int Index, SpareColumn Column) each) =>
            $"""
                <label class="check"><input type="checkbox" id="{field}-{each.Index}" name="{field}"
                  value="{each.Column.Header}" {Html.If(picked.Contains(each.Column), $"checked")}>
                  {each.Column.Header}</label>
                """;
        return Html.If(
            offered.Length > 0,
            $"""
            <fieldset class="field" aria-describedby="{field}-help"><legend>{legend}</legend>
            <small id="{field}-help">{help}</small>{Html.Each(offered.Index(), Box)}</fieldset>
            """
        );
    }
}
