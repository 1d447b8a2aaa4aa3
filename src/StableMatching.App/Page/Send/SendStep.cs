namespace StableMatching.App;

/// <summary>The files to send out and to keep.</summary>
internal sealed class SendStep : PageStep
{
    public override StepName Name => StepName.Send;

    public override string Label => "Send";

    public override Dictionary<string, PageDownload> Downloads =>
        new()
        {
            ["matching.xlsx"] = new((visit, stream) => visit.Solved.Answer.Write(stream, ResultFormat.Xlsx)),
            ["matching.csv"] = new((visit, stream) => visit.Solved.Answer.Write(stream, ResultFormat.Csv, true)),
            ["matching.json"] = new((visit, stream) => visit.Solved.Answer.Write(stream, ResultFormat.Json)),
            ["report.html"] = new((visit, stream) => visit.WriteReport(stream)),
        };

    public override string Heading(Visit visit) => "Send it out";

    public override Html Show(Visit visit) =>
        $"""
            <p class="row">{Html.Each(Downloads.Keys, name => $"""
                <button type="button" data-download="{name}">{name}</button>
                """)}</p>
            """;
}
