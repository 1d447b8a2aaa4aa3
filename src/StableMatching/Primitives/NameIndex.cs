using System.Collections;

namespace StableMatching.Primitives;

/// <summary>The names of one side, in order, and the way back from a name to its index.</summary>
internal sealed class NameIndex : IReadOnlyList<string>
{
    // The pool's first text is the blank, so a name's index is its number less one.
    private readonly TextPool names = new();
    private ILookup<ulong, int>? lookalikes;
    private Dictionary<string, int>? corrections;
    private HashSet<string>? dismissed;

    public NameIndex() { }

    public NameIndex(IEnumerable<string> distinctNames)
    {
        foreach (var name in distinctNames)
        {
            TryAdd(name, out _);
        }
    }

    public int Count => names.Count - 1;

    public string this[int index] =>
        index >= 0 ? names[index + 1] : throw new ArgumentOutOfRangeException(nameof(index));

    public void Expect(int count) => names.Expect(count);

    /// <summary>Adds a tidied name. If it is there already, returns false and the index that it has.</summary>
    public bool TryAdd(string name, out int index)
    {
        var before = Count;
        index = names.Intern(name) - 1;
        lookalikes = null;
        return Count > before;
    }

    /// <inheritdoc cref="TryAdd(string, out int)"/>
    public bool TryAdd(ReadOnlySpan<byte> name, out int index)
    {
        var before = Count;
        index = names.InternUtf8(name) - 1;
        lookalikes = null;
        return Count > before;
    }

    /// <inheritdoc cref="TextPool.Prefetch(ReadOnlySpan{byte})"/>
    public void Prefetch(ReadOnlySpan<byte> name) => names.Prefetch(name);

    /// <inheritdoc cref="TextPool.Prefetch(int)"/>
    public void Prefetch(int index) => names.Prefetch(index + 1);

    /// <summary>A name as it is kept, for which no string is made.</summary>
    public ReadOnlySpan<byte> Utf8(int index) => names.Utf8(index + 1);

    /// <summary>The index of exactly this name, or -1.</summary>
    public int IndexOf(string name) => Math.Max(-1, names.Find(Spelling.Tidy(name)) - 1);

    /// <summary>For each text, 1 plus the index of exactly that name, or 0.</summary>
    public int[] FindAll(TextPool texts) => names.FindAll(texts);

    /// <summary>Whether a list may lose an unknown name: since all may go, or a correction says it is nobody.</summary>
    public bool MaySkip(string name, bool skipUnknown) =>
        (skipUnknown && !IsAmbiguous(name)) || dismissed?.Contains(Spelling.Fold(name)) == true;

    /// <summary>Lets lists lose a text that is no name, nor corrected to one.</summary>
    public void Dismiss(string written) => (dismissed ??= new(Spelling.FoldedComparer)).Add(Spelling.Fold(written));

    /// <summary>Makes a misspelling stand for a name. If it stands for another, returns false and that index.</summary>
    public bool TryCorrect(string written, int meant, out int earlier)
    {
        corrections ??= new(Spelling.FoldedComparer);
        var key = Spelling.Fold(written);
        corrections.TryAdd(key, meant);
        earlier = corrections[key];
        return earlier == meant;
    }

    /// <summary>The index of this name as it is spelt, or else as it was corrected, or -1.</summary>
    public int Find(string name) =>
        FindAsSpelt(name) is >= 0 and var index ? index : corrections?.GetValueOrDefault(Spelling.Fold(name), -1) ?? -1;

    /// <summary>The index of exactly this name, or else of the only name that looks like it, or -1.</summary>
    public int FindAsSpelt(string name)
    {
        var exact = IndexOf(name);
        if (exact >= 0)
        {
            return exact;
        }

        return Lookalikes(name) is [var only] ? only : -1;
    }

    public bool IsAmbiguous(string name) => Lookalikes(name).Length > 1;

    public IEnumerator<string> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The names that differ from this one only in case, spacing or number format.</summary>
    public int[] Lookalikes(string name)
    {
        var folded = Spelling.Fold(name);
        lookalikes ??= Enumerable.Range(0, Count).ToLookup(index => FoldedKey.Of(Utf8(index)));
        return
        [
            .. lookalikes[FoldedKey.Of(name)]
                .Where(index => Spelling.FoldedComparer.Equals(Spelling.Fold(this[index]), folded)),
        ];
    }
}
