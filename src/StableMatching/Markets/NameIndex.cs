using System.Collections;

namespace StableMatching;

/// <summary>The names of one side, in order, and the way back from a name to its index.</summary>
internal sealed class NameIndex : IReadOnlyList<string>
{
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> indices = [];
    private ILookup<string, int>? lookalikes;

    public NameIndex()
    {
    }

    public NameIndex(IEnumerable<string> distinctNames)
    {
        foreach (var name in distinctNames)
        {
            TryAdd(name, out _);
        }
    }

    public int Count => names.Count;

    public string this[int index] => names[index];

    /// <summary>Adds a tidied name. If it is there already, returns false and the index that it has.</summary>
    public bool TryAdd(string name, out int index)
    {
        if (!indices.TryAdd(name, index = names.Count))
        {
            index = indices[name];
            return false;
        }

        names.Add(name);
        lookalikes = null;
        return true;
    }

    /// <summary>The index of exactly this name, or -1.</summary>
    public int IndexOf(string name) => indices.GetValueOrDefault(Spelling.Tidy(name), -1);

    /// <summary>The index of exactly this name, or else of the only name that looks like it, or -1.</summary>
    public int Find(string name) =>
        IndexOf(name) is >= 0 and var exact ? exact : Lookalikes(name) is [var only] ? only : -1;

    public bool IsAmbiguous(string name) => Lookalikes(name).Length > 1;

    /// <summary>Why <paramref name="name"/> was not found, as the end of a sentence, with the remedy.</summary>
    public string ExplainUnknown(string name, Side side)
    {
        if (Lookalikes(name) is { Length: > 1 } several)
        {
            return $"could be {Wording.List([.. several.Select(i => Wording.Quote(names[i]))], "or")}. Spell it exactly.";
        }

        return $"is not one of the {side.Plural()}. " + (Spelling.Nearest(name, names) is { } nearest
            ? $"Did you mean {Wording.Quote(nearest)}?"
            : $"Correct the name, or add it to the {side.Plural()}.");
    }

    public IEnumerator<string> GetEnumerator() => names.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int[] Lookalikes(string name)
    {
        lookalikes ??= Enumerable.Range(0, Count).ToLookup(i => Spelling.Fold(names[i]), Spelling.FoldedComparer);
        return [.. lookalikes[Spelling.Fold(name)]];
    }
}
