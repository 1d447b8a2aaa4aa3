namespace StableMatching.Building;

/// <summary>One priority as it was stated, such as <c>Distance:low</c>.</summary>
/// <param name="Column">The words that name its column.</param>
/// <param name="Kind">Null if the column's values are to tell.</param>
/// <param name="Categories">From first to last.</param>
internal sealed record PriorityRequest(string Column, PriorityKind? Kind, string[] Categories)
{
    /// <summary>
    /// Takes a statement apart at its commas and colons, except those in a column's name.
    /// </summary>
    /// <param name="statement">The priorities, most important first.</param>
    /// <param name="isColumn">Whether some words name a column.</param>
    /// <param name="headers">What to suggest where none does.</param>
    /// <param name="place">Where the columns are.</param>
    /// <exception cref="InvalidInputException">A column or an order is unknown.</exception>
    public static PriorityRequest[] Parse(string statement, Func<string, bool> isColumn, string[] headers, Place place)
    {
        var pieces = statement.Split(',');
        List<PriorityRequest> requests = [];
        for (var start = 0; start < pieces.Length; )
        {
            var end = pieces.Length;
            PriorityRequest? request = null;
            for (; request is null && end > start; end--)
            {
                request = One(string.Join(',', pieces[start..end]).Trim(), isColumn, place);
            }

            if (request is null)
            {
                var column = pieces[start].Split(':')[0].Trim();
                string[] known = [.. headers.Where(header => header.Length > 0)];
                throw new InvalidInputException(PriorityFaults.NoPriorityColumn(place, column, known));
            }

            requests.Add(request);
            start = end + 1;
        }

        return [.. requests];
    }

    /// <summary>As it is stated.</summary>
    public override string ToString() =>
        Kind switch
        {
            PriorityKind.Lowest => $"{Column}:low",
            PriorityKind.Highest => $"{Column}:high",
            PriorityKind.Categories => $"{Column}:{string.Join('>', Categories)}",
            _ => Column,
        };

    private static PriorityRequest? One(string text, Func<string, bool> isColumn, Place place)
    {
        if (text.Length > 0 && isColumn(text))
        {
            return new PriorityRequest(text, null, []);
        }

        for (var colon = text.LastIndexOf(':'); colon > 0; colon = text.LastIndexOf(':', colon - 1))
        {
            var column = text[..colon].Trim();
            var order = text[(colon + 1)..].Trim();
            if (!order.Contains(',', StringComparison.Ordinal) && isColumn(column))
            {
                return Ordered(column, order)
                    ?? throw new InvalidInputException(PriorityFaults.UnknownPriorityOrder(place, column, order));
            }
        }

        return null;
    }

    private static PriorityRequest? Ordered(string column, string order)
    {
        var categories = order.Split('>', StringSplitOptions.TrimEntries);
        var different = categories.Where(each => each.Length > 0).DistinctBy(Spelling.Fold, Spelling.FoldedComparer);
        return order.ToUpperInvariant() switch
        {
            "LOW" => new(column, PriorityKind.Lowest, []),
            "HIGH" => new(column, PriorityKind.Highest, []),
            _ when categories.Length > 1 && different.Count() == categories.Length => new(
                column,
                PriorityKind.Categories,
                categories
            ),
            _ => null,
        };
    }
}
