namespace StableMatching.Formats.Output;

/// <summary>Writes any result in any form.</summary>
/// <param name="Naming">Words the settings that a workbook's summary speaks of.</param>
/// <param name="Notes">How the input was read. Only a workbook has room for them.</param>
internal sealed record ResultWriter(Func<Remedy, string> Naming, IEnumerable<Phrase> Notes)
{
    public static readonly ResultWriter ForCSharp = new(Phrases.InCSharp, []);

    public void Write(IResult result, Stream destination, ResultFormat format, bool byteOrderMark)
    {
        switch (format)
        {
            case ResultFormat.Csv:
                CsvOutput.Write(result.Sheet, destination, byteOrderMark);
                break;
            case ResultFormat.Json:
                JsonOutput.WriteObject(destination, result.WriteProperties);
                break;
            case ResultFormat.Xlsx:
                WriteWorkbook(result, destination);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    /// <summary>The result, any further sheets, and last a summary.</summary>
    private void WriteWorkbook(IResult result, Stream destination)
    {
        var (further, remarks) = result.Further;
        var lines = result
            .Summary.Concat(Notes)
            .Concat(result.Theorems)
            .Concat(Phrases.Of(remarks))
            .OrderBy(line => line.IsAssumption);
        var summary = lines.Worded(Naming).Select(line => new Cell[] { line });
        WorkbookOutput.Write(
            [result.Sheet, .. further, new Sheet(SheetNames.Summary, ["summary"], summary)],
            destination
        );
    }
}
