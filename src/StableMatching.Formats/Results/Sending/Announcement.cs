namespace StableMatching.Formats.Results;

/// <summary>A result as it is sent out: with the organiser's nouns, and the columns that were carried.</summary>
/// <param name="subject">The matching or allocation.</param>
/// <param name="comparison">Null unless an earlier result was given.</param>
/// <param name="carrier">The same market, read with the columns to carry, if the subject's own was not.</param>
internal sealed class Announcement(Explained subject, RoundComparison? comparison, Market? carrier = null)
    : LetterNames(subject.Market)
{
    public Explained Subject => subject;

    public RoundComparison? Comparison => comparison;

    public Market Market => subject.Market;

    public Placements Placements => subject.Placements;

    public string? Title { get; init; }

    /// <summary>The organiser's own last words in each letter.</summary>
    public string? Closing { get; init; }

    public ContactDetails Applicants =>
        field ??= new(Market.Applicants, Carrier.Carried(Side.Applicants), Market.Nouns.Applicant);

    /// <summary>A roommate's details are another applicant's, so none is sent with the pair.</summary>
    public ContactDetails Hosts =>
        field ??= new(Market.Hosts, Market.IsRoommates ? [] : Carrier.Carried(Side.Hosts), Market.Nouns.Host);

    public IEnumerable<int> AllApplicants => Enumerable.Range(0, Market.Applicants.Count);

    public IEnumerable<int> AllHosts => Enumerable.Range(0, Market.Hosts.Count);

    /// <summary>Those who wanted a place and have none, by name.</summary>
    public int[] Unplaced =>
        field ??= [
            .. ByName(AllApplicants.Where(who => Placements.OfApplicant(who).Count == 0 && Market.WantsAPlace(who))),
        ];

    /// <summary>Each pair of roommates once, by the first of their names.</summary>
    public (int First, int Second)[] Rooms =>
        field ??= [
            .. Placements
                .Distinct.Select(pair => ByName([pair.Applicant, pair.Host]).ToArray())
                .Select(both => (First: both[0], Second: both[1]))
                .OrderBy(room => NameOrder.KeyOf(ApplicantsName(room.First)), StringComparer.Ordinal),
        ];

    private Market Carrier => carrier ?? Market;

    /// <summary>Everyone, or only those whose result, or whose partner's in a couple, is not the earlier one.</summary>
    public IEnumerable<int> Recipients(bool changedOnly) =>
        changedOnly ? AllApplicants.Where(who => HasChanged(who) || ChangedPartnerOf(who) is not null) : AllApplicants;

    /// <summary>
    /// The other member of a couple, if their result has changed and the applicant's letter tells it.
    /// </summary>
    public int? ChangedPartnerOf(int who)
    {
        if (
            Market.Couples?.Of[who] is not (>= 0 and int index)
            || Market.RuleSet?.Out(Side.Applicants)[who] is not null
        )
        {
            return null;
        }

        var couple = Market.Couples.All[index];
        var partner = couple.First == who ? couple.Second : couple.First;
        return HasChanged(partner) ? partner : null;
    }

    public IEnumerable<int> ByName(IEnumerable<int> applicants) =>
        applicants.OrderBy(who => NameOrder.KeyOf(ApplicantsName(who)), StringComparer.Ordinal);

    /// <summary>Those at a host, by name.</summary>
    public Placement[] At(int host) =>
        [
            .. Placements
                .OfHost(host)
                .OrderBy(place => NameOrder.KeyOf(ApplicantsName(place.Applicant)), StringComparer.Ordinal),
        ];

    public override string ApplicantsName(int who) => Applicants.NameOf(who);

    /// <summary>A code is followed by the real name or the title, as in "P14 (Laser sensing)".</summary>
    public override string HostsName(int who)
    {
        var name = Market.Hosts[who];
        var called = TitleOf(who) ?? Hosts.NameOf(who);
        return called == name ? name : $"{name} ({called})";
    }

    /// <summary>The host's carried cells that its name does not give, and its group if no column does.</summary>
    public Detail[] DetailsOfHost(int host)
    {
        var title = TitleOf(host);
        Detail[] details = [.. Hosts.DetailsOf(host).Where(detail => detail.Text != title)];
        return GroupOf(host) is { } group && Market.Nouns.FoundGroup is { } noun && details.All(d => d.Text != group)
            ? [.. details, new(noun.CapitalOne, group)]
            : details;
    }

    public string? GroupOf(int host) =>
        Market.Groups?.Of[host] is >= 0 and int group ? Market.Groups.Side.Names[group] : null;

    private bool HasChanged(int who) => comparison!.Kinds[who] != ChangeKind.Same;

    private string? TitleOf(int host) =>
        Hosts.Has(ColumnPurpose.Title)
        && ColumnPurposes.IsCode(Market.Hosts[host])
        && Hosts.NameOf(host) == Market.Hosts[host]
            ? Hosts.TextsOf(host, ColumnPurpose.Title).FirstOrDefault()
            : null;
}
