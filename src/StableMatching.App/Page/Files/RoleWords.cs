namespace StableMatching.App;

/// <summary>What files hold, in the organiser's nouns.</summary>
internal static class RoleWords
{
    public static string Label(Role role, Nouns nouns) =>
        role switch
        {
            Role.Applicants => $"{nouns.Applicant.CapitalMany} and their choices",
            Role.Hosts when nouns.OfRoommates => "Places to choose from",
            Role.Hosts => nouns.Host.CapitalMany,
            Role.Capacities => "Numbers of seats only",
            Role.Groups when nouns.FoundGroup is { } group => $"{group.CapitalMany} and their limits",
            Role.Groups => "Shared limits, such as supervisors'",
            Role.Couples => "Couples and their joint choices",
            Role.Add => "Late answers",
            Role.Roll => $"The full list of {nouns.Applicant.Many}",
            Role.Rules => "Rules",
            Role.Never => "Pairs that must never be",
            Role.Corrections => "Corrections",
            Role.Since => "An earlier result, to compare with",
            _ => "An earlier result, whose places are kept",
        };
}
