namespace StableMatching.Formats.Readings;

/// <summary>Gives the stages that know of readings their way to the findings.</summary>
internal static class FindingsOfLog
{
    extension(ReadLog log)
    {
        public Findings? Findings => log.Witness as Findings;
    }
}
