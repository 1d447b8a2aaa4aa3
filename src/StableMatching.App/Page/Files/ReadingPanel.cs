namespace StableMatching.App;

/// <summary>Shows how the files were read, or what stands in the way, with the controls that settle it.</summary>
internal sealed class ReadingPanel(InputFile[] files, IReadOnlyDictionary<Setting, string> stated, WorkMonitor monitor)
{
    public Html Refused(InvalidInputException refusal)
    {
        var previews = Previews(refusal.Problems);
        var marked = previews.SelectMany(preview => preview.Rows).SelectMany(row => row.Problems).ToHashSet();
        Problem[] elsewhere = [.. refusal.Problems.Where(problem => !marked.Contains(problem))];
        List<string> sentences = [.. elsewhere.GroupBy(problem => problem.Message).Select(AsOne)];
        if (elsewhere.Length < refusal.Count)
        {
            var marks =
                refusal.Count > refusal.Problems.Count
                    ? $"The first {refusal.Problems.Count} are marked"
                    : "See the marks";
            sentences.Add($"{marks} below. Correct the original, and add it again.");
        }

        var verdict = refusal.Problems.All(problem => problem.Place is { Row: null, Line: null })
            ? Charts.Verdict("ask", "Something needs settling", sentences)
            : Charts.Verdict("bad", Words.Count(refusal.Count, "problem"), sentences);
        return Panel(verdict, refusal.Problems.SelectMany(RemedyWords.KeysFor), Html.Each(previews, PreviewTable.Show));
    }

    public Html Accepted(LoadedMarket loaded)
    {
        var needsALook = loaded.Notes.ToLookup(note => note.NeedsALook || note.Remedies.Count > 0, note => note.Text);
        return Panel(
            $"""
            {Charts.Verdict("good", Headline(loaded.Market), [])}
            {Html.If(needsALook.Contains(true),
              Charts.Verdict("ask", "Check this before you solve", needsALook[true]))}
            """,
            loaded.Notes.SelectMany(note => note.Remedies).Select(remedy => remedy.Setting),
            $"""
            <div class="sides">{FirstLists.Show(loaded.Market)}</div>
            <details id="columns"><summary>Which rows and columns were used</summary>
            <ul>{Html.Each(needsALook[false], note => $"<li>{note}</li>")}</ul>
            {Html.Each(Previews([]), PreviewTable.Show)}
            </details>
            """
        );
    }

    private static string Headline(Market market)
    {
        if (market.Features.HasFlag(Features.Roommates))
        {
            return $"Read {market}";
        }

        var seats = market.Hosts.Sum(host => (long)market.GetParticipant(host, Side.Hosts).Capacity);
        return $"Read {Words.Count(market.Applicants.Count, "applicant")}, "
            + $"and {Words.Count(market.Hosts.Count, "host")} with {Words.Count(seats, "seat")}";
    }

    /// <summary>One sentence for problems that differ only in their places.</summary>
    private static string AsOne(IEnumerable<Problem> alike)
    {
        var places = Words.List([.. alike.Select(problem => problem.Place.ToString())]);
        return RemedyWords.Describe(alike.First() with { Place = new Place { File = places } });
    }

    private FilePreview[] Previews(IReadOnlyList<Problem> problems) =>
        [.. files.SelectMany(file => FilePreview.Of(file, stated, problems, monitor))];

    /// <summary>
    /// Settings that a message asks for, or that are set, stand in the open. The rest are folded away.
    /// </summary>
    private Html Panel(Html verdict, IEnumerable<string> keysAskedFor, Html evidence)
    {
        var askedFor = keysAskedFor.ToHashSet();
        var isOpen = SettingCatalogue.Reading.ToLookup(setting =>
            askedFor.Contains(setting.Key) || stated.ContainsKey(setting)
        );
        return $"""
            <section class="card" aria-labelledby="reading-title"><h2
                id="reading-title">Check how they were read</h2>
            <form id="settings" data-act="reading" data-on-change>
              <div role="status">{verdict}</div>
              {Html.If(isOpen.Contains(true), Fields(isOpen[true]))}
              {evidence}
              <details id="more-settings"><summary>Say how to read them</summary>{Fields(isOpen[false])}</details>
            </form></section>
            """;
    }

    private Html Fields(IEnumerable<Setting> settings)
    {
        var fields = Html.Each(settings, setting => SettingFields.For(setting, stated.GetValueOrDefault(setting)));
        return $"""<div class="fields">{fields}</div>""";
    }
}
