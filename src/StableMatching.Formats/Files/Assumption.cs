using System.Runtime.CompilerServices;

namespace StableMatching.Formats.Files;

/// <summary>A guess that does not stop the reading, but that the user must see.</summary>
/// <param name="Place">What it is about.</param>
/// <param name="Claim">What is taken to be so. It follows "that", and quotes the header or cell.</param>
/// <param name="Remedy">A sentence that says how to read the input otherwise.</param>
/// <param name="Factory">The member that made it.</param>
internal sealed record Assumption(Place Place, string Claim, Phrase Remedy, [CallerMemberName] string Factory = "")
{
    /// <summary>Its kind, such as <c>row-is-header</c>.</summary>
    public string Code => Keywords.Of(Factory);

    /// <summary>What a user who agrees with it agrees with. It stays when other settings change its remedy.</summary>
    public string Key => $"{Claim} ({Place})";

    /// <summary>As a note, for the record.</summary>
    public Phrase ConfirmedSentence => $"Assumed that {Key}, which the organiser confirmed.";

    /// <summary>The cells, rows or columns that it is about, each of which a front end may offer to correct.</summary>
    public IReadOnlyList<Place> Cells { get; init; } = [];

    /// <summary>The texts that the other answers speak of.</summary>
    public IReadOnlyList<string> Alternatives { get; init; } = [];

    public Phrase Sentence => ($"Assumed that {Claim} ({Place}). " + Remedy).AsAssumption();

    /// <summary>The same doubt, for a user who wants no guesses.</summary>
    public Problem NotCertain() =>
        Fault.At(
            Place,
            $"it is not certain that {Claim}. "
                + Remedy
                + " If it is so, state it, or leave out "
                + ReadSettings.Strict.Unset
                + ".",
            [("claim", Claim)]
        );
}
