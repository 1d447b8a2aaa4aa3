namespace StableMatching.App;

/// <summary>Turns the pick of a role for one column into the settings that the command takes too.</summary>
/// <param name="before">The table as it is read now.</param>
/// <param name="stated">What has been stated so far.</param>
internal sealed class RolePick(TableRoles before, IReadOnlyDictionary<string, string> stated)
{
    private readonly Dictionary<string, string> settings = new(stated);
    private readonly TableKeys keys = before.Keys;

    /// <summary>The columns whose roles the pick is meant to change.</summary>
    private readonly HashSet<int> touched = [];

    public IReadOnlyDictionary<string, string> Settings => settings;

    /// <summary>States as little as will do. A role that only one column can have leaves its former holder.</summary>
    public void Give(int column, ColumnRole role)
    {
        touched.Add(column);
        Free(column, role);

        // Stated columns are taken to run down, unless the layout says otherwise.
        if (before.Layout == Layout.Columns)
        {
            settings[keys.Layout] = Layout.Columns.Keyword();
        }

        switch (role.Use)
        {
            case ColumnUse.Name:
                Take(keys.Name, before.Names, column);
                break;
            case ColumnUse.PartOfName:
                touched.UnionWith(before.Names);
                State(keys.Name, [.. before.Names.Union([column]).Order()]);
                break;
            case ColumnUse.Seats:
                Take(keys.Seats, before.With(ColumnUse.Seats), column);
                break;
            case ColumnUse.Minimum:
                Take(keys.Minimum, before.With(ColumnUse.Minimum), column);
                break;
            case ColumnUse.Link:
                Take(keys.Link, before.With(ColumnUse.Link), column);
                break;
            case ColumnUse.Tag:
                State(ReadSettings.TagColumn.Key, [.. before.With(ColumnUse.Tag).Union([column])]);
                break;
            case ColumnUse.Nothing:
                Ignore([column]);
                break;
            case var _ when role.IsList:
                PutInList(column, role);
                break;
            case var _ when role.IsPriority:
                Prioritise(column, role.Use);
                break;
        }
    }

    /// <summary>If the pick made reading guess otherwise about the other columns, states their roles too.</summary>
    public void KeepOthers(TableRoles? after)
    {
        if (before.Reading is null || !before.HasOwnSettings)
        {
            return;
        }

        ColumnRole RoleAfter(int column) => after?.ColumnAt(before.LineOf(column)) is { } at ? after[at] : default;
        bool IsComparable(int column) =>
            before[column].IsName || before[column].IsList || (before.IsComplete && after?.IsComplete == true);

        int[] changed =
        [
            .. before
                .Columns.Take(Table.CornerSize)
                .Where(column => !touched.Contains(column) && IsComparable(column))
                .Where(column =>
                    (before[column].Counts || RoleAfter(column).Counts) && RoleAfter(column) != before[column]
                ),
        ];
        if (changed.Any(column => before[column].IsName) && before.TakesNames)
        {
            State(keys.Name, before.Names);
        }

        if (changed.Any(column => before[column].IsList) && !settings.ContainsKey(keys.Lists))
        {
            State(keys.Lists, [.. before.Lists.Except(touched)]);
        }

        foreach (var column in changed.Where(column => before[column].Use is ColumnUse.Seats or ColumnUse.Minimum))
        {
            State(before[column].Use == ColumnUse.Seats ? keys.Seats : keys.Minimum, [column]);
        }

        Ignore([.. changed.Where(column => !before[column].Counts)]);
    }

    /// <summary>Takes the column out of every setting that gives it another kind of role.</summary>
    private void Free(int column, ColumnRole role)
    {
        var old = before[column];
        if (old.IsName && !role.IsName)
        {
            touched.UnionWith(before.Names);
            State(keys.Name, [.. before.Names.Except([column])]);
        }

        if (old.IsList && !role.IsList)
        {
            LeaveList(column, role);
        }

        if (old.IsPriority && !role.IsPriority)
        {
            Prioritise(column, use: null);
        }

        var tags = before.Purpose == TablePurpose.Applicants ? ReadSettings.TagColumn.Key : null;
        var ignored = before.HasOwnSettings ? keys.Ignored : null;
        foreach (var key in new[] { keys.Seats, keys.Minimum, keys.Link, tags, ignored })
        {
            if (before.Stated(key) is var columns && columns.Contains(column))
            {
                State(key, [.. columns.Except([column])]);
            }
        }
    }

    private void LeaveList(int column, ColumnRole role)
    {
        touched.UnionWith(before.Lists);

        // Ignoring one column of a grid leaves the others to be found, as any that a later export adds will be.
        if (before.Layout == Layout.Grid && role.Use == ColumnUse.Nothing && !settings.ContainsKey(keys.Lists))
        {
            return;
        }

        int[] rest = before[column].Use == ColumnUse.Chosen ? [] : [.. before.Lists.Except([column])];
        State(keys.Lists, rest);
        if (rest.Length == 0 && before.Layout != Layout.Columns)
        {
            settings.Remove(keys.Layout);
        }
        else if (before.Layout == Layout.Choices)
        {
            settings[keys.Layout] = Layout.Choices.Keyword();
        }
    }

    private void PutInList(int column, ColumnRole role)
    {
        touched.UnionWith(before.Lists);
        List<int> others = [.. before.Lists.Except([column])];
        int[] list = role.Use switch
        {
            ColumnUse.WholeList => [column],
            ColumnUse.Chosen => [column, .. before.Lists.Skip(1).Except([column])],
            ColumnUse.Rank or ColumnUse.Score => [.. others.Take(1), column],
            ColumnUse.GridColumn => [.. others.Append(column).Order()],
            _ => [.. others.Take(role.Place - 1), column, .. others.Skip(role.Place - 1)],
        };
        State(keys.Lists, list);
        if (role.Use is ColumnUse.Rank or ColumnUse.Score)
        {
            var meaning = role.Use == ColumnUse.Rank ? GridMeaning.Ranks : GridMeaning.Scores;
            settings[ReadSettings.Grid.Key] = meaning.Keyword();
        }

        if (role.Use == ColumnUse.WholeList)
        {
            settings[keys.Layout] = Layout.Cell.Keyword();
        }
        else if (before.Layout == Layout.Cell)
        {
            settings[keys.Layout] = Layout.Rows.Keyword();
        }
        else if (before.Layout == Layout.Choices)
        {
            settings[keys.Layout] = Layout.Choices.Keyword();
        }
    }

    /// <summary>
    /// A new priority comes last, but a yes or no comes before any number, after which it would seldom count.
    /// "Distance 2" stands for all the numbered distances.
    /// </summary>
    private void Prioritise(int column, ColumnUse? use)
    {
        var requests = before.Priorities.Select(priority => (PriorityRequest?)priority.Request).ToList();
        var position = Array.FindIndex(before.Priorities, priority => priority.All.Contains(column));
        var stem = before.FamilyOf(column);
        touched.UnionWith(position >= 0 ? before.Priorities[position].All : before.Family(stem ?? ""));

        var kind = use switch
        {
            ColumnUse.HighestFirst => PriorityKind.Highest,
            ColumnUse.LowestFirst => PriorityKind.Lowest,
            _ => (PriorityKind?)null,
        };
        if (position < 0)
        {
            var firstNumber = requests.FindIndex(each => each!.Kind is PriorityKind.Highest or PriorityKind.Lowest);
            var place = kind is null && firstNumber >= 0 ? firstNumber : requests.Count;
            requests.Insert(place, new PriorityRequest(stem ?? before.Reference(column), kind, []));
        }
        else if (use != ColumnUse.Categories)
        {
            requests[position] = use is null ? null : requests[position]! with { Kind = kind };
        }

        settings.Remove(ReadSettings.RankColumn.Key);
        settings.Remove(ReadSettings.ScoreColumn.Key);
        Set(ReadSettings.Priority.Key, string.Join(',', requests.OfType<PriorityRequest>()));
    }

    private void Take(string? key, int[] holders, int column)
    {
        touched.UnionWith(holders);
        State(key, [column]);
    }

    private void Ignore(int[] columns)
    {
        if (columns.Length > 0 && before.HasOwnSettings)
        {
            var ignored = settings.TryGetValue(keys.Ignored, out var value) ? before.Find(value) : [];
            State(keys.Ignored, [.. ignored.Union(columns).Order()]);
        }
    }

    private void State(string? key, int[] columns)
    {
        if (key is not null)
        {
            Set(key, before.Reference(columns));
        }
    }

    private void Set(string key, string value)
    {
        settings.Remove(key);
        if (value.Length > 0)
        {
            settings.Add(key, value);
        }
    }
}
