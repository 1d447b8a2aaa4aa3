using System.Globalization;
using System.Net;

namespace StableMatching.App;

/// <summary>Why an edit was not made, and the form in which it was typed.</summary>
internal sealed record RefusedEdit(string Form, string Reason);

/// <summary>One request of the page, and the means of answering it.</summary>
internal sealed class Visit
{
    private readonly PageSession session;
    private readonly string address;
    private readonly ILookup<string, string> fields;
    private SolvedMarket? solved;

    public Visit(PageSession session, PageState state, string address, WorkMonitor monitor)
    {
        this.session = session;
        this.address = address;
        State = state;
        Monitor = monitor;
        var pieces = address.Split('?', 2);
        Path = pieces[0].Split('/');
        fields = (pieces.ElementAtOrDefault(1) ?? "")
            .Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(field => field.Split('=', 2))
            .ToLookup(pair => WebUtility.UrlDecode(pair[0]), pair => WebUtility.UrlDecode(pair[^1]));
    }

    public PageState State { get; }

    public WorkMonitor Monitor { get; }

    public string[] Path { get; }

    public FileStore Store => session.Store;

    public FrontEnd FrontEnd => session.FrontEnd;

    /// <summary>An action may say what it did. It is shown with a way to undo it.</summary>
    public string? Notice { get; set; }

    /// <summary>An action sets it, and the step shows it at that form.</summary>
    public RefusedEdit? RefusedEdit { get; set; }

    /// <summary>Whether this request opened a saved match.</summary>
    public bool HasOpenedSaved { get; set; }

    /// <summary>The files that the user has just chosen.</summary>
    public PageFile[] Uploads => [.. Fields("upload").Select(Store.Named)];

    /// <exception cref="InvalidInputException">The files are wrong, or could be read in more than one way.</exception>
    public LoadedMarket Loaded => Read(State);

    /// <exception cref="InvalidInputException">Files or settings are refused, or other pairs were seen.</exception>
    public SolvedMarket Solved => solved ??= SeenResult.Checked(this, Run(State));

    /// <summary>What to call the participants, whether or not the files can be read.</summary>
    public Nouns Nouns => Rewording.Nouns;

    /// <summary>Puts <see cref="Nouns"/> into the libraries' sentences.</summary>
    public Rewording Rewording => field ??= RewordingFor(State.Files.Count == 0 ? null : TryRead(State)?.Market);

    /// <summary>An address with fields, for a control's <c>data-act</c>, <c>data-load</c> or the like.</summary>
    public static string Address(string name, params IEnumerable<(string Name, string Value)> fields) =>
        $"{name}?{string.Join('&', fields.Select(field => $"{field.Name}={Uri.EscapeDataString(field.Value)}"))}";

    /// <summary>The same request, in another state.</summary>
    public Visit In(PageState state) => new(session, state, address, Monitor) { RefusedEdit = RefusedEdit };

    /// <summary>The same request and the same result, in a state that differs only in the columns carried.</summary>
    public Visit Carrying(PageState state) =>
        new(session, state, address, Monitor) { solved = Solved.Carrying(Read(state)) };

    /// <summary>Another request, in the same state.</summary>
    public Visit At(string other) => new(session, State, other, Monitor);

    public IEnumerable<string> Fields(string name) => fields[name];

    /// <summary>As it was typed. Null if it was not sent.</summary>
    public string? Field(string name) => fields[name].LastOrDefault();

    /// <summary>Trimmed. Null if it was not sent, or was left blank.</summary>
    public string? Filled(string name) => Field(name)?.Trim() is { Length: > 0 } text ? text : null;

    /// <summary>Null unless it is a whole number, from 0.</summary>
    public int? Number(string name) =>
        int.TryParse(Filled(name), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>The state with each of these settings as a form sent it, and unset if the form left it blank.</summary>
    public PageState Stating(IEnumerable<Setting> settings) =>
        settings.Aggregate(State, (state, setting) => state.With(setting, ValueSent(setting)));

    /// <summary>A library's sentence, in the page's words.</summary>
    public string Word(Phrase phrase) => Rewording.Of(phrase, FrontEnd.NameOf);

    public string Describe(Problem problem) =>
        new Problem(problem.Place, Rewording.Of(problem, FrontEnd.NameOf)).ToString();

    /// <summary>
    /// For the view with that key, under the part that serves it, with this request's search and page.
    /// </summary>
    public ViewContext ViewContext(string part, string view) =>
        new($"part/{part}", view, FrontEnd.NameOf)
        {
            Query = Filled("q") ?? "",
            Page = Number("page") ?? 0,
            Work = Monitor.Work,
            Rewording = Rewording,
        };

    public FileSketch Sketch(PageFile file) =>
        session.Sketches.Get($"{file.Id} {file.Name}", () => FileSketch.Of(Store.Open(file), Monitor.Work));

    public Submission Submit(PageState state)
    {
        var files =
            from file in state.Files
            where file.Role is not null
            select new SubmittedFile(file.Role!.Value, Store.Open(file));
        return new Submission([.. files], state.StatedOf(SettingCatalogue.Reading));
    }

    /// <inheritdoc cref="Loaded"/>
    public LoadedMarket Read(PageState state)
    {
        var attempt = Attempt(state);
        return attempt.Loaded?.Confirming(state.Confirmed) ?? throw attempt.Refusal!;
    }

    /// <summary>The market or the refusal, with the tables that were seen on the way.</summary>
    public ReadAttempt Attempt(PageState state)
    {
        var needed = NeededToRead(state);
        return session.Markets.Get(needed.ToJson(), () => ReadAttempt.Of(Submit(state), FrontEnd, Monitor));
    }

    /// <summary>Null if the files are refused.</summary>
    public LoadedMarket? TryRead(PageState state)
    {
        try
        {
            return Read(state);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    /// <summary>Null if the files or the settings are refused.</summary>
    public SolvedMarket? TryRun(PageState state)
    {
        try
        {
            return Run(state);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    /// <summary>With the usual method, unless one is stated.</summary>
    /// <inheritdoc cref="Solved"/>
    public SolvedMarket Run(PageState state)
    {
        var key = KeyOfRun(state);
        var result = session.Results.Get(key, () =>
        {
            // A search that was given up returns its best so far, which must not be kept as if it had run.
            var found = Solve(WithMethod(state) with { Confirmed = [] });
            Monitor.Cancellation.ThrowIfCancellationRequested();
            return found;
        });

        // A confirmation changes only the notes, so it starts no search.
        return state.Confirmed.Count == 0
            ? result
            : session.ConfirmedResults.Get(string.Join('\n', state.Confirmed.Prepend(key)), () =>
                result.Carrying(Read(state))
            );
    }

    /// <summary>Stands for all that the pairs depend on.</summary>
    public string KeyOfRun(PageState state) =>
        (
            NeededToRead(state) with
            {
                Solving = WithMethod(state)
                    .With(SettingCatalogue.Title, null)
                    .With(SettingCatalogue.Closing, null)
                    .Solving,
            }
        ).ToJson();

    /// <summary>The report, with the page's nouns and the title that was stated.</summary>
    public void WriteReport(Stream destination) =>
        Solved.WriteReport(destination, new ReportHeading(Nouns, State.ValueOf(SettingCatalogue.Title)));

    private static PageState NeededToRead(PageState state)
    {
        var files =
            from file in state.Files
            where file.Role is not null
            select new PageFile(file.Id, file.Name, file.Role);
        return new PageState { Files = [.. files], Reading = state.Reading };
    }

    private PageState WithMethod(PageState state) => Method.In(state, Read(state)).StatedIn(state);

    private Rewording RewordingFor(Market? market) =>
        new(JobNouns.For(State.Job, market), market, State.Files.Select(file => file.Name));

    private string? ValueSent(Setting setting) =>
        setting.Kind == SettingKind.Switch && Field(setting.Key) is not null ? "" : Filled(setting.Key);

    private SolvedMarket Solve(PageState state)
    {
        var stated = state.StatedOf(SettingCatalogue.Explaining);
        if (new SolveRequest(stated) is { Allocates: true } allocating)
        {
            return Read(state).Allocate(allocating, Monitor);
        }

        // The page always shows the fallback, under a verdict that says what it is.
        stated[SettingCatalogue.Fallback] = "";
        return Read(state).Solve(new SolveRequest(stated), Monitor);
    }
}
