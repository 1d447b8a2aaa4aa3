namespace StableMatching.Formats.Reports;

/// <summary>The letters, a sheet each.</summary>
internal static class PrintedLetters
{
    public static void Write(Announcement sent, bool changedOnly, Stream destination)
    {
        int[] recipients = [.. sent.ByName(sent.Recipients(changedOnly))];
        var whose = changedOnly ? ", for those whose result has changed" : "";
        PrintedPage.Write(
            sent,
            "Letters",
            $"{Wording.Count(recipients.Length, "letter")}{whose}. Give each person only their own.",
            Html.Each(recipients, who => $"""<section class="letter">{Show(Letter.To(who, sent), sent)}</section>"""),
            destination
        );
    }

    /// <summary>A preview stands under the headings of the page that shows it.</summary>
    public static Html Show(Letter letter, Announcement sent, bool isPreview = false)
    {
        static Html Paragraph(string? text) => Html.Maybe(text, words => $"<p>{words}</p>");
        static Html Major(string heading) => $"<h2>{heading}</h2>";
        static Html Minor(string heading) => $"<h4>{heading}</h4>";
        return $"""
            {PrintedPage.Occasion(sent)}
            <div class="heading"><address>{string.Join('\n', letter.Address)}</address>
            {PrintedPage.Details(letter.References)}</div>
            {(isPreview ? Minor(letter.Subject) : Major(letter.Subject))}
            <p>{letter.Greeting}</p>
            <p class="result">{letter.Result}</p>
            {PrintedPage.Details(letter.Arrangements)}{Paragraph(letter.Change)}
            {Paragraph(letter.BeforeReasons)}{PrintedPage.Details(letter.Reasons)}{Paragraph(letter.AfterReasons)}
            <p class="closing">{letter.Closing}</p>

            """;
    }
}
