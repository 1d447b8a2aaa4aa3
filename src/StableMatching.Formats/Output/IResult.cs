using System.Text.Json;

namespace StableMatching.Formats.Output;

/// <summary>Rows of output. They are made as they are written.</summary>
internal sealed record Sheet(string Name, string[] Columns, IEnumerable<Cell[]> Rows)
{
    /// <summary>
    /// The same rows, for a writer that is done with each before the next, so that they may share an array.
    /// </summary>
    public IEnumerable<Cell[]>? FleetingRows { get; init; }
}

/// <summary>What a command has to show, in each form that it can take.</summary>
internal interface IResult
{
    /// <summary>The result for a table, CSV or a workbook.</summary>
    Sheet Sheet { get; }

    /// <summary>The result in sentences.</summary>
    IEnumerable<Phrase> Summary { get; }

    /// <summary>What is guaranteed, which is said after the summary and how the input was read.</summary>
    IEnumerable<Phrase> Theorems => [];

    /// <summary>
    /// What a workbook has between <see cref="Sheet"/> and the summary, and what the summary says of it.
    /// </summary>
    (IEnumerable<Sheet> Sheets, IEnumerable<string> Remarks) Further => ([], []);

    void WriteProperties(Utf8JsonWriter json);
}
