using System.Security.Cryptography;
using System.Text;

namespace StableMatching.App;

/// <summary>
/// Stands for a result that was shown and may not come again. The session may lose it, and search afresh.
/// </summary>
/// <param name="Run">Stands for all that the result depends on.</param>
/// <param name="Pairs">Stands for its pairs.</param>
internal sealed record SeenResult(string Run, string Pairs)
{
    private const string Differs = "The search had to be run again, and gave other pairs than those that you saw.";

    public static SeenResult Of(Visit visit, SolvedMarket solved)
    {
        var pairs = solved.Shown?.Placements.Select(each => $"{each.Applicant},{each.Host},{each.Detail}");
        return new(Digest(visit.KeyOfRun(visit.State)), Digest(string.Join(' ', pairs ?? [])));
    }

    /// <exception cref="InvalidInputException">The same run had other pairs when it was shown.</exception>
    public static SolvedMarket Checked(Visit visit, SolvedMarket solved) =>
        visit.State.Seen is { } seen && Of(visit, solved) is var now && now.Run == seen.Run && now != seen
            ? throw new InvalidInputException(Fault.Of($"{Differs} Go to Result, check them, and try again."))
            : solved;

    /// <summary>
    /// The state that is about to be drawn, with its result noted. Pairs that differ by chance lead back to the result.
    /// </summary>
    /// <returns>Also what the user must be told, if anything.</returns>
    public static (PageState State, string? Notice) Noting(Visit visit)
    {
        var state = visit.State;
        var usesResult = state is { Step: StepName.Result } or { Step: StepName.Send, Baseline: null };
        if (!usesResult || visit.TryRun(state) is not { } solved)
        {
            return (state, null);
        }

        var mayNotRepeat = Preview.IsCutShort(solved);
        if (state.Seen is null && !mayNotRepeat)
        {
            return (state, null);
        }

        var now = Of(visit, solved);
        var noted = state with { Seen = mayNotRepeat ? now : null };
        var isUnexpected = state.Seen?.Run == now.Run || (mayNotRepeat && state.Step == StepName.Send);
        return isUnexpected && state.Seen is { } seen && seen.Pairs != now.Pairs
            ? (noted with { Step = StepName.Result }, $"{Differs} Check them before you send anything.")
            : (noted, null);
    }

    private static string Digest(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
