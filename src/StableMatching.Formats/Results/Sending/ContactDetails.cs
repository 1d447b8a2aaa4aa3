namespace StableMatching.Formats.Results;

/// <summary>The carried columns of one side, sorted by what letters and lists do with them.</summary>
internal sealed class ContactDetails
{
    private readonly IReadOnlyList<string> names;
    private readonly ILookup<ColumnPurpose, AttributeColumn> byPurpose;
    private readonly AttributeColumn[] nameParts;

    public ContactDetails(IReadOnlyList<string> names, AttributeColumn[] carried, Noun noun)
    {
        this.names = names;
        Columns = Array.FindAll(carried, column => !RepeatsTheNames(column));
        byPurpose = Columns.ToLookup(column => SpareColumn.For(column, noun).Purpose);
        nameParts = [.. byPurpose[ColumnPurpose.Name].Take(1), .. byPurpose[ColumnPurpose.Surname].Take(1)];
        NamesAreCodes = nameParts.Length > 0 && ColumnPurposes.AreCodes(names);
    }

    /// <summary>All that say more than the names do.</summary>
    public AttributeColumn[] Columns { get; }

    /// <summary>Whether the names are codes, and a column gives the real ones.</summary>
    public bool NamesAreCodes { get; }

    /// <summary>
    /// A carried column that tells everyone apart without naming them, where their names do name them.
    /// </summary>
    public AttributeColumn? IdColumn =>
        names.All(ColumnPurposes.IsNumbered)
            ? null
            : byPurpose[ColumnPurpose.Id]
                .FirstOrDefault(column =>
                    !column.Cells.Contains(TextPool.Blank) && column.Cells.Distinct().Count() == names.Count
                );

    /// <summary>Whether they can be listed in public without their names.</summary>
    public bool HaveIds => names.All(ColumnPurposes.IsNumbered) || IdColumn is not null;

    public bool HasAddresses => Has(ColumnPurpose.Post) || Has(ColumnPurpose.Email);

    /// <summary>Whether a parent's name or address is carried. "Parent consent" is neither.</summary>
    public bool HasParentsDetails =>
        Has(ColumnPurpose.ParentsName)
        || byPurpose[ColumnPurpose.Post]
            .Concat(byPurpose[ColumnPurpose.Email])
            .Any(column => ColumnPurposes.IsParents(column.Header));

    /// <summary>What someone is called, which is their name in the market unless all those are codes.</summary>
    public string NameOf(int who) =>
        NamesAreCodes && string.Join(' ', nameParts.Select(part => part[who])).Trim() is { Length: > 0 } real
            ? real
            : names[who];

    /// <summary>The lines of the postal address, and then any e-mail addresses.</summary>
    public IEnumerable<string> AddressOf(int who) =>
        TextsOf(who, ColumnPurpose.Post).Concat(TextsOf(who, ColumnPurpose.Email));

    public IEnumerable<string> TextsOf(int who, ColumnPurpose purpose) =>
        byPurpose[purpose].Select(column => column[who]).Where(text => text.Length > 0);

    /// <summary>The cells that are not blank, but for those of the given purposes and those in the name.</summary>
    public IEnumerable<Detail> DetailsOf(int who, params ColumnPurpose[] leftOut)
    {
        var shown = Columns.Except(leftOut.SelectMany(purpose => byPurpose[purpose]));
        return from column in NameOf(who) == names[who] ? shown : shown.Except(nameParts)
            where column[who].Length > 0
            select new Detail(column.Header, column[who]);
    }

    public bool Has(ColumnPurpose purpose) => byPurpose.Contains(purpose);

    private bool RepeatsTheNames(AttributeColumn column) =>
        Enumerable.Range(0, names.Count).All(who => column[who] == names[who]);
}

/// <summary>A carried cell, under its header.</summary>
internal readonly record struct Detail(string Label, string Text);
