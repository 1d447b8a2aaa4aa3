using System.Text.RegularExpressions;

namespace StableMatching.App;

/// <summary>What people wrote in their own words. No method reads it, so the organiser must.</summary>
internal static partial class Comments
{
    private const int MostListed = 500;

    public static bool AreUnder(string header) =>
        HeaderWords.MeansRemark(header)
        || (Invitation().IsMatch(HeaderWords.Spaced(header)) && !HeaderWords.MeansChoice(header));

    /// <summary>Empty if nobody left a note.</summary>
    public static Html Show(Visit visit)
    {
        if (OtherColumns.AnswersOf(visit) is not { } answers)
        {
            return Html.Empty;
        }

        bool SaysSomething(string text) =>
            text.Any(char.IsLetter) && !CellWords.MeansNothing(text) && !CellWords.MeansNo(text);
        int[] columns = [.. answers.SpareColumns.Where(column => AreUnder(answers.Header[column]))];
        (string Name, string Header, string Text)[] notes =
        [
            .. (
                from row in answers.Body
                from column in columns
                let text = answers.Table.Text(row, column)
                where SaysSomething(text)
                select (answers.NameIn(row), answers.Header[column], text)
            ).Distinct(),
        ];
        var writers = visit.Nouns.Applicant.Count(notes.DistinctBy(note => note.Name).Count());
        var items = Html.Each(notes.Take(MostListed), note =>
            $"<li><span><b>{note.Name}:</b> {note.Text}</span> <small>{note.Header}</small></li>"
        );
        Html rest = $"<p>And {Wording.Number(notes.Length - MostListed)} more, in your file.</p>";
        return Html.If(
            notes.Length > 0,
            $"""
            <details class="card" id="comments"><summary>{writers} left a note</summary>
            <p>Notes do not change the result. Add a rule below for any that should.</p>
            <ul class="sentences">{items}</ul>{Html.If(notes.Length > MostListed, rest)}</details>
            """
        );
    }

    [GeneratedRegex(
        @"\b(anything|should know|need to know|tell us|note|(other|additional|further) info\w*|special requests?|"
            + @"allerg\w+|dietary|remarques?|(an|be)merkung\w*|observaci\w+|opmerking\w*)\b"
    )]
    private static partial Regex Invitation();
}
