namespace StableMatching.App;

/// <summary>The market that some files hold or why they are refused, and either way what reading saw of them.</summary>
internal sealed record ReadAttempt(Findings Findings, LoadedMarket? Loaded, InvalidInputException? Refusal)
{
    public static ReadAttempt Of(Submission submission, FrontEnd frontEnd, WorkMonitor monitor)
    {
        var findings = new Findings();
        try
        {
            return new ReadAttempt(findings, submission.ReadInto(findings, frontEnd, monitor), Refusal: null);
        }
        catch (InvalidInputException refusal)
        {
            OpenTheRest(submission, findings, monitor);
            return new ReadAttempt(findings, Loaded: null, refusal);
        }
    }

    /// <summary>Reading may stop before it comes to a file, which is still to be shown.</summary>
    private static void OpenTheRest(Submission submission, Findings findings, WorkMonitor monitor)
    {
        var log = new ReadLog(monitor.Work) { Witness = findings };
        foreach (var file in submission.AllFiles.Where(file => !findings.Saw(file.Name)))
        {
            log.Problems.Try(() =>
                new OpenedInput(file, submission.Options, log, () => "")
                    is { Kind: InputKind.Workbook or InputKind.DelimitedText } opened
                    ? opened.Tables()
                    : null
            );
        }
    }
}
