namespace StableMatching.Building;

/// <summary>
/// Reads a priority whose cells name hosts, as "Sibling at" does. A cell may name several, or a group for all of its
/// own.
/// </summary>
internal sealed class NamedHosts(PriorityDraft draft, Market market, ProblemList problems, Repairs? repairs)
{
    private const int TextsWeighed = 200;

    private static readonly char[] Separators = [';', '|', '\n'];

    private readonly NameIndex hosts = market.HostSide.Names;
    private readonly NameIndex groups = market.Groups?.Side.Names ?? new NameIndex();

    public required Predicate<string> IsRemovedHost { get; init; }

    /// <summary>Whether the texts name hosts, where they say more than yes, no or nothing.</summary>
    public bool AreIn(List<int> texts)
    {
        bool Names(int text) => NamesIn(draft.Texts[text]).Any(IsKnown);
        int[] weighed = [.. texts.Take(TextsWeighed)];
        var others = Array.FindAll(weighed, text => PriorityLevels.AnswerIn(draft.Texts[text]) is null);
        if (others.Length == 0 && weighed is [var first, ..] && Array.TrueForAll(weighed, Names))
        {
            problems.Add(
                PriorityFaults.PriorityOfAnswersOrHosts(draft.PlaceOf(first), draft.Header, draft.Texts[first])
            );
        }

        // Where hosts are numbered, a few of any column's numbers are names by chance.
        var naming = Array.FindAll(others, Names);
        var hasWords = Array.Exists(naming, text => draft.NumberOf(text) is null);
        return hasWords || naming.Length * 2 > others.Length;
    }

    /// <summary>The priority, with a level for each entry of the applicants' lists.</summary>
    public Priority Number(List<int> texts, List<int> writtenStarts, bool skipUnknown)
    {
        var named = new int[draft.Texts.Count][];
        named[TextPool.Blank] = [];
        texts.ForEach(text => named[text] = LookUp(text, skipUnknown));
        var lists = market.ApplicantSide.Choices;
        var groupOf = market.Groups?.Of;
        var levels = new int[market.ApplicantSide.Entries];

        // 1 plus the last applicant who named each host, and then each group.
        var namedBy = new int[hosts.Count + groups.Count];
        var applicantsWritten = draft.IsPerChoice ? writtenStarts.Count - 1 : draft.Cells.Count;
        for (int applicant = 0, entry = 0, cell = 0; applicant < lists.Length; applicant++)
        {
            var lastWritten = Math.Min(applicant + 1, applicantsWritten);
            for (var end = draft.IsPerChoice ? writtenStarts[lastWritten] : lastWritten; cell < end; cell++)
            {
                foreach (var index in named[draft.Cells[cell]])
                {
                    namedBy[index] = applicant + 1;
                }
            }

            foreach (var host in lists[applicant])
            {
                var namesGroup = groupOf?[host] >= 0 && namedBy[hosts.Count + groupOf[host]] == applicant + 1;
                levels[entry] = namesGroup || namedBy[host] == applicant + 1 ? 0 : 1;
                entry++;
            }
        }

        return new Priority(draft.Header, PriorityKind.NamedHost, levels, 1) { IsPerChoice = true };
    }

    private bool IsKnown(string name) => hosts.Find(name) >= 0 || groups.Find(name) >= 0 || IsRemovedHost(name);

    /// <summary>A name may hold a comma, so a text is cut only where it is no name.</summary>
    private IEnumerable<string> NamesIn(string text)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        return IsKnown(text)
            ? [text]
            : text.Split(Separators, Tidy).SelectMany(part => IsKnown(part) ? [part] : part.Split(',', Tidy));
    }

    private int[] LookUp(int text, bool skipUnknown)
    {
        List<int> found = [];
        foreach (var name in NamesIn(draft.Texts[text]))
        {
            var isAnswer = PriorityLevels.AnswerIn(name);
            if (hosts.Find(name, repairs, Side.Hosts.Noun()) is >= 0 and var host)
            {
                found.Add(host);
            }
            else if (groups.Find(name, repairs, Who.Group) is >= 0 and var group)
            {
                found.Add(hosts.Count + group);
            }
            else if (isAnswer is null && hosts.MaySkip(name, skipUnknown))
            {
                repairs?.SkippedUnknown($"column {Wording.Quote(draft.Header)}", name);
            }
            else if (isAnswer != false && !IsRemovedHost(name))
            {
                problems.Add(() => NameFaults.UnknownName(draft.PlaceOf(text), name, hosts, Side.Hosts));
            }
        }

        return [.. found];
    }
}
