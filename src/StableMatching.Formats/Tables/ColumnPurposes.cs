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
    /// <summary>Forms use these for one another, as in "Applicant ID" beside "Student name".</summary>
    private static readonly string[] ApplicantWords =
    [
        "applicant",
        "candidate",
        "child",
        "participant",
        "person",
        "pupil",
        "student",
    ];

    /// <summary><paramref name="own"/> is what those whom the table lists are called.</summary>
    public static ColumnPurpose Of(string header, IReadOnlyCollection<string> sample, Noun own)
    {
        var words = WithoutOwner(HeaderWords.Spaced(header), own);
        return KindOf(header, sample) switch
        {
            not ColumnPurpose.Email when OwnName().IsMatch(words) => Surname().IsMatch(words)
                ? ColumnPurpose.Surname
                : ColumnPurpose.Name,
            var kind when IsAddress(kind) && IsSomeoneElses(words) => ColumnPurpose.Other,
            var kind => kind,
        };
    }

    /// <summary>What the column holds, whoever it is about.</summary>
    public static ColumnPurpose KindOf(string header, IReadOnlyCollection<string> sample)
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
            _ => ColumnPurpose.Other,
        };
    }

    public static bool IsAddress(ColumnPurpose purpose) => purpose is ColumnPurpose.Email or ColumnPurpose.Post;

    /// <summary>Whether the column is about a parent, as "Parent's email" is.</summary>
    public static bool IsParents(string header) => Parent().IsMatch(HeaderWords.Spaced(header));

    /// <summary>Whether nobody would be addressed by this name, such as 2026001, P14 or an e-mail address.</summary>
    public static bool IsCode(string name) => name.Any(char.IsDigit) || CellWords.IsAddress(name);

    /// <summary>One name with a digit, such as "Year 7 Chess", does not make a side one of codes.</summary>
    public static bool AreCodes(IEnumerable<string> names) => names.All(IsCode);

    /// <summary>Whether a name is a code that does not give away whose it is, as an e-mail address does.</summary>
    public static bool IsNumbered(string name) =>
        name.Count(char.IsDigit) * 2 >= name.Length && !CellWords.IsAddress(name);

    /// <summary>A parent's address is where to write, and so is a plain "Contact email".</summary>
    private static bool IsSomeoneElses(string words) =>
        !Parent().IsMatch(words)
        && words
            .Split(' ')
            .Any(word =>
                !Reachable().IsMatch(word) && (HeaderWords.MeansOtherPerson(word) || ThirdParty().IsMatch(word))
            );

    /// <summary>The header's words, less those that say that it is the participant's own.</summary>
    private static string WithoutOwner(string words, Noun own)
    {
        string[] owners = ApplicantWords.Contains(own.One) ? ApplicantWords : [own.One];
        var telling = Filler().Replace(words, " ").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', telling.Where(word => !owners.Contains(word)));
    }

    [GeneratedRegex(@"\b(what|is|please|enter|your|the|of|s)\b|\W")]
    private static partial Regex Filler();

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

    [GeneratedRegex(@"^(contact|eltern\w*)$")]
    private static partial Regex Reachable();

    [GeneratedRegex(
        @"^(tutor|supervisor|advis[eo]r|mentor|manager|leader|instructor|lecturer|coach|referee|organi[sz]er|"
            + @"employer|sponsor|sibling|spouse|roommate|kin)s?$"
    )]
    private static partial Regex ThirdParty();

    [GeneratedRegex(@"\b(title|titel|titre|t[ií]tulo|topic|thema)\b")]
    private static partial Regex Title();

    [GeneratedRegex(
        @"^(start |end )?(time|day|date|when|where)$|\b(room|raum|salle|venue|location|building|teachers?|leaders?|"
            + @"led by|run by|tutors?|instructors?|coach|supervisors?|advis[eo]rs?|lecturers?)\b"
    )]
    private static partial Regex Arrangement();

    [GeneratedRegex(
        @"^((full|first|given|last|family|first and last) ?)?names?$|"
            + @"^(forenames?|surname|vorname|nachname|nom|nombre|nome|naam|namn|navn)$"
    )]
    private static partial Regex OwnName();

    [GeneratedRegex(@"\b(surname|last ?name|family name|nachname)\b")]
    private static partial Regex Surname();
}
