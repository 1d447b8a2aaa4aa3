using System.Text.Json.Nodes;
using Microsoft.VisualBasic.FileIO;

namespace StableMatching.Tests;

/// <summary>
/// A job's files, and from its <c>job.json</c> what the organiser knows and the right figures. Those of the examples
/// were worked out apart from the product, by minimum-cost flow, blossom matching and plain deferred acceptance.
/// </summary>
/// <remarks>STABLEMATCHING_JOBS names another set, with a folder for each job that holds both.</remarks>
internal sealed class JobData
{
    private readonly string filesFolder;
    private readonly string answersFolder;
    private readonly JsonNode facts;

    public JobData(string name)
    {
        var other = Environment.GetEnvironmentVariable("STABLEMATCHING_JOBS");
        var answers = Path.Join(Workspace.Repository, "tests", "StableMatching.Tests", "Page", "Jobs");
        filesFolder = Path.Join(other ?? Workspace.Example("jobs"), name);
        answersFolder = Path.Join(other ?? answers, name);
        facts = JsonNode.Parse(File.ReadAllText(Answer("job.json")))!;
    }

    public IEnumerable<(string Written, string Meant)> Corrections =>
        facts["corrections"]!.AsObject().Select(each => (each.Key, (string)each.Value!));

    public int this[string figure] => (int)facts[figure]!;

    /// <summary>Each row of a CSV file, by header. The product's own reader is not used to judge it.</summary>
    public static Dictionary<string, string>[] RowsOf(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        var headers = parser.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } cells)
        {
            rows.Add(headers.Zip(cells).ToDictionary());
        }

        return [.. rows];
    }

    public string Text(string fact) => (string)facts[fact]!;

    public string Answer(string name) => Path.Join(answersFolder, name);

    public string[] Files(params string[] names) => [.. names.Select(name => Path.Join(filesFolder, name))];

    public Dictionary<string, string>[] Rows(string name) => RowsOf(Path.Join(filesFolder, name));
}
