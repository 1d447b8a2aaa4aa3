namespace StableMatching.Formats.Drafting;

/// <summary>Reads the pairs of a matching in JSON or YAML.</summary>
internal static class ClaimDocumentReader
{
    public static void Read(TokenStream tokens, ClaimedNames names, IPairSink pairs, ReadLog log)
    {
        InvalidInputException Malformed() =>
            new(DraftingFaults.NotMatching(tokens.NextPlace, names.Role(Side.Applicants), names.Role(Side.Hosts)));
        var isResult = tokens.TakeIf(TokenKind.StartMap);
        foreach (var key in isResult ? tokens.Keys().TakeWhile(key => tokens.Texts[key.Text] != "pairs") : [])
        {
            ReadOtherValue(key, tokens, pairs);
        }

        if (!tokens.TakeIf(TokenKind.StartList))
        {
            throw Malformed();
        }

        while (!tokens.TakeIf(TokenKind.EndList))
        {
            string Name() =>
                tokens.Peek.Kind is TokenKind.Text or TokenKind.Null
                    ? tokens.Texts[tokens.Take().Text]
                    : throw Malformed();
            var start = tokens.Peek;
            string? applicant = null,
                host = null,
                detail = null;
            if (tokens.TakeIf(TokenKind.StartList))
            {
                applicant = Name();
                host = Name();
                if (!tokens.TakeIf(TokenKind.EndList))
                {
                    throw Malformed();
                }
            }
            else if (tokens.TakeIf(TokenKind.StartMap))
            {
                foreach (var key in tokens.Keys())
                {
                    switch (tokens.Texts[key.Text])
                    {
                        case var word when word == names.Role(Side.Applicants):
                            applicant = applicant is null ? Name() : throw Malformed();
                            break;
                        case var word when word == names.Role(Side.Hosts):
                            host = host is null ? Name() : throw Malformed();
                            break;
                        case var word when word == names.Market.DetailName:
                            detail = Name();
                            break;
                        default:
                            tokens.Skip();
                            break;
                    }
                }
            }

            pairs.Add(applicant ?? throw Malformed(), host ?? throw Malformed(), detail, tokens.PlaceOf(start));
        }

        foreach (var key in isResult && pairs is EarlierPairs ? tokens.Keys() : [])
        {
            ReadOtherValue(key, tokens, pairs);
        }

        log.Notes.Add($"{tokens.File} ({tokens.Description}): {Wording.Count(pairs.Count, "pair")}.");
    }

    /// <summary>Of an earlier round, its seed, its settings and those who had no host count too.</summary>
    private static void ReadOtherValue(Token key, TokenStream tokens, IPairSink pairs)
    {
        switch (tokens.Texts[key.Text], tokens.Peek.Kind, pairs)
        {
            case ("seed", TokenKind.Text, EarlierPairs earlier):
                earlier.Seed = tokens.Texts[tokens.Take().Text];
                break;
            case ("ties", TokenKind.Text, EarlierPairs earlier):
                var word = tokens.Texts[tokens.Take().Text];
                earlier.Ties = Enum.GetValues<TieBreak>()
                    .Cast<TieBreak?>()
                    .FirstOrDefault(ties => ties!.Value.Keyword() == word);
                break;
            case ("goal", TokenKind.Text, EarlierPairs earlier):
                earlier.Allocated = earlier.Allocated with
                {
                    Goal = Keywords.Find<AllocationGoal>(tokens.Texts[tokens.Take().Text]),
                };
                break;
            case ("weigh", TokenKind.Text, EarlierPairs earlier):
                earlier.Allocated = earlier.Allocated with
                {
                    Weigh = Keywords.Find<Weighing>(tokens.Texts[tokens.Take().Text]),
                };
                break;
            case ("minimums", TokenKind.Text, EarlierPairs earlier):
                earlier.Allocated = earlier.Allocated with
                {
                    Minimums = Keywords.Find<Minimums>(tokens.Texts[tokens.Take().Text]),
                };
                break;
            case ("unmatched", TokenKind.StartList, EarlierPairs):
                tokens.Take();
                while (!tokens.TakeIf(TokenKind.EndList))
                {
                    pairs.Add(tokens.Texts[tokens.Peek.Text], host: "", detail: null, tokens.NextPlace);
                    tokens.Skip();
                }

                break;
            case ("withdrawn", TokenKind.StartList, EarlierPairs earlier):
                tokens.Take();
                while (!tokens.TakeIf(TokenKind.EndList))
                {
                    earlier.Withdraw(tokens.Texts[tokens.Peek.Text], tokens.NextPlace);
                    tokens.Skip();
                }

                break;
            default:
                tokens.Skip();
                break;
        }
    }
}
