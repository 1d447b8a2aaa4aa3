namespace StableMatching.App;

/// <summary>The forms that letters may take.</summary>
public enum LetterFormat
{
    /// <summary>A page to print, with a letter on each sheet.</summary>
    Html,

    /// <summary>A table for a mail merge.</summary>
    Csv,

    /// <summary>The same table, as a workbook.</summary>
    Xlsx,
}

/// <summary>The letters and lists of a result.</summary>
public sealed class Sendout
{
    private readonly LoadedMarket loaded;

    internal Sendout(ShownOutcome shown, LoadedMarket loaded, string? title, string? closing)
    {
        this.loaded = loaded;
        var subject = shown is ShownMatching stable
            ? Explained.Of(stable.Matching)
            : Explained.Of(((ShownAllocation)shown).Allocation);
        Announcement = new(subject, shown.Comparison, loaded.Market)
        {
            Title = string.IsNullOrWhiteSpace(title) ? null : title.Trim(),
            Closing = string.IsNullOrWhiteSpace(closing) ? null : closing.Trim().ReplaceLineEndings("\n"),
        };
    }

    internal Announcement Announcement { get; }

    /// <summary><paramref name="changedOnly"/> needs an earlier result.</summary>
    public void WriteLetters(Stream destination, LetterFormat format, bool changedOnly)
    {
        switch (format)
        {
            case LetterFormat.Html:
                PrintedLetters.Write(Announcement, changedOnly, destination);
                break;
            case LetterFormat.Csv:
                // It is made for Word and Excel, which need the mark to show accents.
                CsvOutput.Write(MailMerge.Of(Announcement, changedOnly), destination, byteOrderMark: true);
                break;
            default:
                WorkbookOutput.Write([MailMerge.Of(Announcement, changedOnly)], destination);
                break;
        }
    }

    public void WriteLists(Stream destination) => new PrintedLists(Announcement).Write(destination);

    /// <summary>How many letters there are, and what would keep any from arriving.</summary>
    public IEnumerable<string> OnLetters(bool changedOnly)
    {
        var count = Announcement.Recipients(changedOnly).Count();
        var whose = changedOnly ? ", for those whose result has changed" : "";
        var offered = loaded.Spare.OfApplicants.FirstOrDefault(column => ColumnPurposes.IsAddress(column.Purpose));
        var isPartners = loaded.Market.IsRoommates && loaded.Market.Carried(Side.Hosts).Length > 0;
        var advice =
            Announcement.Applicants.HasAddresses || offered is null
                ? null
                : "They have no address. To add one, give " + ReadSettings.Carry.As(offered.Reference) + ".";
        string?[] remarks =
        [
            $"Wrote {Wording.Count(count, "letter")}{whose}.",
            advice?.Worded(loaded.FrontEnd.NameOf),
            WithoutAddress(changedOnly),
            isPartners ? LettersResult.PartnersLeftOut : null,
        ];
        return remarks.OfType<string>();
    }

    /// <summary>Null unless addresses are carried, and some recipient has none.</summary>
    internal string? WithoutAddress(bool changedOnly)
    {
        var contacts = Announcement.Applicants;
        var lacking = Announcement.Recipients(changedOnly).Where(who => !contacts.AddressOf(who).Any());
        string[] names = contacts.HasAddresses ? [.. lacking.Select(contacts.NameOf)] : [];
        return names.Length == 0 ? null : $"There is no address for {Wording.List(names, "or")}.";
    }
}
