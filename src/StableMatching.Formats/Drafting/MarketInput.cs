namespace StableMatching.Formats;

/// <summary>A market, and how it was read.</summary>
public sealed class MarketInput
{
    private readonly Phrase[] ownNotes;
    private readonly Assumption[] ownAssumptions;

    internal MarketInput(
        Market market,
        IEnumerable<Phrase> notes,
        IEnumerable<Phrase> repairs,
        IEnumerable<Assumption> assumptions
    )
    {
        Market = market;
        ownNotes = [.. notes];
        ownAssumptions = [.. assumptions];
        RepairPhrases = [.. repairs];
        NotePhrases = NotesGiven(confirmed: []);
        Notes = [.. NotePhrases.Select(note => note.ToString())];
        Assumptions = [.. NotePhrases.Where(note => note.IsAssumption).Select(note => note.ToString())];
    }

    /// <summary>The market.</summary>
    public Market Market { get; }

    /// <summary>
    /// Sentences that name each file's layout, the columns used and ignored, each repair, and last the
    /// <see cref="Assumptions"/>. Show them to the user.
    /// </summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>
    /// A sentence for each guess that the reading rests on, with the option that changes it.
    /// <see cref="ReadOptions.Strict"/> refuses input that needs any.
    /// </summary>
    public IReadOnlyList<string> Assumptions { get; }

    /// <summary>The headers of the two sides' tables.</summary>
    internal string[] Headers { get; init; } = [];

    /// <summary>The market's rules, with the places where they are written.</summary>
    internal IReadOnlyList<RuleDraft> Rules { get; init; } = [];

    /// <summary>Those of one host or group are in the order in which they were made.</summary>
    internal SeatChange[] SeatChanges { get; init; } = [];

    /// <summary>Whether any host or group has a list of its own, as roommates do.</summary>
    internal bool HostsGaveLists { get; init; }

    internal SpareColumns Spare { get; init; } = SpareColumns.None;

    /// <summary>The notes, for a front end that names settings in its own way.</summary>
    internal IReadOnlyList<Phrase> NotePhrases { get; }

    /// <summary>Those of <see cref="NotePhrases"/> that tell of something mended or passed over.</summary>
    internal IReadOnlyList<Phrase> RepairPhrases { get; }

    internal IReadOnlyList<Assumption> Guesses => ownAssumptions;

    /// <summary>
    /// The notes, in which an assumption whose key is <paramref name="confirmed"/> is no longer a doubt.
    /// </summary>
    internal Phrase[] NotesGiven(IReadOnlyList<string> confirmed) =>
        [
            .. ownNotes,
            .. RepairPhrases,
            .. ownAssumptions.Select(each => confirmed.Contains(each.Key) ? each.ConfirmedSentence : each.Sentence),
        ];

    /// <summary>The same, with what was said of reading further files.</summary>
    internal MarketInput With(ReadLog log) =>
        new(Market, [.. ownNotes, .. log.Notes], RepairPhrases, [.. ownAssumptions, .. log.Assumptions])
        {
            Headers = Headers,
            Spare = Spare,
            Rules = Rules,
            HostsGaveLists = HostsGaveLists,
            SeatChanges = SeatChanges,
        };
}
