namespace StableMatching.Formats;

/// <summary>
/// Writes a matching or an allocation, its letters and its report as the command does, and reads a matching.
/// </summary>
public static class ResultFile
{
    /// <summary>Writes a matching. No name in it can run as a formula.</summary>
    /// <param name="matching">The matching.</param>
    /// <param name="destination">Where to write. It is left open.</param>
    /// <param name="format">The form.</param>
    /// <exception cref="IOException">The stream could not be written.</exception>
    public static void Write(Matching matching, Stream destination, ResultFormat format) =>
        Write(matching, destination, format, byteOrderMark: false);

    /// <summary>Writes a matching. No name in it can run as a formula.</summary>
    /// <param name="matching">The matching.</param>
    /// <param name="destination">Where to write. It is left open.</param>
    /// <param name="format">The form.</param>
    /// <param name="byteOrderMark">Whether CSV starts with the mark that Excel needs to show accents.</param>
    /// <exception cref="ArgumentException">The mark is asked for, and the form is not CSV.</exception>
    /// <exception cref="IOException">The stream could not be written.</exception>
    public static void Write(Matching matching, Stream destination, ResultFormat format, bool byteOrderMark)
    {
        ArgumentNullException.ThrowIfNull(matching);
        ArgumentNullException.ThrowIfNull(destination);
        RequireCsvFor(byteOrderMark, format);
        ResultWriter.ForCSharp.Write(new SolveResult(matching), destination, format, byteOrderMark);
    }

    /// <summary>Writes a matching to a file, which appears whole or not at all.</summary>
    /// <param name="matching">The matching.</param>
    /// <param name="path">The file. Its extension gives the form: .csv, .json or .xlsx.</param>
    /// <exception cref="InvalidInputException">The extension is another, or the path may not be written.</exception>
    /// <exception cref="IOException">Writing failed, as when the disk is full or a program holds the file.</exception>
    public static void Write(Matching matching, string path) => Write(matching, path, byteOrderMark: false);

    /// <summary>Writes a matching to a file, which appears whole or not at all.</summary>
    /// <param name="matching">The matching.</param>
    /// <param name="path">The file. Its extension gives the form: .csv, .json or .xlsx.</param>
    /// <param name="byteOrderMark">Whether CSV starts with the mark that Excel needs to show accents.</param>
    /// <exception cref="ArgumentException">The mark is asked for, and the form is not CSV.</exception>
    /// <exception cref="InvalidInputException">The extension is another, or the path may not be written.</exception>
    /// <exception cref="IOException">Writing failed, as when the disk is full or a program holds the file.</exception>
    public static void Write(Matching matching, string path, bool byteOrderMark)
    {
        ArgumentNullException.ThrowIfNull(matching);
        WriteFile(new SolveResult(matching), path, byteOrderMark);
    }

    /// <summary>Writes an allocation. No name in it can run as a formula.</summary>
    /// <param name="allocation">The allocation.</param>
    /// <param name="destination">Where to write. It is left open.</param>
    /// <param name="format">The form.</param>
    /// <exception cref="IOException">The stream could not be written.</exception>
    public static void Write(Allocation allocation, Stream destination, ResultFormat format) =>
        Write(allocation, destination, format, byteOrderMark: false);

    /// <summary>Writes an allocation. No name in it can run as a formula.</summary>
    /// <param name="allocation">The allocation.</param>
    /// <param name="destination">Where to write. It is left open.</param>
    /// <param name="format">The form.</param>
    /// <param name="byteOrderMark">Whether CSV starts with the mark that Excel needs to show accents.</param>
    /// <exception cref="ArgumentException">The mark is asked for, and the form is not CSV.</exception>
    /// <exception cref="IOException">The stream could not be written.</exception>
    public static void Write(Allocation allocation, Stream destination, ResultFormat format, bool byteOrderMark)
    {
        ArgumentNullException.ThrowIfNull(allocation);
        ArgumentNullException.ThrowIfNull(destination);
        RequireCsvFor(byteOrderMark, format);
        ResultWriter.ForCSharp.Write(new AllocateResult(allocation), destination, format, byteOrderMark);
    }

    /// <summary>Writes an allocation to a file, which appears whole or not at all.</summary>
    /// <param name="allocation">The allocation.</param>
    /// <param name="path">The file. Its extension gives the form: .csv, .json or .xlsx.</param>
    /// <exception cref="InvalidInputException">The extension is another, or the path may not be written.</exception>
    /// <exception cref="IOException">Writing failed, as when the disk is full or a program holds the file.</exception>
    public static void Write(Allocation allocation, string path) => Write(allocation, path, byteOrderMark: false);

    /// <summary>Writes an allocation to a file, which appears whole or not at all.</summary>
    /// <param name="allocation">The allocation.</param>
    /// <param name="path">The file. Its extension gives the form: .csv, .json or .xlsx.</param>
    /// <param name="byteOrderMark">Whether CSV starts with the mark that Excel needs to show accents.</param>
    /// <exception cref="ArgumentException">The mark is asked for, and the form is not CSV.</exception>
    /// <exception cref="InvalidInputException">The extension is another, or the path may not be written.</exception>
    /// <exception cref="IOException">Writing failed, as when the disk is full or a program holds the file.</exception>
    public static void Write(Allocation allocation, string path, bool byteOrderMark)
    {
        ArgumentNullException.ThrowIfNull(allocation);
        WriteFile(new AllocateResult(allocation), path, byteOrderMark);
    }

    /// <summary>Writes each applicant's result and reasons, for a mail merge. No letter identifies a rival.</summary>
    /// <param name="matching">The matching.</param>
    /// <param name="destination">Where to write. It is left open.</param>
    /// <param name="format">The form.</param>
    /// <param name="showPositions">
    /// Whether to give an applicant's positions, and the cut-offs, in others' lists.
    /// </param>
    /// <param name="byteOrderMark">Whether CSV starts with the mark that Excel needs to show accents.</param>
    /// <exception cref="ArgumentException">The mark is asked for, and the form is not CSV.</exception>
    /// <exception cref="IOException">The stream could not be written.</exception>
    public static void WriteLetters(
        Matching matching,
        Stream destination,
        ResultFormat format,
        bool showPositions = false,
        bool byteOrderMark = false
    )
    {
        ArgumentNullException.ThrowIfNull(matching);
        ArgumentNullException.ThrowIfNull(destination);
        RequireCsvFor(byteOrderMark, format);
        ResultWriter.ForCSharp.Write(
            new LettersResult(Explained.Of(matching), showPositions),
            destination,
            format,
            byteOrderMark
        );
    }

    /// <summary>Writes the organiser's report: one HTML page that loads nothing and runs no script.</summary>
    /// <param name="matching">The matching.</param>
    /// <param name="destination">Where to write. It is left open.</param>
    /// <param name="input">How the matching's market was read, for the report to record.</param>
    /// <exception cref="ArgumentException">The input is of another market.</exception>
    /// <exception cref="IOException">The stream could not be written.</exception>
#pragma warning disable RS0027 // The other overloads take an allocation, and have no optional parameter.
    public static void WriteReport(Matching matching, Stream destination, MarketInput? input = null)
#pragma warning restore RS0027
    {
        ArgumentNullException.ThrowIfNull(matching);
        ArgumentNullException.ThrowIfNull(destination);
        var shown = new ShownMatching(matching) { Notes = NotesOf(input, matching.Market) };
        Report.Write(shown, ReportHeading.For(shown.Market), Phrases.InCSharp, destination);
    }

    /// <summary>Writes each applicant's result and reasons, for a mail merge. No letter identifies a rival.</summary>
    /// <param name="allocation">The allocation.</param>
    /// <param name="destination">Where to write. It is left open.</param>
    /// <param name="format">The form.</param>
    /// <exception cref="IOException">The stream could not be written.</exception>
    public static void WriteLetters(Allocation allocation, Stream destination, ResultFormat format) =>
        WriteLetters(allocation, destination, format, byteOrderMark: false);

    /// <summary>Writes each applicant's result and reasons, for a mail merge. No letter identifies a rival.</summary>
    /// <param name="allocation">The allocation.</param>
    /// <param name="destination">Where to write. It is left open.</param>
    /// <param name="format">The form.</param>
    /// <param name="byteOrderMark">Whether CSV starts with the mark that Excel needs to show accents.</param>
    /// <exception cref="ArgumentException">The mark is asked for, and the form is not CSV.</exception>
    /// <exception cref="IOException">The stream could not be written.</exception>
    public static void WriteLetters(Allocation allocation, Stream destination, ResultFormat format, bool byteOrderMark)
    {
        ArgumentNullException.ThrowIfNull(allocation);
        ArgumentNullException.ThrowIfNull(destination);
        RequireCsvFor(byteOrderMark, format);
        var letters = new LettersResult(Explained.Of(allocation), showPositions: false);
        ResultWriter.ForCSharp.Write(letters, destination, format, byteOrderMark);
    }

    /// <summary>Writes the organiser's report: one HTML page that loads nothing and runs no script.</summary>
    /// <param name="allocation">The allocation.</param>
    /// <param name="destination">Where to write. It is left open.</param>
    /// <exception cref="IOException">The stream could not be written.</exception>
    public static void WriteReport(Allocation allocation, Stream destination) =>
        WriteReport(allocation, destination, input: null);

    /// <summary>Writes the organiser's report: one HTML page that loads nothing and runs no script.</summary>
    /// <param name="allocation">The allocation.</param>
    /// <param name="destination">Where to write. It is left open.</param>
    /// <param name="input">How the allocation's market was read, for the report to record.</param>
    /// <exception cref="ArgumentException">The input is of another market.</exception>
    /// <exception cref="IOException">The stream could not be written.</exception>
    public static void WriteReport(Allocation allocation, Stream destination, MarketInput? input)
    {
        ArgumentNullException.ThrowIfNull(allocation);
        ArgumentNullException.ThrowIfNull(destination);
        var shown = new ShownAllocation(allocation) { Notes = NotesOf(input, allocation.Market) };
        Report.Write(shown, ReportHeading.For(shown.Market), Phrases.InCSharp, destination);
    }

    /// <summary>
    /// Reads pairs for <see cref="Market.Check(IEnumerable{Pair}, Stability)"/>: a result of ours, a saved match, or
    /// any two columns of names.
    /// </summary>
    /// <remarks>It does not tell of its guesses. The other overload can refuse a file that needs any.</remarks>
    /// <param name="file">The file. A path converts to it.</param>
    /// <param name="market">The market whose names it uses.</param>
    /// <exception cref="InvalidInputException">The file holds no pairs, or a name is not in the market.</exception>
    public static IReadOnlyList<Pair> Read(InputFile file, Market market) => Read(file, market, null, null);

    /// <summary>Reads pairs from a table that could be read in more than one way.</summary>
    /// <param name="file">The file. A path converts to it.</param>
    /// <param name="market">The market whose names it uses.</param>
    /// <param name="columns">The applicants' column and then the hosts', such as <c>A,C</c> or <c>B:D,A</c>.</param>
    /// <param name="sheet">The sheet of a workbook: a name or number.</param>
    /// <param name="options">
    /// Only <see cref="ReadOptions.Encoding"/> and <see cref="ReadOptions.Strict"/> count. With the latter, each guess
    /// that the reading would rest on is a problem in the exception.
    /// </param>
    /// <exception cref="InvalidInputException">The file holds no pairs, or a name is not in the market.</exception>
    public static IReadOnlyList<Pair> Read(
        InputFile file,
        Market market,
        string? columns,
        string? sheet,
        ReadOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(market);
        var stated = new MatchingOptions(columns, sheet);
        return MatchingReader.Read(file, market, stated, options ?? new(), new ReadLog(default)).Named(market);
    }

    /// <summary>
    /// Reads an earlier round's result, for <see cref="Matching.ChangesSince"/> and <see cref="SolveOptions.Keep"/>.
    /// A name that is not in the market stays as it is written.
    /// </summary>
    /// <param name="file">A result of ours, a saved match, or two columns of names. A path converts to it.</param>
    /// <param name="input">Today's market, as it was read.</param>
    /// <exception cref="InvalidInputException">The file holds no pairs.</exception>
    public static EarlierResult ReadEarlier(InputFile file, MarketInput input)
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(input);
        var options = new ReadOptions { InputHeaders = input.Headers };
        return MatchingReader.ReadEarlier(file, input.Market, options, new ReadLog(default));
    }

    private static void WriteFile(IResult result, string path, bool byteOrderMark)
    {
        ArgumentNullException.ThrowIfNull(path);
        var format = Keywords.Find<ResultFormat>(Path.GetExtension(path).TrimStart('.'))
            ?? throw new InvalidInputException(ResultFaults.UnknownResultExtension(path));
        RequireCsvFor(byteOrderMark, format);
        try
        {
            OutputFile.RequireWritable(path, inputs: []);
            OutputFile.Write(
                path,
                stream => ResultWriter.ForCSharp.Write(result, stream, format, byteOrderMark),
                CancellationToken.None
            );
        }
        catch (WriteFailedException failure)
        {
            // Callers get a type that they can name, with the system's code for the cause.
            var code = failure.GetBaseException().HResult;
            throw new IOException(failure.Message, failure.InnerException) { HResult = code };
        }
    }

    private static IReadOnlyList<Phrase> NotesOf(MarketInput? input, Market market) =>
        input is null || input.Market == market
            ? input?.NotePhrases ?? []
            : throw new ArgumentException(
                "The result is not of the market that was read. Leave this out.",
                nameof(input)
            );

    private static void RequireCsvFor(bool byteOrderMark, ResultFormat format)
    {
        if (byteOrderMark && format != ResultFormat.Csv)
        {
            throw new ArgumentException(
                $"Only CSV takes a byte-order mark, and this is {format}.",
                nameof(byteOrderMark)
            );
        }
    }
}
