namespace StableMatching.App;

/// <summary>The letters on offer, and one of them to read. In a later round, those for changes come first.</summary>
internal sealed class LettersPanel(Sendout sendout)
{
    private readonly Announcement sent = sendout.Announcement;

    private int Changed => sent.Comparison is null ? 0 : sent.Recipients(changedOnly: true).Count();

    public Html Show(Visit visit)
    {
        var noun = visit.Nouns.Applicant;
        var count = sent.Market.Applicants.Count;
        var everyone = SendStep.Offer(
            sent.Comparison is null ? "Letters" : "Letters to everyone",
            $"{Wording.Count(count, "letter")}, one for each {noun.One}. Each gives the result and why, "
                + $"and holds no other {noun.One}'s details.",
            Buttons(changedOnly: false)
        );
        var changes = SendStep.Offer(
            "Letters about changes",
            Changed == 0
                ? "Nobody's result has changed, so nobody needs a new letter."
                : $"Only for the {noun.Count(Changed)} whose result is new, or is not what it was in the earlier "
                    + "round.",
            Html.If(Changed > 0, Buttons(changedOnly: true))
        );
        var lacking = sendout.WithoutAddress(changedOnly: Changed > 0);
        return $"""
            {Html.If(sent.Comparison is not null, changes)}{everyone}
            {Html.Maybe(lacking, text => Charts.Verdict("ask", "Some letters have no address", [text]))}
            {Html.If(sent.Applicants.HasAddresses, $"""
                <p class="quiet">To send them by e-mail or post, open the mail merge in Word or a similar program.
                Its columns Subject and Letter hold all of it but the address.</p>
                """)}
            <form role="search" class="field" data-load="part/letter" data-into="letter-preview">
            <label for="letter-of">Read someone's letter</label>
            <input type="search" id="letter-of" name="q" placeholder="Type a name" autocomplete="off"></form>
            <div id="letter-preview" class="letter-preview" aria-live="polite">{Preview(visit)}</div>
            """;
    }

    /// <summary>The letter of the one who is searched for, or else one that has something to explain.</summary>
    public Html Preview(Visit visit)
    {
        var query = visit.Filled("q");
        return (query is null ? Example() : Find(NameOrder.KeyOf(query))) is { } who
            ? PrintedLetters.Show(Letter.To(who, sent), sent, isPreview: true)
            : $"<p>Nobody has such a name.</p>";
    }

    private int? Example() =>
        sent.Recipients(changedOnly: Changed > 0)
            .Cast<int?>()
            .MaxBy(who => sent.Placements.OfApplicant(who!.Value) is [{ Position: > 0 }, ..]);

    private int? Find(string key)
    {
        int Likeness(int who)
        {
            string[] names = [NameOrder.KeyOf(sent.ApplicantsName(who)), NameOrder.KeyOf(sent.Market.Applicants[who])];
            return names.Max(name => name == key ? 2 : Convert.ToInt32(name.Contains(key, StringComparison.Ordinal)));
        }

        return sent.AllApplicants.Where(who => Likeness(who) > 0).Cast<int?>().MaxBy(who => Likeness(who!.Value));
    }

    private Html Buttons(bool changedOnly)
    {
        var which = changedOnly ? "Changed letters" : "Letters";
        var isMain = changedOnly || sent.Comparison is null;
        Html Button(LetterFormat format, string label) =>
            SendStep.Button(SendDownloads.NameOf(format, changedOnly), label, isMain && format == LetterFormat.Html);
        var merge = changedOnly ? "Changed mail merge" : "Mail merge";
        return $"""
            {Button(LetterFormat.Html, $"{which} to print")}
            {Button(LetterFormat.Xlsx, $"{merge} (Excel)")}
            {Button(LetterFormat.Csv, $"{merge} (CSV)")}
            """;
    }
}
