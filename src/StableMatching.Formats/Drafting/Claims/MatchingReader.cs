namespace StableMatching.Formats.Drafting;

/// <summary>Reads a matching: a result of ours, a saved match, a Toronto result, or any table of pairs.</summary>
internal static class MatchingReader
{
    /// <summary>Of <paramref name="options"/>, only the encoding, strictness and input's headers count.</summary>
    public static IndexPairs Read(
        InputFile file,
        Market market,
        MatchingOptions stated,
        ReadOptions options,
        ReadLog log
    )
    {
        var saved = SavedMatchReader.Open(file, log.Work.Cancellation);
        var (opened, names) = Open(file, saved, market, options, log);
        var pairs = new ClaimedPairs(names, log);
        ReadInto(pairs, opened, names, stated, log);
        Settle(options, log);
        return pairs.All;
    }

    /// <summary>Reads an earlier round's result, whose people need not all be in the market.</summary>
    public static EarlierResult ReadEarlier(InputFile file, Market market, ReadOptions options, ReadLog log)
    {
        var saved = SavedMatchReader.Open(file, log.Work.Cancellation);
        var (opened, names) = Open(file, saved, market, options, log);
        var pairs = new EarlierPairs(names);
        try
        {
            ReadInto(pairs, opened, names, new MatchingOptions(), log);
        }
        catch (InvalidInputException refusal)
        {
            throw new InvalidInputException(
                [.. refusal.Problems.Select(each => each.ForEarlierResult())],
                refusal.Count
            );
        }

        for (var i = 0; i < log.Assumptions.Count; i++)
        {
            log.Assumptions[i] = log.Assumptions[i].ForEarlierResult();
        }

        Settle(options, log);
        if (pairs.NamesNobody)
        {
            throw new InvalidInputException(ClaimFaults.NamesNobody(file.Place));
        }

        if (opened.Kind == InputKind.Workbook)
        {
            ReadDrawOnSummary(file, pairs, log);
        }

        // A round that had no ties drew nothing, but its seed was still the one chosen.
        pairs.Seed ??= saved?.Settings.GetValueOrDefault(Settings.Seed.Key);
        return pairs.Finish(log);
    }

    private static (OpenedInput, ClaimedNames) Open(
        InputFile file,
        SavedMatch? saved,
        Market market,
        ReadOptions options,
        ReadLog log
    )
    {
        var reading = saved is null
            ? new ReadOptions { Encoding = options.Encoding }
            : new ReadOptions { From = TextFormat.Json };
        var opened = new OpenedInput(saved?.Result ?? file, reading, log, () =>
            string.Join('\n', market.Applicants.Concat(market.Hosts))
        )
        {
            NamesElsewhere = () => MentionedNames.Of(market),
        };
        var areGuarded =
            opened.Kind is not (InputKind.Document or InputKind.Workbook) && opened.Format != TextFormat.Toronto;
        return (opened, new ClaimedNames(market, areGuarded) { InputHeaders = options.InputHeaders });
    }

    /// <summary>A workbook of ours has its seed and settings only in the words of its summary.</summary>
    private static void ReadDrawOnSummary(InputFile file, EarlierPairs pairs, ReadLog log)
    {
        string[] sentences =
        [
            .. WorkbookReader
                .Glance(file, sheet => sheet.Name == "Summary", log.Work.Cancellation)
                .SelectMany(summary => summary.Column(0).Select(cell => summary.Texts[cell])),
        ];
        pairs.Seed = sentences.Select(TieWords.SeedIn).FirstOrDefault(seed => seed is not null);
        pairs.Ties = sentences.Select(TieWords.TieBreakIn).FirstOrDefault(ties => ties is not null);
        pairs.Allocated = GoalWords.SettingsIn(sentences);
    }

    private static void ReadInto(
        IPairSink pairs,
        OpenedInput opened,
        ClaimedNames names,
        MatchingOptions stated,
        ReadLog log
    )
    {
        var isTable = opened.Kind != InputKind.Document && opened.Format != TextFormat.Toronto;
        if (!isTable && stated != new MatchingOptions())
        {
            throw new InvalidInputException(ClaimFaults.OptionsWithoutTable(opened.File.Place));
        }

        if (isTable)
        {
            ReadTables(opened, stated, names, pairs, log);
        }
        else if (opened.Kind == InputKind.Document)
        {
            using var tokens = opened.Tokens();
            ClaimDocumentReader.Read(tokens, names, pairs, log);
        }
        else
        {
            ReadToronto(opened.Text, pairs, log);
        }
    }

    private static void Settle(ReadOptions options, ReadLog log)
    {
        foreach (var assumption in options.Strict ? log.Assumptions : [])
        {
            log.Problems.Add(assumption.NotCertain);
        }

        log.Problems.ThrowIfAny();
    }

    private static void ReadTables(
        OpenedInput opened,
        MatchingOptions stated,
        ClaimedNames names,
        IPairSink pairs,
        ReadLog log
    )
    {
        foreach (var choice in ClaimSheets.Choose(opened, stated.Sheet, names, log))
        {
            var header = choice.Header;
            if (header.Row is null && header.FirstRow == header.Table.Height && header.Table.Height > 0)
            {
                throw ClaimFaults.NamesNobody(header.Table.Place).WithMissingValue([header.Table]);
            }

            // An earlier result of ours may have carried columns that today's tables no longer have.
            var reading = stated.Columns switch
            {
                { } columns => ClaimReading.AsStated(header, columns),
                null when pairs is EarlierPairs && choice.IsResultOfSolve => new ClaimReading(header, [0], [1]),
                null => choice.Choose(log),
            };
            new ClaimTableReader(reading, names, pairs, log).Read();
        }

        var repairs = new Repairs();
        opened.NoteHashLines(repairs);
        log.Notes.AddRange(repairs.Sentences);
    }

    private static void ReadToronto(TextFile text, IPairSink pairs, ReadLog log)
    {
        foreach (var (applicant, host, place) in TorontoReader.ReadResult(text, log.Problems))
        {
            pairs.Add(applicant, host, null, place);
        }

        var format = text.Describe(TextFormat.Toronto.Keyword());
        log.Notes.Add($"{text.File.Place} ({format}): {Wording.Count(pairs.Count, "pair")}.");
    }
}
