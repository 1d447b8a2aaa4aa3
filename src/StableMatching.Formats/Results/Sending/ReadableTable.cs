namespace StableMatching.Formats.Results;

/// <summary>Builds a sheet for people to read. A column that would be blank throughout is left out.</summary>
internal sealed class ReadableTable<TRow>(Announcement sent, IEnumerable<TRow> rows)
{
    private readonly List<(string Header, Func<TRow, Cell> CellOf)> columns = [];

    /// <summary>A header that is taken gets <paramref name="owner"/> in front, or else a number behind.</summary>
    public ReadableTable<TRow> With(string header, Func<TRow, Cell> cellOf, Noun? owner = null) =>
        rows.Any(row => cellOf(row) is { Number: not null } or { Text.Length: > 0 })
            ? Always(header, cellOf, owner)
            : this;

    public ReadableTable<TRow> Always(string header, Func<TRow, Cell> cellOf, Noun? owner = null)
    {
        bool IsFree(string text) =>
            !columns.Exists(each => each.Header.Equals(text, StringComparison.OrdinalIgnoreCase));
        string[] preferred = owner is null ? [header] : [header, $"{owner.CapitalOne}: {header}"];
        var numbered = Enumerable.Range(2, columns.Count + 1).Select(number => $"{header} {number}");
        columns.Add((preferred.Concat(numbered).First(IsFree), cellOf));
        return this;
    }

    public ReadableTable<TRow> If(bool condition, string header, Func<TRow, Cell> cellOf) =>
        condition ? With(header, cellOf) : this;

    /// <summary>A capacity, where null is one without a limit.</summary>
    public ReadableTable<TRow> WithPlaces(Func<TRow, int?> limitOf) =>
        Always("Places", row => limitOf(row) is { } places ? places : (Cell)"No limit");

    /// <summary>The applicant's name in the market, and nothing else of theirs.</summary>
    public ReadableTable<TRow> WithName(Func<TRow, int> applicantOf)
    {
        var noun = sent.Market.Nouns.FoundApplicant?.CapitalOne;
        var header = sent.Applicants.NamesAreCodes ? $"{noun} ID".Trim() : noun ?? "Name";
        return Always(header, row => sent.Market.Applicants[applicantOf(row)]);
    }

    /// <summary>The applicant's name and carried columns.</summary>
    public ReadableTable<TRow> WithApplicant(Func<TRow, int> applicantOf)
    {
        WithName(applicantOf);
        foreach (var column in sent.Applicants.Columns)
        {
            Always(column.Header, row => column[applicantOf(row)], sent.Nouns.Applicant);
        }

        return this;
    }

    /// <summary>The names of a row's hosts, and their groups and carried columns if those are wanted.</summary>
    public ReadableTable<TRow> WithHosts(Func<TRow, IEnumerable<int>> hostsOf, bool withDetails)
    {
        Func<TRow, Cell> Joined(Func<int, string?> textOf) =>
            row => string.Join("; ", hostsOf(row).Select(textOf)) is { Length: > 0 } text ? text : null;
        var isPartner = sent.Market.IsRoommates;
        Always(
            sent.Nouns.Host.CapitalOne,
            Joined(host => isPartner ? sent.ApplicantsName(host) : sent.Market.Hosts[host])
        );
        if (!withDetails)
        {
            return this;
        }

        foreach (var column in sent.Hosts.Columns)
        {
            Always(column.Header, Joined(host => column[host]), sent.Nouns.Host);
        }

        var carriesGroups = sent.Hosts.Columns.Any(column =>
            sent.AllHosts.All(at => column[at] == (sent.GroupOf(at) ?? ""))
        );
        return If(sent.Market.Groups is not null && !carriesGroups, sent.Nouns.Group.CapitalOne, Joined(sent.GroupOf));
    }

    /// <summary>What there was in the earlier round, and how this compares, if there was one.</summary>
    public ReadableTable<TRow> WithChange(Func<TRow, int> personOf)
    {
        if (sent.Comparison is not { } comparison)
        {
            return this;
        }

        Always($"Earlier {sent.Nouns.Host.One}", row => string.Join("; ", comparison.PreviousHostsOf(personOf(row))));
        return Always("Change", row => Wording.Capital(comparison.Kinds[personOf(row)].Keyword()));
    }

    public Sheet Named(string name) =>
        new(
            name,
            [.. columns.Select(column => column.Header)],
            rows.Select(row => columns.Select(column => column.CellOf(row)).ToArray())
        );
}
