namespace StableMatching.App;

/// <summary>Withdraws people, and adds late ones. Any step whose files can be read may show it.</summary>
internal static class PeopleEditor
{
    private const string WithdrawingForm = "withdraw";

    private static readonly NamePicker Applicants = new("people", Side.Applicants);

    public static Dictionary<string, Func<Visit, PageState>> Actions =>
        new()
        {
            [WithdrawingForm] = visit => RuleList.AddOut(visit, WithdrawingForm, Side.Applicants),
            [LateForm.Name] = visit => LateForm.For(visit)?.Add() ?? visit.State,
            ["add-silent"] = LatePeople.AddSilent,
            ["remove-late"] = LatePeople.Remove,
        };

    public static bool Suits(Visit visit) => RulesEditor.Suits(visit);

    public static Html Show(Visit visit)
    {
        if (!Suits(visit))
        {
            return Html.Empty;
        }

        var applicant = visit.Nouns.Applicant;
        bool IsWithdrawal(Rule rule) => rule.Kind == RuleKind.Out && !RuleSentences.IsOfHost(rule, visit.Loaded.Market);
        var box = Applicants.Box(visit, WithdrawingForm, "who", $"{applicant.CapitalOne} who has withdrawn");
        return $"""
            <div id="people-editor">{RuleList.Show(visit, "people", IsWithdrawal)}{LatePeople.Show(visit)}
            {RulesEditor.Form(visit, WithdrawingForm, $"Withdraw {applicant.WithArticle}", box, "Withdraw")}
            {Html.Maybe(LateForm.For(visit), form => form.Show())}{Applicants.List(visit)}</div>
            """;
    }
}
