namespace StableMatching.Formats.Recognition;

/// <summary>Notices that the hosts' table may have been given first.</summary>
internal static class SidesOrder
{
    public static void Weigh(
        Reading applicants,
        Reading hosts,
        bool hostsHaveCapacities,
        ReadOptions options,
        Doubts doubts
    )
    {
        if (
            hostsHaveCapacities
            || hosts.Layout is null
            || options.Applicants is not { Sheet: null, CapacityColumn: null }
        )
        {
            return;
        }

        var header = applicants.Header;
        int[] seats =
        [
            .. applicants
                .UnusedColumns.Except(applicants.IgnoredColumns)
                .Where(column =>
                    (HeaderWords.MeansSeats(header[column]) || HeaderWords.MeansHeadcount(header[column]))
                    && NumberColumns.IsNumeric(applicants, column)
                ),
        ];
        var firstNames = header[applicants.NameColumns[0]];
        var headedOtherwise =
            HeaderWords.SideOf(firstNames) == Side.Hosts
            && HeaderWords.SideOf(hosts.Header[hosts.NameColumns[0]]) == Side.Applicants;
        if (seats.Length > 0)
        {
            doubts.Ask(RecognitionFaults.SeatsOnApplicantsSide(applicants, seats[0]));
        }
        else if (applicants.CapacityColumn is not null || (headedOtherwise && options.Applicants.NameColumn is null))
        {
            doubts.Assume(Assumptions.ApplicantsComeFirst(applicants));
        }
    }
}
