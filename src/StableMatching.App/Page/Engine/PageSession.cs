namespace StableMatching.App;

/// <summary>
/// Answers one open page, whatever carries its requests. It keeps only what the script can send again, or what can be
/// worked out again.
/// </summary>
/// <param name="command">The command, whose solver the page uses.</param>
public sealed class PageSession(FrontEnd command)
{
    internal FrontEnd FrontEnd { get; } = command with { NameOf = RemedyWords.NameOf, IsPage = true };

    internal FileStore Store { get; } = new();

    internal RecentResults<ReadAttempt> Markets { get; } = new(most: 8);

    internal RecentResults<FileSketch> Sketches { get; } = new(most: 24);

    internal RecentResults<SolvedMarket> Results { get; } = new(most: 24);

    /// <summary>Those of <see cref="Results"/>, with notes that say what was confirmed.</summary>
    internal RecentResults<SolvedMarket> ConfirmedResults { get; } = new(most: 24);

    /// <summary>A failure is a reply too.</summary>
    /// <exception cref="OperationCanceledException">The monitor cancelled the work.</exception>
    public PageReply Answer(PageRequest request, WorkMonitor monitor)
    {
        try
        {
            foreach (var file in request.Files)
            {
                Store.Keep(file);
            }

            var visit = new Visit(this, PageState.Parse(request.State), request.Address, monitor);
            var isWhole = visit.State.FileIds().All(Store.Has) && visit.Fields("upload").All(Store.Has);
            return isWhole ? Answer(visit) : new PageReply(new ReplyHead { LacksFiles = true });
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return Refuse(Describe(failure));
        }
    }

    private static PageReply Refuse(string reason) => new(new ReplyHead { Refusal = reason });

    private static string Describe(Exception failure) =>
        failure switch
        {
            InvalidInputException refusal => string.Join('\n', refusal.Problems.Select(RemedyWords.Describe)),
            OutOfMemoryException when OperatingSystem.IsBrowser() =>
                "The browser has not enough memory for this. For files this large, use the installed tool.",
            OutOfMemoryException =>
                "There is not enough memory for this. Close other programs, or use a larger machine.",
            _ => $"This is a fault in StableMatching; please report it. ({failure.GetType().Name}: {failure.Message})",
        };

    private static PageReply Act(Visit visit, Func<Visit, PageState> action)
    {
        // A saved match is opened whichever control it was given to.
        var opened = SavedWork.Open(visit);
        var (state, warning) = SeenResult.Noting(PageFrame.Reachable(visit.In(opened ?? action(visit))));
        var after = visit.In(state);
        after.HasOpenedSaved = opened is not null;
        var isNewStep =
            opened is not null
            || (state.Step, state.Baseline is null) != (visit.State.Step, visit.State.Baseline is null);
        var head = new ReplyHead
        {
            Markup = PageFrame.Show(after, isNewStep).ToString(),
            Notice = warning is null ? visit.Notice : $"{visit.Notice} {warning}".TrimStart(),
            State = state.ToJson(),
            Files = state.FileIds(),
            SavesWork = opened is not null && visit.Uploads.Length == 1,
            Work = state.Files.Count == 0 ? "" : (state with { Step = default, Seen = null }).ToJson(),
        };
        return new PageReply(head);
    }

    private static PageReply Download(Visit visit, PageDownload download)
    {
        if (visit.State.Baseline is not null && (download.SavesWork || PageFrame.IsSentOut(visit.Path[1])))
        {
            return Refuse(WhatIf.Undecided);
        }

        using var stream = new MemoryStream();
        download.Write(visit, stream);
        var head = new ReplyHead
        {
            FileName = download.NameIn?.Invoke(visit) ?? visit.Path[1],
            SavesWork = download.SavesWork,
        };
        return new PageReply(head, stream.ToArray());
    }

    private PageReply Answer(Visit visit) =>
        visit.Path switch
        {
            ["act", var name] when PageFrame.Actions.TryGetValue(name, out var action) => Act(visit, action),
            ["part", var name, ..] when PageFrame.Parts.TryGetValue(name, out var part) => new(
                new ReplyHead { Markup = part(visit).ToString() }
            ),
            ["download", var name] when PageFrame.Downloads.TryGetValue(name, out var file) => Download(visit, file),
            ["file", var id] when Store.Has(id) => new(new ReplyHead { FileName = Store.Named(id).Name }, Store[id]),
            _ => Refuse("There is nothing at this address."),
        };
}
