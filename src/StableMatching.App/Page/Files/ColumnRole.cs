namespace StableMatching.App;

/// <summary>What a column is read for.</summary>
internal enum ColumnUse
{
    Nothing,
    Name,

    /// <summary>One of several columns that are joined to make the name.</summary>
    PartOfName,
    Choice,
    WholeList,

    /// <summary>With a row per choice, whom the row chooses.</summary>
    Chosen,
    Rank,
    Score,
    GridColumn,
    Seats,
    Minimum,

    /// <summary>Each host's group, or each group's hosts.</summary>
    Link,
    Tag,
    HighestFirst,
    LowestFirst,

    /// <summary>A priority of yes and no, or of hosts' names.</summary>
    YesFirst,

    // The rest follow from headers or from other steps, so they are shown and cannot be picked.
    Categories,
    BlockOfSeats,
    TimeOfAnswer,
    Identity,
    Kept,
}

/// <summary>A column's use, and for a choice its place from 1.</summary>
internal readonly record struct ColumnRole(ColumnUse Use, int Place = 0)
{
    /// <summary>As a control sends it, such as <c>choice:2</c>.</summary>
    public string Key => Place == 0 ? Use.Keyword() : $"{Use.Keyword()}:{Place}";

    public bool IsName => Use is ColumnUse.Name or ColumnUse.PartOfName;

    public bool IsList => Use is >= ColumnUse.Choice and <= ColumnUse.GridColumn;

    public bool IsPriority => Use is >= ColumnUse.HighestFirst and <= ColumnUse.Categories;

    /// <summary>Whether the column bears on who goes where.</summary>
    public bool Counts => Use is > ColumnUse.Nothing and <= ColumnUse.BlockOfSeats;

    public static implicit operator ColumnRole(ColumnUse use) => new(use);

    public static ColumnRole? Parse(string key)
    {
        var parts = key.Split(':');
        var place = parts is [_, var text] && int.TryParse(text, out var number) ? number : 0;
        return Keywords.Find<ColumnUse>(parts[0]) is { } use ? new ColumnRole(use, place) : null;
    }

    public string Label(TablePurpose purpose, Nouns nouns) =>
        Use switch
        {
            ColumnUse.Name => "Name",
            ColumnUse.PartOfName => "Part of the name",
            ColumnUse.Choice => $"{Wording.Ordinal(Place)} choice",
            ColumnUse.WholeList => "Whole list, best first",
            ColumnUse.Chosen =>
                $"{nouns[purpose == TablePurpose.Applicants ? Side.Hosts : Side.Applicants].CapitalOne} chosen",
            ColumnUse.Rank => "Rank: 1 is best",
            ColumnUse.Score => "Score: higher is better",
            ColumnUse.GridColumn => "Rank or score",
            ColumnUse.Seats => purpose == TablePurpose.Applicants ? "Places wanted" : "Seats",
            ColumnUse.Minimum => "Minimum",
            ColumnUse.Link => purpose == TablePurpose.Groups ? $"Their {nouns.Host.Many}" : nouns.Group.CapitalOne,
            ColumnUse.Tag => "Tag for reserved seats",
            ColumnUse.HighestFirst => "Priority: highest first",
            ColumnUse.LowestFirst => "Priority: lowest first",
            ColumnUse.YesFirst => "Priority: yes or named",
            ColumnUse.Categories => "Priority: by category",
            ColumnUse.BlockOfSeats => "Block of seats",
            ColumnUse.TimeOfAnswer => "Time of the answer",
            ColumnUse.Identity => "ID or e-mail address",
            ColumnUse.Kept => "For a rule or letters",
            _ => "Not used",
        };
}
