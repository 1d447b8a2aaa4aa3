namespace StableMatching.Formats.Drafting;

/// <summary>The tables that add to the applicants' own: further answers, and the roll.</summary>
internal sealed class ApplicantSupplements(Table[] added, Table? roll)
{
    /// <summary>Whether the applicants came from a table, without which these cannot be used.</summary>
    public bool WereUsed { get; private set; }

    /// <summary>The options for recognising the applicants' table, which may lack columns that the roll has.</summary>
    public ReadOptions ForAnswers(ReadOptions options) =>
        roll is null
            ? options
            : options with
            {
                Wanted = Array.ConvertAll(options.Wanted, wanted => wanted with { IsOptional = true }),
                Applicants = PlacesOnRoll(options) is null
                    ? options.Applicants
                    : options.Applicants with
                    {
                        CapacityColumn = null,
                    },
                RollHeaders = [.. roll.Headings().Where(header => header.Length > 0)],
            };

    /// <summary>The table with the further answers under it, or null if there are none.</summary>
    public Table? WithAdded(ProposedReading main, ReadLog log)
    {
        WereUsed = true;
        if (added.Length == 0)
        {
            return null;
        }

        RequireRows(main.Table, ReadSettings.Add);
        var joined = new AddedAnswers(main, log);
        Array.ForEach(added, joined.Add);
        return joined.Stack();
    }

    public Reading WithRoll(Reading answers, ReadOptions options, ReadLog log)
    {
        if (roll is null)
        {
            return answers;
        }

        RequireRows(answers.Table, ReadSettings.Roll);
        var read = Roll.Read(roll, answers, log);
        var priorities = answers.Attributes.Priorities;
        string[] wanted =
        [
            .. options
                .Wanted.Where(columns => columns.Side != Side.Hosts)
                .SelectMany(columns => columns.Reference.Split(',').Append(columns.Reference)),
            .. priorities.Where(priority => !priority.All.Any()).Select(priority => priority.Request.Column),
            .. PlacesOnRoll(options) is { } heading ? [heading] : (string[])[],
        ];
        var reading = new RollMerger(read, answers, log).Merge(wanted);
        priorities = priorities.All(priority => priority.All.Any())
            ? priorities
            : PriorityColumn.In(reading.Table, options);
        var places = PlacesOnRoll(options) is { } stated
            ? ColumnReference.Find(reading.Table, stated)[0]
            : reading.CapacityColumn;
        if (places is null && answers.Side == Side.Applicants && read.ColumnOfPlaces() is { } unused)
        {
            log.Assumptions.Add(JoiningFaults.PlacesOnRoll(read, unused));
        }

        return reading with
        {
            CapacityColumn = places,
            Kept = KeptColumns.In(reading, options),
            Attributes = reading.Attributes with { Priorities = priorities },
        };
    }

    /// <summary>The stated column of the places that each applicant wants, if it is a header of the roll.</summary>
    private string? PlacesOnRoll(ReadOptions options) =>
        options.Applicants.CapacityColumn is { } stated
        && roll!.Headings().Contains(stated, StringComparer.OrdinalIgnoreCase)
            ? stated
            : null;

    private static void RequireRows(Table table, SettingName setting)
    {
        if (table.IsTurned)
        {
            throw new InvalidInputException(JoiningFaults.ApplicantsInColumns(table.Place, setting));
        }
    }
}
