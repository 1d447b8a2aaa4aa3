namespace StableMatching.Building;

/// <summary>A participant as written.</summary>
/// <param name="At">Its row, line or other position, from which the draft can say its place.</param>
/// <param name="List">Its list, as numbers in the draft's texts; null if it gave none.</param>
internal record struct ParticipantDraft(int At, RankedList? List)
{
    public int Capacity { get; init; } = 1;

    public int Minimum { get; init; }

    public ParticipantAttributes? Attributes { get; init; }

    public readonly bool MentionsTerms => List?.Terms is not null || Attributes?.Limits is { Length: > 0 };

    public readonly ParticipantDraft With(WrittenScores? scores) =>
        scores is null ? this : this with { Attributes = (Attributes ?? new()) with { Scores = scores } };
}

/// <summary>One side as a reader or a builder found it, before the names in its lists are looked up.</summary>
/// <param name="side">Which side it is.</param>
/// <param name="texts">The texts that its lists refer to.</param>
/// <param name="problems">Where to report an empty or repeated name.</param>
/// <param name="locate">
/// From a participant's position to its place, or to the place of the given entry of its list.
/// </param>
internal sealed class SideDraft(Side side, TextPool texts, ProblemList problems, Func<int, int?, Place> locate)
{
    private readonly Dictionary<int, Place> placesElsewhere = [];

    public Side Side => side;

    /// <summary>What messages call a participant. Groups are drafted as hosts are, under their own noun.</summary>
    public string Noun { get; init; } = side.Noun();

    /// <summary>Such as "3 applicants".</summary>
    public string Size => side == Side.Hosts ? Wording.Count(Names.Count, Noun) : side.Count(Names.Count);

    public TextPool Texts => texts;

    public NameIndex Names { get; } = new();

    public List<ParticipantDraft> Participants { get; } = [];

    /// <summary>Whether the input has a place for capacities, so that a table of them may leave some out.</summary>
    public bool HasCapacities { get; set; }

    /// <summary>The groups that state no limit, and so have the sum of their hosts' capacities.</summary>
    public HashSet<int> LimitedOnlyByHosts { get; } = [];

    /// <summary>Those who have no limit, and were given a capacity that cannot bind.</summary>
    public HashSet<int> Unlimited { get; } = [];

    /// <summary>
    /// A key for each participant, lower first, by which those of the other side who gave no list rank them.
    /// </summary>
    public double[]? SharedOrder { get; set; }

    /// <summary>The cells of its table by which the other side ranks it, those of a shared order included.</summary>
    public PrioritiesDraft? Priorities { get; set; }

    /// <summary>
    /// From the positions of two participants of one name, a better report than that the name repeats.
    /// </summary>
    public Func<int, int, Problem?>? ExplainRepeat { get; init; }

    /// <summary>The headers of the columns that its table was asked to keep, by the reference that asked.</summary>
    public Dictionary<string, string[]> HeadersByReference { get; } = [];

    /// <summary>From another name or an id that its table has, to the names of those who have it.</summary>
    public Func<string, IEnumerable<string>>? AlsoCalled { get; set; }

    /// <summary>The headers of its table, if it came from one.</summary>
    public string[] Headers { get; set; } = [];

    public SideLabels Labels { get; set; } = SideLabels.None;

    /// <summary>The columns that could be carried into results. Null unless it came from a table.</summary>
    public ColumnSample[]? SpareColumns { get; set; }

    public Place PlaceOf(int participant, int? entry = null) =>
        placesElsewhere.GetValueOrDefault(participant) ?? locate(Participants[participant].At, entry);

    public Who Who(int participant) => Who(Names[participant]);

    public Who Who(string name) => new(Noun, name);

    public string Naming(int participant) => Naming(Names[participant]);

    public string Naming(string name) => Who(name).ToString();

    /// <summary>Adds a participant that is new, and that another input names at <paramref name="place"/>.</summary>
    public void Add(string name, ParticipantDraft participant, Place place)
    {
        placesElsewhere[Participants.Count] = place;
        Add(name, participant);
    }

    /// <summary>
    /// Adds a participant whose name is one of <see cref="Texts"/>, if it can without making a string.
    /// </summary>
    public void Add(int text, ParticipantDraft participant)
    {
        var name = texts.Utf8(text);
        if (Spelling.IsTidy(name) && Names.TryAdd(name, out _))
        {
            Participants.Add(participant);
        }
        else
        {
            Add(texts[text], participant);
        }
    }

    public void Add(string name, ParticipantDraft participant)
    {
        name = Spelling.Tidy(name);
        if (name.Length == 0)
        {
            problems.Add(NameFaults.MissingName(locate(participant.At, null), Noun));
        }
        else if (Names.TryAdd(name, out var earlier))
        {
            Participants.Add(participant);
        }
        else
        {
            var here = locate(participant.At, null);
            var first = PlaceOf(earlier) with { Column = null, Path = null };
            if (first.File == here.File)
            {
                first = first with { File = null, Sheet = first.Sheet == here.Sheet ? null : first.Sheet };
            }

            problems.Add(() =>
                ExplainRepeat?.Invoke(Participants[earlier].At, participant.At)
                ?? NameFaults.RepeatedParticipant(here, Who(name), first)
            );
        }
    }
}
