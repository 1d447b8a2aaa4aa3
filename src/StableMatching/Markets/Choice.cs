namespace StableMatching;

/// <summary>One step of a preference list: a name, or several names that are tied. A string converts to it.</summary>
public sealed class Choice
{
    private Choice(string[] names) => Names = names;

    internal IReadOnlyList<string> Names { get; }

    /// <summary>A choice of one name.</summary>
    /// <param name="name">A participant of the other side.</param>
    public static implicit operator Choice(string name) => new([name]);

    /// <summary>Names that are equally good.</summary>
    /// <param name="names">Participants of the other side.</param>
    public static Choice Tie(params IEnumerable<string> names) => new([.. names]);
}
