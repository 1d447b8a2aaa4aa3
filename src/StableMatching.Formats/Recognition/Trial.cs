namespace StableMatching.Formats;

/// <summary>A reading of a table's corner, and how well it went.</summary>
internal sealed record Trial(Reading Reading, double Score)
{
    /// <summary>Takes from the layout's own fit what a wrong reading runs into: missing names, and names and choices twice.</summary>
    public static Trial Of(Reading reading)
    {
        var (table, list, ignored) = (reading.Table, new ListDraft(), new ProblemList());
        HashSet<(string Name, int Choice)> seen = [];
        var (score, byNumber) = (reading.Fit, true);
        for (var row = reading.Header.FirstRow; row < table.Height; row++)
        {
            reading.ReadRow(row, list, ignored);
            var (name, choices) = (reading.Context.NameIn(row), list.Finish().Choices);
            score -= 1.5 * (choices.Length - choices.Distinct().Count());
            byNumber = byNumber && choices.All(choice => table.Numbers[choice] is not null);
            if (HeaderWords.MeansCapacity(name) && !reading.Context.IsMentioned(name))
            {
                // A column of capacities, seen sideways, looks like one participant's scores.
                score -= 2 * choices.Length;
            }

            if (name.Length == 0 || !seen.Add((name, reading.Layout == Layout.Choices ? choices.FirstOrDefault() : 0)))
            {
                // A form may be answered twice, which only a timestamp can settle.
                var answeredAgain = name.Length > 0 && table[row].Any(cell => Timestamps.Looks(table.Texts[cell]));
                score -= answeredAgain ? choices.Length * 0.5 : choices.Length + (name.Length == 0 ? 0 : 0.5);
            }
        }

        // Of two equal readings, the one that finds capacities has found the hosts.
        var findsCapacities = reading.Context.Side == Side.Hosts &&
            reading.Context.OpenColumns.Except(reading.ListColumns).Any(column => HeaderWords.MeansCapacity(reading.Header[column]));
        var namesAreCapacities = reading.Header[reading.Context.NameColumns[0]] is var header &&
            HeaderWords.MeansCapacity(header) && !HeaderWords.MeansName(header);

        // Numbers match names by accident far more often than words do.
        var weight = (byNumber ? 0.6 : 1) * (namesAreCapacities ? 0.2 : 1);
        return new Trial(reading, (score > 0 ? score * weight : score) + (findsCapacities ? 0.75 : 0));
    }
}
