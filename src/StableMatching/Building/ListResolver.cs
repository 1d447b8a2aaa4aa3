using System.Runtime.CompilerServices;

namespace StableMatching.Building;

/// <summary>Looks up the names in one side's lists, each distinct spelling once.</summary>
internal sealed class ListResolver(
    SideDraft draft,
    SideDraft others,
    ProblemList problems,
    Repairs? repairs,
    bool skipUnknown
)
{
    private const int Unknown = -1;
    private const int EntriesFetched = 32;

    // An index plus 1, so that 0 means "not yet".
    private readonly int[] found = others.Names.FindAll(draft.Texts);

    // A bit for each who is on the list so far. Bits stay in the processor's cache, where numbers would not.
    private readonly ulong[] listed = Cache.Written<ulong>((others.Names.Count >> 6) + 1);
    private readonly ListDraft shortened = new();
    private int[] known = [];

    /// <summary>Says that a list will soon be resolved.</summary>
    public void Prefetch(int[] choices)
    {
        foreach (var text in choices.AsSpan(0, Math.Min(choices.Length, EntriesFetched)))
        {
            Cache.Prefetch(ref found[text]);
        }
    }

    /// <summary>Overwrites the list's texts with indices.</summary>
    public RankedList Resolve(int owner, RankedList list)
    {
        var (choices, ranks) = list;
        var whole = true;
        HashSet<(int, int)>? contracts = list.Terms is null ? null : [];
        if (draft == others)
        {
            TryMark(listed, owner);
        }

        known = known.Length < choices.Length ? new int[2 * choices.Length] : known;
        var first = ResolvePlainStart(choices, contracts is null ? choices.Length : 0);
        for (var i = first; i < choices.Length; i++)
        {
            var text = choices[i];
            var other = known[i] > 0 ? known[i] - 1 : IndexOf(text);
            if (
                other == Unknown
                || (contracts is null ? !TryMark(listed, other) : !contracts.Add((other, list.Terms![i])))
            )
            {
                Drop(owner, text, other);
                choices[i] = Unknown;
                whole = false;
            }
            else
            {
                choices[i] = other;
            }
        }

        ClearMarks(owner, choices);
        if (whole)
        {
            return list;
        }

        for (var i = 0; i < choices.Length; i++)
        {
            if (choices[i] != Unknown)
            {
                shortened.Add(choices[i], ranks?[i] ?? i, list.Terms?[i] ?? TextPool.Blank);
            }
        }

        return shortened.Finish();
    }

    /// <summary>Sets a bit, and returns whether it was clear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryMark(ulong[] marks, int index)
    {
        ref var word = ref marks[index >> 6];
        var before = word;
        word = before | (1UL << index);
        return (before & (1UL << index)) == 0;
    }

    /// <summary>
    /// Fills <see cref="known"/>, and resolves up to <paramref name="most"/> entries, until one is not an exact name or
    /// is a repeat. Returns how many.
    /// </summary>
    private int ResolvePlainStart(int[] choices, int most)
    {
        var indices = known;
        var indexOfText = found;
        var marks = listed;

        // A pass without branches lets the processor overlap its cache misses.
        for (var i = 0; i < choices.Length; i++)
        {
            indices[i] = indexOfText[choices[i]];
        }

        var count = 0;
        for (; count < most; count++)
        {
            var other = indices[count] - 1;
            if (other < 0 || !TryMark(marks, other))
            {
                break;
            }

            choices[count] = other;
        }

        return count;
    }

    /// <summary>Clears the words that a list has marked, or all if they are fewer than its entries.</summary>
    private void ClearMarks(int owner, int[] choices)
    {
        var marks = listed;
        if (marks.Length < choices.Length)
        {
            Array.Clear(marks);
            return;
        }

        if (draft == others)
        {
            marks[owner >> 6] = 0;
        }

        foreach (var other in choices)
        {
            if (other != Unknown)
            {
                marks[other >> 6] = 0;
            }
        }
    }

    private int IndexOf(int text) =>
        found[text] switch
        {
            0 => LookUp(text),
            Unknown => Unknown,
            var seen => seen - 1,
        };

    private int LookUp(int text)
    {
        var other = others.Names.Find(draft.Texts[text], repairs, others.Noun);
        found[text] = other == Unknown ? Unknown : other + 1;
        return other;
    }

    private void Drop(int owner, int text, int other)
    {
        var name = draft.Texts[text];
        var isOwnName = draft == others && other == owner;
        var who = draft.Who(owner);
        if (other == Unknown && repairs is not null && others.Names.MaySkip(name, skipUnknown))
        {
            repairs.SkippedUnknown(who, name);
        }
        else if (other == Unknown)
        {
            problems.Add(() =>
                NameFaults.UnknownChoice(draft.PlaceOf(owner, text), who, name, others.Names, others.Side)
            );
        }
        else if (repairs is null)
        {
            var place = draft.PlaceOf(owner, text);
            problems.Add(
                isOwnName ? NameFaults.OwnNameListed(place, who, name) : NameFaults.RepeatedChoice(place, who, name)
            );
        }
        else if (isOwnName)
        {
            repairs.DroppedOwnName(name);
        }
        else
        {
            repairs.DroppedRepeat(who, Wording.Quote(name));
        }
    }
}
