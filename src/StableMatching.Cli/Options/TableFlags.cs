using System.CommandLine;
using StableMatching.Formats;

namespace StableMatching.Cli;

/// <summary>The options that state outright how one side's table is laid out.</summary>
internal sealed class TableFlags
{
    private readonly Option<Layout?> layout;
    private readonly Option<string> sheet, nameColumn, choiceColumns, capacityColumn, ignoreColumns;

    public TableFlags(Command command, Side side)
    {
        Option<string> Text(string name, string value, string description)
        {
            var option = new Option<string>(ReadOptions.Flag(side, name)) { HelpName = value, Description = description };
            command.Add(option);
            return option;
        }

        sheet = Text("sheet", "SHEET", $"The {side.Plural()}' sheet of a workbook: a name or number.");
        command.Add(layout = Keywords.Option<Layout>(ReadOptions.Flag(side, "layout"), $"The layout of the {side.Plural()}' table."));
        nameColumn = Text("name-column", "COLUMN", $"The {side.Plural()}' names: a header, letter or number.");
        choiceColumns = Text("choice-columns", "COLUMNS", $"The {side.Plural()}' preferences, best first, such as C:F.");
        capacityColumn = Text("capacity-column", "COLUMN", $"The {side.Plural()}' capacities.");
        ignoreColumns = Text("ignore-columns", "COLUMNS", $"Columns of the {side.Plural()}' table to pass over.");
    }

    public TableOptions Read(ParseResult parsed) => new()
    {
        Sheet = parsed.GetValue(sheet),
        IgnoreColumns = parsed.GetValue(ignoreColumns),
        Layout = parsed.GetValue(layout),
        NameColumn = parsed.GetValue(nameColumn),
        ChoiceColumns = parsed.GetValue(choiceColumns),
        CapacityColumn = parsed.GetValue(capacityColumn),
    };
}
