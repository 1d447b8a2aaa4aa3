using System.IO.Compression;

namespace StableMatching.Formats.Tables;

/// <summary>Reads the sheets of an .xlsx, .xls or .ods workbook as tables.</summary>
internal static class WorkbookReader
{
    private static ReadOnlySpan<byte> ZipMark => [0x50, 0x4B, 0x03, 0x04];

    private static ReadOnlySpan<byte> CompoundFileMark => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool Recognises(InputFile file) => StartsWith(file, ZipMark) || StartsWith(file, CompoundFileMark);

    /// <summary>The visible sheets that have content, or else the one that is named; and all hidden sheets.</summary>
    public static (Table[] Tables, string[] Hidden, string[] Names) Read(
        InputFile file,
        string? sheet,
        Table[] known,
        Work work,
        Predicate<string>? passesOver = null
    )
    {
        List<Lazy<Table>> wanted = [];
        List<string> names = [];
        List<string> hidden = [];
        VisitSheets(file, next =>
        {
            names.Add(next.Name);
            if (!next.IsVisible)
            {
                hidden.Add(next.Name);
            }

            var isWanted = sheet is null ? next.IsVisible : IsNamed(next.Name, sheet) || sheet == $"{names.Count}";
            if (isWanted && passesOver?.Invoke(next.Name) != true)
            {
                var place = file.Place with { Sheet = next.Name };
                Table Find() =>
                    Array.Find(known, table => table.Place == place) ?? Read(next, place, work.Cancellation);
                wanted.Add(next.IsIndependent ? new Lazy<Table>(Find) : new Lazy<Table>(Find()));
            }
        });
        List<Table> tables = [];
        RefuseIfDamaged(file, () => tables = ReadSideBySide(wanted, work));
        Table[] found =
        [
            .. tables
                .Where(table => table.Height > 0)
                .OrderBy(table => sheet is not null && !IsNamed(table.Place.Sheet!, sheet)),
        ];
        if (found.Length == 0)
        {
            var absence = sheet is null
                ? WorkbookFaults.EmptyWorkbook(file.Place)
                : WorkbookFaults.NoSuchSheet(file.Place, sheet, names);
            throw absence.WithMissingValue(tables);
        }

        return (sheet is null ? found : found[..1], [.. hidden], [.. names]);
    }

    /// <summary>Those of the wanted sheets that have content, up to any that is damaged or too large.</summary>
    public static Table[] Glance(InputFile file, Func<WorkbookSheet, bool> isWanted, CancellationToken cancellation)
    {
        List<Table> tables = [];
        void Visit(WorkbookSheet next)
        {
            if (isWanted(next))
            {
                tables.Add(Read(next, file.Place with { Sheet = next.Name }, cancellation));
            }
        }

        try
        {
            VisitSheets(file, Visit);
        }
        catch (InvalidInputException)
        {
            // A sheet that nobody asked for must not stop the others from being used.
        }

        return [.. tables.Where(table => table.Height > 0)];
    }

    private static void VisitSheets(InputFile file, Action<WorkbookSheet> visit)
    {
        if (StartsWith(file, CompoundFileMark) && EncryptedWorkbooks.IsOne(file) && !EncryptedWorkbooks.CanBeTried)
        {
            throw new InvalidInputException(WorkbookFaults.LockedWorkbook(file.Place));
        }

        if (SavedMatchReader.Recognises(file))
        {
            throw new InvalidInputException(SavedMatchFaults.SavedMatchAsTable(file.Place));
        }

        RefuseIfDamaged(file, () =>
        {
            using var stream = file.Open();
            using var zip = StartsWith(file, ZipMark) ? new ZipArchive(stream) : null;
            foreach (var next in zip is null ? XlsWorkbook.Sheets(stream) : SheetsIn(zip, stream.Length, file))
            {
                visit(next);
            }
        });
    }

    /// <summary>Two threads each take the next sheet. The failure of the earliest sheet is the one reported.</summary>
    private static List<Table> ReadSideBySide(List<Lazy<Table>> sheets, Work work)
    {
        var taken = -1;
        bool ReadRest()
        {
            try
            {
                while (Interlocked.Increment(ref taken) is var next && next < sheets.Count)
                {
                    _ = sheets[next].Value;
                }

                return true;
            }
            catch (Exception failure) when (failure is not OutOfMemoryException)
            {
                // The sheet keeps its failure, and throws it again below.
                Interlocked.Exchange(ref taken, sheets.Count);
                return false;
            }
        }

        work.Both(sheets.Count(sheet => !sheet.IsValueCreated) > 1, ReadRest, ReadRest);
        return sheets.ConvertAll(sheet => sheet.Value);
    }

    private static void RefuseIfDamaged(InputFile file, Action read)
    {
        try
        {
            read();
        }
        catch (Exception failure)
            when (failure is not (InvalidInputException or OperationCanceledException or OutOfMemoryException))
        {
            // The reader of a damaged workbook fails in whatever way the damage leads it to.
            throw new InvalidInputException(
                file.Extension == ".zip"
                    ? SavedMatchFaults.OtherZip(file.Place)
                    : WorkbookFaults.UnreadableWorkbook(file.Place)
            );
        }
    }

    private static bool IsNamed(string name, string wanted) =>
        Spelling.FoldedComparer.Equals(Spelling.Fold(name), Spelling.Fold(wanted));

    private static bool StartsWith(InputFile file, ReadOnlySpan<byte> mark)
    {
        using var stream = file.Open();
        Span<byte> start = stackalloc byte[mark.Length];
        return stream.ReadAtLeast(start, mark.Length, throwOnEndOfStream: false) == mark.Length
            && start.SequenceEqual(mark);
    }

    private static IEnumerable<WorkbookSheet> SheetsIn(ZipArchive zip, long packed, InputFile file)
    {
        RequireModestSize(zip, packed, file.Place);
        if (!OdsWorkbook.IsOne(zip))
        {
            return new XlsxWorkbook(zip, file.Open).Sheets();
        }

        var workbook = new OdsWorkbook(zip);
        return workbook.IsLocked()
            ? throw new InvalidInputException(WorkbookFaults.LockedWorkbook(file.Place))
            : workbook.Sheets();
    }

    /// <summary>A part cannot lie about its size, because .NET stops unpacking at the size that it declares.</summary>
    private static void RequireModestSize(ZipArchive zip, long packed, Place file)
    {
        var unpacked = zip.Entries.Sum(part => (double)part.Length);
        var limit = InputLimits.UnpackedLimit(packed);
        if (unpacked > limit)
        {
            throw new InvalidInputException(WorkbookFaults.WorkbookTooLarge(file, unpacked, limit));
        }
    }

    private static Table Read(WorkbookSheet sheet, Place place, CancellationToken cancellation)
    {
        var builder = new SheetBuilder(place, cancellation);
        sheet.ReadInto(builder);
        return builder.Finish();
    }
}
