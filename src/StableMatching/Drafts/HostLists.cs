namespace StableMatching;

/// <summary>Writes out the lists of hosts that gave none. Only applicants who list a host need be on its list.</summary>
internal static class HostLists
{
    public static Participants Complete(Participants hosts, Participants applicants)
    {
        if (hosts.AcceptsAll is not { } acceptsAll)
        {
            return hosts;
        }

        var applied = WhoApplied(applicants, hosts.Count);
        var ranks = hosts.Ranks ?? new int[hosts.Count][];
        for (var host = 0; host < hosts.Count; host++)
        {
            if (acceptsAll[host])
            {
                hosts.Choices[host] = applied[host];
                ranks[host] = [.. Enumerable.Repeat(1, applied[host].Length)];
            }
        }

        return hosts with { Ranks = ranks };
    }

    private static int[][] WhoApplied(Participants applicants, int hostCount)
    {
        var counts = new int[hostCount];
        foreach (var list in applicants.Choices)
        {
            foreach (var host in list)
            {
                counts[host]++;
            }
        }

        var applied = Array.ConvertAll(counts, count => new int[count]);
        for (var applicant = applicants.Count - 1; applicant >= 0; applicant--)
        {
            foreach (var host in applicants.Choices[applicant])
            {
                applied[host][--counts[host]] = applicant;
            }
        }

        return applied;
    }
}
