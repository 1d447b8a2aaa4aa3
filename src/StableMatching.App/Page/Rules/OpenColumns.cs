using System.Text.RegularExpressions;

namespace StableMatching.App;

/// <summary>
/// Asks about each column that looks as if it should count, until it is used or the organiser says that it is not to
/// be.
/// </summary>
internal sealed partial class OpenColumns(Visit visit)
{
    private readonly Reading? answers = OtherColumns.AnswersOf(visit);

    /// <summary>For the Files step, where an open assumption may be asking the same already.</summary>
    public FileQuestion[] BesideAssumptions() => Questions(visit.Loaded.Assumptions);

    /// <summary>For the later steps. Empty if nothing is open.</summary>
    public Html Show()
    {
        var questions = Questions(visit.Loaded.Assumptions.Where(each => visit.State.Confirmed.Contains(each.Key)));
        return Html.If(
            questions.Length > 0,
            $"""
            <div class="verdict ask" id="open-columns">
            <p class="headline">{Wording.Count(
                questions.Length,
                "column is",
                "columns are"
            )} not used. Is that right?</p>
            <ul class="questions">{Html.Each(questions.Index(), each => each.Item.Show(each.Index))}</ul></div>
            """
        );
    }

    private static string KeyOf(string header) => $"{Wording.Quote(header)} does not count";

    private static string OrderOf(PriorityRequest request) =>
        request.Kind switch
        {
            PriorityKind.Lowest => ", with the lowest first",
            PriorityKind.Highest => ", with the highest first",
            PriorityKind.Categories => $", in the order {string.Join(", ", request.Categories)}",
            _ => "",
        };

    private static FileQuestion Question(string header, string text, string remark, string yes) =>
        new(text, remark, Controls.Button("No", Visit.Address("confirm", ("assumption", KeyOf(header))))) { Yes = yes };

    private FileQuestion[] Questions(IEnumerable<Assumption> asked) =>
        answers is null ? [] : [.. PrioritiesEditor.Suits(visit) ? Priorities(answers, asked) : Genders()];

    private bool IsOpen(string header) => !visit.State.Confirmed.Contains(KeyOf(header));

    private IEnumerable<FileQuestion> Priorities(Reading reading, IEnumerable<Assumption> asked)
    {
        var list = new PriorityList(visit);
        var covered = asked.Where(each => each.Code == "no-shared-order").SelectMany(each => each.Cells).ToHashSet();
        bool IsSettled(int column) =>
            reading.IgnoredColumns.Contains(column) || covered.Contains(reading.Table.PlaceOf(null, column));
        return from request in list.Offers
            let header = list.HeaderOf(request)
            where Priority().IsMatch(HeaderWords.Spaced(header)) && IsOpen(header)
            where list.ColumnOf(request)?.Columns.Any(IsSettled) != true
            select Question(
                header,
                $"Does {Wording.Quote(header)} give priority{OrderOf(request)}?",
                "Until you say yes, it is not used. Priorities can be turned and put in order under Rules.",
                Visit.Address("add-priority", ("column", request.Column))
            );
    }

    private IEnumerable<FileQuestion> Genders() =>
        from header in visit.Loaded.Market.IsRoommates ? RulesEditor.ColumnsToAgreeIn(visit) : []
        where Gender().IsMatch(HeaderWords.Spaced(header)) && IsOpen(header)
        select Question(
            header,
            $"Must both in a pair have the same {Wording.Quote(header)}?",
            "Until you say yes, it is not used, and pairs may be mixed.",
            Visit.Address(RulesEditor.SameForm, ("column", header))
        );

    [GeneratedRegex(
        @"\b(siblings?|brothers?|sisters?|catchment|feeder|distances?|km|miles|grades?|gpa|scores?|merit|priorit\w+|"
            + @"looked after|in care|ehcp|pupil premium|seniority|geschwister\w*|entfernung|fratrie|moyenne|"
            + @"hermanos?)\b"
    )]
    private static partial Regex Priority();

    [GeneratedRegex(@"\b(gender|sex|sexe|sexo|sesso|g[eé]nero|geschlecht|geslacht|(boy|male) (or )?(girl|female))\b")]
    private static partial Regex Gender();
}
