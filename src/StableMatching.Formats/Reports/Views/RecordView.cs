using System.Reflection;

namespace StableMatching.Formats.Reports;

/// <summary>How the input was read, and all that is needed to repeat the run.</summary>
internal static class RecordView
{
    private static readonly Listing Files = new("hashes", "Input files", "File", "#Bytes", "SHA-256");

    private static string Version =>
        typeof(RecordView).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static Html Show(ShownOutcome shown, ViewContext context) =>
        $"""
        {Html.If(shown.Notes.Count > 0, $"""
            <h3>How the input was read</h3>
            <ul>{Html.Each(shown.Notes, note => $"<li>{context.Say(note)}</li>")}</ul>
            """)}
        {Html.If(context.IsReport, SummaryView.Findings(shown, context))}
        {context.Fold("To repeat this run", $"""
            {HowToRepeat(shown)}
            {Html.If(shown.Files.Count > 0, Files.Table(shown.Files, Fingerprint))}
            """)}
        """;

    private static Html HowToRepeat(ShownOutcome shown)
    {
        if (shown.Repetition is not { } repetition)
        {
            return $"""
                <p>This matching was given, and not solved for, so no settings repeat it.
                StableMatching {Version} checked it.</p>
                """;
        }

        var means = shown.RepeatCommand is null ? "market, solving with these options" : "files, this command";
        var effect = repetition.MayDiffer
            ? "repeats the search. This one did not finish, so another may give a different result: keep this one"
            : "gives the same result";
        var seed = repetition.Seed is null ? "No lottery was drawn." : $"The seed was “{repetition.Seed}”.";
        return $"""
            <p>With StableMatching {Version} and the same {means} {effect}. {seed}</p>
            {(shown.RepeatCommand is { } command ? Show(command) : (Html)$"<pre>{OptionsInCSharp(repetition)}</pre>")}
            """;
    }

    private static Html Show(RepeatCommand command) =>
        $"""
            {Html.Each(command.Lines, Show)}
            {Html.If(command.Remark is not null, $"<p>{command.Remark}</p>")}
            """;

    private static Html Show(ShellLine line)
    {
        if (line.Text is null)
        {
            return $"<p>{line.Shells}: one of the names or values cannot be typed there. Use a saved match.</p>";
        }

        return $"""{Html.If(line.Shells is not null, $"<p>{line.Shells}:</p>")}<pre>{line.Text}</pre>""";
    }

    private static string OptionsInCSharp(Repetition repetition)
    {
        List<string> lines = [.. repetition.Settings.Select(each => $"{each.Name.Member} = {each.InCSharp}")];
        if (repetition.Optimizer is { } optimizer)
        {
            lines.Add($"{repetition.OptionsType}.{nameof(SolveOptions.Optimizer)} = new {optimizer.GetType().Name}()");
        }

        return string.Join('\n', lines);
    }

    private static Html Fingerprint(InputFile file)
    {
        using var stream = file.Open();
        return $"""
            <th scope="row">{file.Name}</th><td class="number">{stream.Length:N0}</td>
              <td><code>{Convert.ToHexStringLower(
                Sha256.Hash(stream))}</code></td>
            """;
    }
}
