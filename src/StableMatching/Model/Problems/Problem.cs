using System.Collections.ObjectModel;

namespace StableMatching;

/// <summary>One thing that is wrong with the input. Two are equal if their places and messages are.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Message">
/// What is wrong, and how to mend it, for a C# caller. The wording may change between releases.
/// </param>
public sealed partial record Problem(Place Place, string Message)
{
    /// <summary>The kind of problem, such as <c>unknown-name</c>. It stays the same when the wording changes.</summary>
    public string Code { get; internal init; } = "";

    /// <summary>The names and numbers that the message speaks of.</summary>
    public IReadOnlyDictionary<string, string> Facts { get; internal init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The settings that the message offers as a way out, in its order.</summary>
    public IReadOnlyList<Remedy> Remedies => [.. Words.Remedies];

    /// <summary>Of a name that is unknown, all that it could have been. Otherwise null.</summary>
    internal IReadOnlyList<string>? KnownNames { get; init; }

    /// <summary>The message with its remedies. A copy that was given another message has none.</summary>
    internal Phrase Words
    {
        get => field?.ToString() == Message ? field! : Message;
        init;
    }

    /// <summary>The message, with each setting named as your own interface names it.</summary>
    /// <param name="naming">Gives the words for a remedy.</param>
    public string Describe(Func<Remedy, string> naming)
    {
        ArgumentNullException.ThrowIfNull(naming);
        return Words.Worded(naming);
    }

    /// <inheritdoc/>
    public bool Equals(Problem? other) => other is not null && Place == other.Place && Message == other.Message;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Place, Message);
}
