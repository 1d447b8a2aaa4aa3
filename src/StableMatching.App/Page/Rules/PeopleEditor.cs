namespace StableMatching.App;

/// <summary>Withdraws people. Any step whose files can be read may show it.</summary>
internal static class PeopleEditor
{
    private const string WithdrawingForm = "withdraw";

    private static readonly NamePicker Applicants = new("people", Side.Applicants);

    public static Dictionary<string, Func<Visit, PageState>> Actions =>
        new() { [WithdrawingForm] = visit => RuleList.AddOut(visit, WithdrawingForm, Side.Applicants) };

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
            <div id="people-editor">{RuleList.Show(visit, "people", IsWithdrawal)}
            {RulesEditor.Form(visit, WithdrawingForm, $"Withdraw {applicant.WithArticle}", box, "Withdraw")}
            {Applicants.List(visit)}</div>
            """;
    }
}
