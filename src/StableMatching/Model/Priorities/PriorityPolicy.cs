namespace StableMatching.Model;

/// <summary>An applicant at a host, on some terms or none.</summary>
internal readonly record struct Candidacy(int Applicant, int Host, int Term);

/// <summary>
/// The columns by which the hosts' lists were put in order. Mechanisms see only the lists; explanations quote these.
/// </summary>
/// <param name="Columns">The most important first. Those of a shared order come last.</param>
/// <param name="Applicants">The applicants, whose lists' entries are numbered end to end.</param>
/// <param name="TermsOfApplicants">The terms of those entries, if the market has any.</param>
/// <param name="GaveNoList">Whether each host, or its group, gave no list.</param>
internal sealed record PriorityPolicy(
    Priority[] Columns,
    Participants Applicants,
    int[][]? TermsOfApplicants,
    bool[] GaveNoList
)
{
    /// <summary>The columns that come before any list.</summary>
    public Priority[] Stated { get; } = Array.FindAll(Columns, column => !column.IsSharedOrder);

    public int[] Starts { get; } = Applicants.ListStarts();

    /// <summary>
    /// The stated columns of whole numbers, or of fractions as a lottery gives, none of which two applicants share.
    /// </summary>
    public Priority[] Identifying => field ??= Array.FindAll(Stated, Identifies);

    public Priority[] ColumnsAt(int host) => GaveNoList[host] ? Columns : Stated;

    public int LevelOf(Priority column, Candidacy candidacy) =>
        column.LevelOf(candidacy.Applicant, column.IsPerChoice ? EntryOf(candidacy) : -1);

    /// <summary>By the columns of the second one's host.</summary>
    public bool IsAhead(Candidacy first, Candidacy second)
    {
        foreach (var column in ColumnsAt(second.Host))
        {
            if (LevelOf(column, first) - LevelOf(column, second) is not 0 and var margin)
            {
                return margin < 0;
            }
        }

        return false;
    }

    private bool Identifies(Priority column)
    {
        var hasUnit = column.Header.Contains('(', StringComparison.Ordinal) || column.IsPerChoice;
        bool IsLabel(double? number) => number % 1 == 0 || (number is > 0 and < 1 && !hasUnit);
        if (!Enumerable.Range(0, column.LastLevel).All(level => IsLabel(column.NumberOf(level))))
        {
            return false;
        }

        // 1 plus the applicant who has each value.
        var holders = new int[column.LastLevel + 1];
        for (var applicant = 0; applicant < Applicants.Count; applicant++)
        {
            for (var entry = Starts[applicant]; entry < Starts[applicant + 1]; entry++)
            {
                var level = column.LevelOf(applicant, entry);
                if (level < column.LastLevel && holders[level] != 0 && holders[level] != applicant + 1)
                {
                    return false;
                }

                holders[level] = applicant + 1;
            }
        }

        return true;
    }

    private int EntryOf(Candidacy candidacy)
    {
        var (applicant, host, term) = candidacy;
        var list = Applicants.Choices[applicant];
        var position = Array.IndexOf(list, host);
        while (position >= 0 && (TermsOfApplicants?[applicant][position] ?? 0) != term)
        {
            position = Array.IndexOf(list, host, position + 1);
        }

        return position < 0 ? -1 : Starts[applicant] + position;
    }
}
