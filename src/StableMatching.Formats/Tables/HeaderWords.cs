using System.Text.RegularExpressions;

namespace StableMatching.Formats.Tables;

/// <summary>What a header hints at. Content decides a layout; these settle only what content cannot.</summary>
internal static partial class HeaderWords
{
    public static bool MeansCapacity(string header) =>
        (MeansSeats(header) || (Limit().IsMatch(Spaced(header)) && !MeasuresOtherThing(header)))
        && !Minimum().IsMatch(Spaced(header))
        && !MeansTaken(header);

    /// <summary>A count of the seats that are gone already.</summary>
    public static bool MeansTaken(string header) => Taken().IsMatch(Spaced(header));

    /// <summary>A word for capacity that means nothing else, as "max" and "size" may.</summary>
    public static bool MeansSeats(string header) => Seats().IsMatch(Spaced(header));

    /// <summary>A count of people, such as "Students" or "People needed".</summary>
    public static bool MeansHeadcount(string header) =>
        Headcount().IsMatch(Spaced(header)) && !MeasuresOtherThing(header);

    public static bool MeansMinimum(string header) =>
        Minimum().IsMatch(Spaced(header)) && (MeansSeats(header) || !MeasuresOtherThing(header));

    /// <summary>A minimum with no word that could make it the minimum of something else.</summary>
    public static bool IsPlainMinimum(string header) =>
        Minimum().Replace(Spaced(header), "").Trim() is var rest
        && (rest.Length == 0 || MeansCapacity(rest) || MeansHeadcount(rest) || rest is "bound" or "number");

    public static bool MeansChoice(string header) =>
        RecentHeader.Of(header).MeansChoice ??= Choice().IsMatch(Spaced(header));

    public static bool MeansRank(string header) => Rank().IsMatch(Spaced(header));

    /// <summary>A question that asks for things to be put in order.</summary>
    public static bool AsksForOrder(string header) => Ordering().IsMatch(Spaced(header));

    public static bool MeansScore(string header) => Score().IsMatch(Spaced(header));

    /// <summary>The header orders people, but does not say which way.</summary>
    public static bool MeansMerit(string header) => Merit().IsMatch(Spaced(header));

    /// <summary>The side that a sheet's name or a header speaks of, if it speaks of just one.</summary>
    public static Side? SideOf(string header) =>
        (Applicant().IsMatch(header), Host().IsMatch(header)) switch
        {
            (true, false) => Side.Applicants,
            (false, true) => Side.Hosts,
            _ => null,
        };

    /// <summary>The whole text is a word for something that has several hosts under it.</summary>
    public static bool MeansGroup(string header) => Group().IsMatch(Spaced(header));

    public static bool MeansCouples(string text) =>
        Spaced(text).Split(' ', '-', '_').Any(word => word is "couple" or "couples") && SideOf(text) is null;

    public static bool MeansName(string header) => Name().IsMatch(Spaced(header));

    public static bool MeansId(string header) => Id().IsMatch(Spaced(header));

    /// <summary>The whole text is a label such as "Name" or "Student ID", which nobody is called.</summary>
    public static bool IsLabel(string text) => RecentHeader.Of(text).IsLabel ??= Label().IsMatch(Spaced(text));

    /// <summary>A label, or a word for a choice.</summary>
    public static bool IsHeading(string text) => IsLabel(text) || MeansChoice(text);

    /// <summary>The header says that the names below it are this side's.</summary>
    public static bool NamesSide(string header, Side side) =>
        IsLabel(header) && (SideOf(header) is { } named ? named == side : MeansName(header));

    /// <summary>A step in a list that is named and not numbered.</summary>
    public static bool MeansTier(string header) => MeansChoice(header) || Tier().IsMatch(Spaced(header));

    public static bool MeansRemark(string header) => Remark().IsMatch(Spaced(header)) && !MeansChoice(header);

    /// <summary>A choice that comes after another.</summary>
    public static bool MeansBackup(string header) => Backup().IsMatch(Spaced(header));

    /// <summary>A question about what someone does not want, or has already.</summary>
    public static bool MeansNoChoice(string header) =>
        NoChoice().IsMatch(Spaced(header)) && !MeansBackup(header) && !Condition().IsMatch(Spaced(header));

    /// <summary>Of those, one that plainly asks what is refused.</summary>
    public static bool MeansRefusal(string header) =>
        Refusal().IsMatch(Spaced(header)) && MeansNoChoice(header) && !AsksForOrder(header);

    /// <summary>The whole text is a word for an order of merit, such as "Exam score".</summary>
    public static bool IsPlainMerit(string header) => PlainMerit().IsMatch(Spaced(header));

    /// <summary>Where someone is to go.</summary>
    public static bool MeansResult(string header) => Result().IsMatch(Spaced(header));

    /// <summary>The bottom of a ranking, or what is refused.</summary>
    public static bool MeansLeast(string header) => Least().IsMatch(Spaced(header));

    /// <summary>A question with tick boxes, whose answers come in the form's own order.</summary>
    public static bool MeansTicks(string header) => Ticks().IsMatch(Spaced(header));

    /// <summary>A question put to the participant, and so not a fact that others have settled.</summary>
    public static bool IsQuestion(string header) =>
        header.Contains('?', StringComparison.Ordinal) || Addressed().IsMatch(Spaced(header));

    /// <summary>The column is about someone other than the participant.</summary>
    public static bool MeansOtherPerson(string header) => OtherPerson().IsMatch(Spaced(header));

    /// <summary>A room, a class or a year, which many people share.</summary>
    public static bool MeansPlaceOrTime(string header) =>
        Spaced(header)
            .Split(' ')
            .Any(word => word is "room" or "class" or "group" or "year" or "birth" or "zip" or "postcode");

    /// <summary>What a form records about the answer itself.</summary>
    public static bool MeansAnswerRecord(string header) => AnswerRecord().IsMatch(Spaced(header));

    /// <summary>What SurveyMonkey writes under a question that has one column.</summary>
    public static bool IsFiller(string header) => header is "Response" or "Open-Ended Response";

    /// <summary>The text has a word that headers use.</summary>
    public static bool IsFamiliar(string text) =>
        RecentHeader.Of(text).IsFamiliar ??=
            IsLabel(text)
            || MeansName(text)
            || MeansTier(text)
            || MeansCapacity(text)
            || MeansId(text)
            || MeansScore(text)
            || MeansRemark(text)
            || MeansOtherNumber(text)
            || MeansHeadcount(text)
            || Ordinals.Parse(text) is not null;

    /// <summary>A number that is plainly something other than a capacity or a choice.</summary>
    public static bool MeansOtherNumber(string header) => MeansId(header) || OtherNumber().IsMatch(Spaced(header));

    /// <summary>"numberOfPos" and "max_size" as lower-case words.</summary>
    public static string Spaced(string header) =>
        RecentHeader.Of(header).Spaced ??= WithSpaces(header).Trim().ToLowerInvariant();

    /// <summary>The header speaks of an age, a price or the like, and so not of a number of people.</summary>
    public static bool MeasuresOtherThing(string header) =>
        OtherQuantity().IsMatch(Spaced(header)) || MeansScore(header) || MeansMerit(header);

    private static string WithSpaces(string header) =>
        Ordinals.PlainChoice(header) is null ? WordBreak().Replace(header, " ") : header;

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})|[\W_]+")]
    private static partial Regex WordBreak();

    [GeneratedRegex(
        @"\b(capacit\w*|kapazit\w*|capacidade?|seats?|places|quota|slots|spots|spaces|positions|posts|vacanc\w+|"
            + @"openings|intake|plätze|plazas|cupos|vagas|posti|plaatsen|мест[оа]?)\b|定員|名[额額]|容量"
    )]
    private static partial Regex Seats();

    [GeneratedRegex(@"\b(cap|pos|max|maximum|upper|limit|size|how many)\b|最[大多]")]
    private static partial Regex Limit();

    [GeneratedRegex(
        @"\b(students|pupils|participants|people|persons|children|kids|mentees|residents|interns|volunteers|"
            + @"applicants|members|beds|teilnehmer\w*)\b|人数"
    )]
    private static partial Regex Headcount();

    [GeneratedRegex(
        @"\b(ages?|alter|edad|year|fee|cost|price|salary|budget|distance|km|miles|hours?|minutes|days?|weeks?|"
            + @"duration|credits?|ects|level|height|m2|m²|sq)\b"
    )]
    private static partial Regex OtherQuantity();

    [GeneratedRegex(
        @"\b(next|then|back ?ups?|reserve|alternat\w+|fallback|runner|otherwise|ersatz\w*|suppl[eé]\w+)\d*\b"
    )]
    private static partial Regex Backup();

    [GeneratedRegex(
        @"\b(not|never|avoid\w*|refuse\w*|veto\w*|exclu\w+|dislike\w*|unwanted|(don|wouldn|can|won) t|cannot|nicht|"
            + @"banned|blacklist\w*|now|current\w*|present|previous\w*|prior|already|last (year|term|time)|"
            + @"siblings?|assigned|allocated)\b"
    )]
    private static partial Regex NoChoice();

    [GeneratedRegex(@"\b(rank\w*|in order|order (of|the|them|these)|^order$|best first|classe(z|ment)|reihenfolge)\b")]
    private static partial Regex Ordering();

    [GeneratedRegex(
        @"\b(you (not|never)|rather not|avoid\w*|refuse\w*|veto\w*|exclu\w+|banned|blacklist\w*|unwanted|"
            + @"dislike\w*|cannot|can t)\b"
    )]
    private static partial Regex Refusal();

    [GeneratedRegex(@"\b(taken|filled|used|booked|occupied)\b")]
    private static partial Regex Taken();

    [GeneratedRegex(
        @"^((exam|test|total|final|overall|entrance|admission|merit|class|student|applicant) )?"
            + @"(rank(ing)?|rang|order|position|scores?|marks?|gpa|points|punkte|puntos|puntaje|punteggio)$"
    )]
    private static partial Regex PlainMerit();

    [GeneratedRegex(@"\b(new|next|allocat\w+|assign\w+|placed|placement|given|offer\w*|result|final|matched)\b")]
    private static partial Regex Result();

    [GeneratedRegex(@"\b(if|unless)\b")]
    private static partial Regex Condition();

    [GeneratedRegex(@"\b(least|worst)\b")]
    private static partial Regex Least();

    [GeneratedRegex(
        @"\b(tick|check ?box\w*|boxes|all that apply|(select|check|choose) all|(any|no particular) order)\b"
    )]
    private static partial Regex Ticks();

    [GeneratedRegex(@"\b(you|your\w*|my|self|rate)\b")]
    private static partial Regex Addressed();

    [GeneratedRegex(
        @"\b(parents?|guardians?|carers?|mother|father|teachers?|contact|emergency|friends?|partners?|eltern\w*)\b"
    )]
    private static partial Regex OtherPerson();

    [GeneratedRegex(
        @"\b(response|respondent|submission|submitted|entry|record\w*|duration|token|seed|ip|network|collector|"
            + @"last page|progress|finished|status|location|channel|language|browser|time\w*)\b"
    )]
    private static partial Regex AnswerRecord();

    [GeneratedRegex(
        @"\b(top|best|next|then|last|back ?up|reserve|alternat\w+|fallback|love|great|good|ok|okay|fine|acceptable)\b"
    )]
    private static partial Regex Tier();

    [GeneratedRegex(@"\b(comment\w*|kommentar\w*|comentarios?|remarks?|notes|feedback|reasons?|why|anything else)\b")]
    private static partial Regex Remark();

    [GeneratedRegex(@"\b(min|minimum|lower|at least)\b|最[少小]")]
    private static partial Regex Minimum();

    [GeneratedRegex(
        @"\b(choices?|pref\w*|rank\w*|rol|wish\w*|favou?rite|picks?|choix|vœux?|voeux?|"
            + @"\w*wunsch|\w*wahl|opci[oó]n|op[cç][aã]o|scelta|\w*keuze|voorkeur)\d*\b|志愿|志願|希望|志望"
    )]
    private static partial Regex Choice();

    [GeneratedRegex(@"\b(rank\w*|rang\w*|order|ordre|orden|position|choice|reihenfolge|classement)\b")]
    private static partial Regex Rank();

    [GeneratedRegex(
        @"\b(scores?|points?|ratings?|rate|utility|weight|gpa|marks?|bid|stars|punkte|puntos|puntaje|punteggio)\b"
    )]
    private static partial Regex Score();

    [GeneratedRegex(@"\b(priority|merit|grade|average|result|priorit[éäa]t?|moyenne)\b")]
    private static partial Regex Merit();

    [GeneratedRegex(
        "applicant|student|resident|mentee|candidate|proposer|pupil|child|doctor|intern",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Applicant();

    [GeneratedRegex(
        "host|school|hospital|program|project|mentor|college|receiver|supervisor|employer|compan",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Host();

    [GeneratedRegex(
        @"^(project )?(group|supervisor|lecturer|advis[eo]r|professor|hospital|department)s?( (name|id|code))?$"
    )]
    private static partial Regex Group();

    [GeneratedRegex(@"\b(\w*name|nom|nombre|nome|naam|namn|navn)\b")]
    private static partial Regex Name();

    [GeneratedRegex(
        @"\b(id|identifier|code|matric\w*|matrikel\w*|username|(student|staff|employee|candidate|roll) (number|no))\b"
    )]
    private static partial Regex Id();

    [GeneratedRegex(
        @"^( ?(full|your|name|names|id|code|applicant|host|student|resident|mentee|mentor|"
            + @"school|hospital|programme|program|project|person|participant|candidate|supervisor|pupil)s?){1,4}$"
    )]
    private static partial Regex Label();

    [GeneratedRegex(
        @"\b(age|year|phone|tel|zip|postcode|room|floor|row|duration|progress|status|"
            + @"total|sum|count|average|fee|cost|price)\b|"
            + @"^(no|nr|index|day|week|period|term|semester|level|credits?|ects|hours|lab|building|raum|salle|"
            + @"aula|sala)$"
    )]
    private static partial Regex OtherNumber();
}
