namespace StableMatching.App;

/// <summary>The parts of a question, as messages speak of them.</summary>
internal static class QuestionSettings
{
    public static readonly SettingName Who = new("who", "Question.Who");
    public static readonly SettingName Side = new("side", "Question.Side");
    public static readonly SettingName With = new("with", "Question.With");
    public static readonly SettingName All = new("all", "Question.All");
    public static readonly SettingName ShowPositions = new("show-positions", "Question.ShowPositions");
    public static readonly SettingName ChangedOnly = new("changed-only", "Question.ChangedOnly");
    public static readonly SettingName WaitingLists = new("waiting-lists", "Question.WaitingLists");
    public static readonly SettingName CutOffs = new("cut-offs", "Question.CutOffs");
    public static readonly SettingName Draws = new("draws", "Question.Draws");
    public static readonly SettingName Algorithm = new("algorithm", "algorithm");
}
