using System.Globalization;
using ExcelDataReader;

namespace StableMatching.Tests;

/// <summary>A small match of students to projects, and ways to read what is sent out.</summary>
public abstract class SendingWorkspace : Workspace
{
    internal const string Students =
        "Student ID,Name,Email,Grade,Choice 1,Choice 2|001,Ada Young,ada@x.example,9,P1,P2|"
        + "002,Bo Chen,bo@x.example,8,P1,P2|003,Émile Roy,emile@x.example,7,P2,P1|004,Zed Ali,zed@x.example,6,P1,P2";

    internal const string ProjectTable = "Project,Title,Room,Budget,Places|P1,Soil,011,50,1|P2,Tides,012,80,2";

    /// <summary>A bar in the text starts a new line.</summary>
    internal string Table(string name, string text) => Write(name, text.Replace('|', '\n'));

    internal Outcome Projects(string command, params string[] options) =>
        Run([
            command,
            Table("students.csv", Students),
            Table("projects.csv", ProjectTable),
            .. "--name-column|Student ID|--score-column|Grade|--carry|Name,Email|--host-carry|Title,Room".Split('|'),
            .. options,
        ]);

    internal ParsedMarkup Page(string name) => ParsedMarkup.OfPage(File.ReadAllText(At(name)));

    /// <summary>The rows of each sheet of a workbook, or of a CSV file, as another program reads them.</summary>
    internal OrderedDictionary<string, string[][]> Sheets(string name)
    {
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        using var file = File.OpenRead(At(name));
        using var reader = name.EndsWith(".csv", StringComparison.Ordinal)
            ? ExcelReaderFactory.CreateCsvReader(file, new() { AutodetectSeparators = [','] })
            : ExcelReaderFactory.CreateOpenXmlReader(file);
        string TextOf(int column) => string.Create(CultureInfo.InvariantCulture, $"{reader.GetValue(column)}");
        OrderedDictionary<string, string[][]> sheets = [];
        do
        {
            List<string[]> rows = [];
            while (reader.Read())
            {
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(TextOf)]);
            }

            sheets.Add(reader.Name ?? "", [.. rows]);
        } while (reader.NextResult());
        return sheets;
    }
}
