using System.Text.RegularExpressions;

namespace StableMatching.Formats.Tables;

/// <summary>What a column is good for in letters and lists.</summary>
internal enum ColumnPurpose
{
    Other,

    /// <summary>The participant's own name, whole or in part.</summary>
    Name,
    Surname,

    /// <summary>
    /// A number or code by which the participant is known, and which may be published in place of a name.
    /// </summary>
    Id,

    /// <summary>The name of a parent, to whom a letter is then addressed.</summary>
    ParentsName,
    Email,

    /// <summary>A postal address, or a line of one.</summary>
    Post,

    /// <summary>What a host is about, as a project's title is.</summary>
    Title,

    /// <summary>Where, when or with whom.</summary>
    Arrangement,
}

/// <summary>Tells a column's purpose from its header and its first cells.</summary>
internal static partial class ColumnPurposes
{
    public static ColumnPurpose Of(string header, IReadOnlyCollection<string> sample)
    {
        var words = HeaderWords.Spaced(header);
        var isName = HeaderWords.MeansName(header);
        return words switch
        {
            _ when sample.Count(CellWords.IsAddress) * 2 > sample.Count || Email().IsMatch(words) => sample.All(cell =>
                CellWords.MeansYes(cell) || CellWords.MeansNo(cell)
            )
            && sample.Count > 0
                ? ColumnPurpose.Other
                : ColumnPurpose.Email,
            _ when HeaderWords.MeansAnswerRecord(header) && !Arrangement().IsMatch(words) => ColumnPurpose.Other,
            _ when Post().IsMatch(words) => ColumnPurpose.Post,
            _ when Parent().Match(words) is { Success: true } parent => isName || parent.Length == words.Length
                ? ColumnPurpose.ParentsName
                : ColumnPurpose.Other,
            _ when Id().IsMatch(words) && sample.All(IsNumbered) => ColumnPurpose.Id,
            _ when Title().IsMatch(words) => ColumnPurpose.Title,
            _ when Arrangement().IsMatch(words) => ColumnPurpose.Arrangement,
            _ when !isName || HeaderWords.MeansOtherPerson(header) || NotOwnName().IsMatch(words) =>
                ColumnPurpose.Other,
            _ => Surname().IsMatch(words) ? ColumnPurpose.Surname : ColumnPurpose.Name,
        };
    }

    public static bool IsAddress(ColumnPurpose purpose) => purpose is ColumnPurpose.Email or ColumnPurpose.Post;

    /// <summary>Whether the column is about a parent, as "Parent's email" is.</summary>
    public static bool IsParents(string header) => Parent().IsMatch(HeaderWords.Spaced(header));

    /// <summary>Whether nobody would be addressed by this name, such as 2026001, P14 or an e-mail address.</summary>
    public static bool IsCode(string name) => name.Any(char.IsDigit) || CellWords.IsAddress(name);

    /// <summary>Whether a name is a code that does not give away whose it is, as an e-mail address does.</summary>
    public static bool IsNumbered(string name) =>
        name.Count(char.IsDigit) * 2 >= name.Length && !CellWords.IsAddress(name);

    [GeneratedRegex(
        @"^(pupil|student|child|applicant|application|candidate|staff|employee|member|roll) (id|number|no\.?)$"
    )]
    private static partial Regex Id();

    [GeneratedRegex(@"\b(e ?-?mail|mail|courriel|correo)\b")]
    private static partial Regex Email();

    [GeneratedRegex(
        @"\b(address|adresse|anschrift|street|stra(ss|ß)e|town|city|county|post ?code|postal|zip|plz|direcci[oó]n)\b"
    )]
    private static partial Regex Post();

    [GeneratedRegex(@"\b(parent|guardian|carer|mother|father)s?\b(( or | ?/ ?| )(guardian|carer)s?\b)?")]
    private static partial Regex Parent();

    [GeneratedRegex(@"\b(title|titel|titre|t[ií]tulo|topic|thema)\b")]
    private static partial Regex Title();

    [GeneratedRegex(
        @"^(start |end )?(time|day|date|when|where)$|\b(room|raum|salle|venue|location|building|teachers?|leaders?|"
            + @"led by|run by|tutors?|instructors?|coach|supervisors?|advis[eo]rs?|lecturers?)\b"
    )]
    private static partial Regex Arrangement();

    [GeneratedRegex(
        @"\b(user ?name|file ?name|nickname|class|form|group|team|house|manager|sibling|current|previous)\b"
    )]
    private static partial Regex NotOwnName();

    [GeneratedRegex(@"\b(surname|last ?name|family name|nachname)\b")]
    private static partial Regex Surname();
}
