namespace StableMatching.App;

/// <summary>
/// Words the problems that are really questions. Their own messages spell out settings, which here are buttons.
/// </summary>
internal sealed class ProblemWords(FilesAsRead files)
{
    private Noun Applicant => files.Nouns.Applicant;

    private Noun Host => files.Nouns.Host;

    /// <summary>Any other problem keeps its own message.</summary>
    public string Of(Problem problem) =>
        Wording.Capital(
            OfLists(problem) ?? OfNumbers(problem) ?? OfNames(problem) ?? OfTables(problem) ?? files.Word(problem)
        );

    private static string Quoted(Problem problem, string fact) => Wording.Quote(problem.Facts[fact]);

    private string? OfLists(Problem problem)
    {
        var column = files.ColumnNaming(problem.Place);
        var columns = problem.Facts.GetValueOrDefault("columns");
        return problem.Code switch
        {
            "no-preferences" => "No choices were found in this table, because no column has names from the other. "
                + "Check what each file holds, or say where the names and the choices are.",
            "numbers-between-choices" =>
                $"The numbers in {column} stand between choices, and may put them in order. Which are the choices?",
            "several-sets-of-choices" => $"{columns} seem to be the same choice. Which columns hold the choices?",
            "column-may-not-be-choice" => $"Is {column} one of the choices?",
            "unclear-order-of-columns" =>
                $"{column} seems to be a later choice than the column after it. Which order is right?",
            "ranking-or-ticks" => "The names in each cell are always in the same order, as ticked boxes would be. "
                + "Are they liked equally, or is the first the best?",
            "list-or-other-fact" => $"{column} has names of {Applicant.Many}. Are they choices?",
            "several-whole-lists" => $"{columns} each hold a whole list. Which is the one to use?",
            "repeated-grid-column" => $"{Quoted(problem, "name")} heads more than one column. Which should be used?",
            "grid-of-words" => "The answers are words. Which is best, which next, and does one mean no?",
            "marks-may-refuse" =>
                $"The marks under {column} seem to mean no, and only marks that mean yes can be read. "
                    + "If they do mean no, replace the file with one that marks what is wanted.",
            "choices-may-refuse" => $"{column} seems to say what is not wanted. Does it hold the choices after all?",
            "list-may-run-backwards" => $"{column} seems to put the best last. Is the best first after all?",
            "several-ordering-columns" => $"The choices could be put in order by {columns}. Which is it?",
            "lists-name-no-applicant" =>
                $"{column} looks like a list of choices, but {Quoted(problem, "name")} is no {Applicant.One}'s name. "
                    + $"Are the {Applicant.OfMany} names in another column, or is this no list?",
            "doubtful-host-lists" => $"Are the {Host.OfMany} own choices in {columns}?",
            "choices-repeat-names" => $"{column} has the same numbers as the names. Is it one of the choices?",
            _ => null,
        };
    }

    private string? OfNumbers(Problem problem)
    {
        var column = files.ColumnNaming(problem.Place);
        var columns = problem.Facts.GetValueOrDefault("columns");
        return problem.Code switch
        {
            "capacities-or-choices" => $"Are the numbers in {column} seats, or first choices?",
            "numbers-may-be-capacities" or "capacities-repeat-names" => $"Are the numbers in {column} the seats?",
            "several-capacity-columns" => $"The seats could be in {columns}. Which is it?",
            "grid-of-ranks-or-scores" or "column-of-ranks-or-scores" =>
                "Are the numbers for the choices ranks, where 1 is best, or scores, where higher is better?",
            "order-or-ranks" =>
                "Do the numbers in each row name its choices in order, or do they rank or score the one above "
                    + "each column?",
            "unclear-shared-order" => $"Does {columns} decide which {Applicant.Many} go first?",
            "seats-on-applicants-side" =>
                $"This table is read as that of those who ask for places, but it has {column}, and the other has "
                    + "no seats. "
                    + "Are the two the wrong way round?",
            "row-may-hold-capacities" => $"{Quoted(problem, "name")} seems to be a row of seats. "
                + "Leave it out, and set the seats at the next step.",
            "groups-without-capacities" => $"Which column says how many each {files.Nouns.Group.One} can take?",
            "not-rank-or-score" => $"{Quoted(problem, "text")} is not clearly a number. What should it be?",
            "not-on-scale" => $"{Quoted(problem, "text")} is not among the words that were put in order.",
            "not-whole-number" =>
                $"{problem.Facts["owner"]} has {Quoted(problem, "text")} in {column}. Which whole number is meant?",
            "priority-needs-order" =>
                $"{Quoted(problem, "text")} is neither yes, no nor a known name. Who goes first by {column}?",
            _ => null,
        };
    }

    private string? OfNames(Problem problem) =>
        problem.Code switch
        {
            _ when Slip.IsOne(problem) => $"{Quoted(problem, "name")} is not a known name."
                + (problem.Facts.ContainsKey("nearest") ? $" Did you mean {Quoted(problem, "nearest")}?" : ""),
            "several-name-columns" => $"The names could be in {problem.Facts["columns"]}. Which is it?",
            "header-or-participant" => $"Is this row the header, or is {Quoted(problem, "name")} a name?",
            "namesakes" => $"{Quoted(problem, "name")} is here twice, with a different {Quoted(problem, "header")}. "
                + "Are they two, or one?",
            "repeated-participant"
            or "repeated-capacity"
            or "twice-on-roll" when Controls.MayCorrect(files, problem.Place) =>
                $"{Quoted(problem, "name")} is here twice. If they are two, change one name. If not, leave one out.",
            _ => null,
        };

    private string? OfTables(Problem problem) =>
        problem.Code switch
        {
            "only-one-table" => $"This is one table. If {Applicant.Many} choose among {Host.Many}, add the table of "
                + $"{Host.Many} above. Or do the people in it choose each other?",
            "too-many-sheets" or "no-sheets-go-together" or "rival-sheet" =>
                $"Which sheet has the {Applicant.Many}, and which the {Host.Many}?",
            "not-certain" =>
                $"You asked that nothing be assumed, and it is not certain that {files.Word(problem.Facts["claim"])}.",
            "unclear-code-page" => "The letters in this file could be of several alphabets. Which is its language?",
            "several-formats" =>
                "The numbers in this file could be read in more than one way. Which tool's format is it?",
            "unclear-sheet-of-people" => "Which sheet has the lists?",
            "alike-sheet" => $"This sheet has the same headers as {problem.Facts["sheets"]}. Should it be read too?",
            "more-applicants" =>
                $"This sheet seems to hold more {Applicant.Many}, under other headers. To include them, "
                    + "add it as a file of late answers. Otherwise, what is it?",
            "allocation-as-lists" => $"This sheet looks like an earlier result, and no other lists the {Host.Many}. "
                + "Add a table of them with their seats, unless this is that table.",
            "headings-differ" => "These sheets have different headers, so they cannot be read as one table.",
            "several-group-columns" =>
                $"Each {Host.One}'s {files.Nouns.Group.One} could be in {problem.Facts["columns"]}. Which is it?",
            "groups-without-hosts" => $"Which column says which {Host.Many} go with each {files.Nouns.Group.One}?",
            _ => null,
        };
}
