namespace StableMatching.App;

/// <summary>Has the proved checker judge a matching that was made elsewhere.</summary>
internal static class AuditPanel
{
    public const string Label = "Audit someone else's matching";

    private const string Part = "audit";

    private static readonly Setting[] Settings = [SettingCatalogue.Stability, .. SettingCatalogue.GivenMatching];

    public static Html Form(Market market)
    {
        var hasKinds = market.HasTies && market.Supports(new SolveOptions { Stability = Stability.Super });
        var offered = hasKinds ? Settings : SettingCatalogue.GivenMatching;
        return $"""
            <details id="auditing"><summary>{Label}</summary>
              <form data-load="part/{Part}" data-into="audit" data-on-change class="field">
                {Html.Each(offered, setting => SettingFields.For(setting, value: null))}
                <label for="matching">A file of pairs, as two columns of names</label>
                <input type="file" id="matching">
              </form>
              <div id="audit"></div>
            </details>
            """;
    }

    /// <summary>A search or a turn of the page finds the file and the settings in the path.</summary>
    public static Html Verdict(Visit visit)
    {
        if (visit.Path is [_, _, var fields])
        {
            return Verdict(visit.At($"part/{Part}?{Uri.UnescapeDataString(fields)}"), visit);
        }

        return Verdict(visit, visit);
    }

    private static Html Verdict(Visit form, Visit search)
    {
        if (!form.Fields("upload").All(form.Store.Has))
        {
            return $"""<p role="alert">The page no longer has that file. Choose the file again.</p>""";
        }

        if (form.Uploads is not [var file])
        {
            return Html.Empty;
        }

        var stated = form.Stating(Settings).StatedOf([.. Settings, SettingCatalogue.PlaceEveryone]);
        var fields = stated.Select(each => (each.Key.Key, each.Value)).Append(("upload", file.Id));
        var context = search.ViewContext(Part, Uri.EscapeDataString(Visit.Address("", fields)[1..]));
        try
        {
            return form.Loaded.Audit(form.Store.Open(file), new SolveRequest(stated), form.Monitor).Show(context);
        }
        catch (InvalidInputException refusal)
        {
            var verdict = Charts.Verdict("bad", "That could not be read", refusal.Problems.Select(form.Describe));
            return $"""<div role="alert">{verdict}</div>""";
        }
    }
}
