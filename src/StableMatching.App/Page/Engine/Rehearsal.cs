using System.Text;

namespace StableMatching.App;

/// <summary>
/// Takes a small made-up job through the page, in a session of its own. In a browser, code is several times slower
/// the first time that it runs, and this lets that time pass while the user is still choosing files.
/// </summary>
public sealed class Rehearsal(FrontEnd command)
{
    private const int Pupils = 40;

    private static readonly string[] Schools = ["Oak Park", "Elm Hill", "Ash Vale"];

    private readonly PageSession session = new(command);
    private readonly Queue<string> addresses = new([
        "act/add-files?upload=pupils&upload=schools",
        $"act/set?key={ReadSettings.Priority.Key}&value=Sibling+at,Distance:low",
        "act/go?step=rules",
        "act/go?step=methods",
        "act/go?step=result",
    ]);
    private string state = "";

    internal ReplyHead? Latest { get; private set; }

    /// <summary>Makes one request, so that a real one need not wait for them all. False if none is left.</summary>
    public bool TryNext()
    {
        if (!addresses.TryDequeue(out var address))
        {
            return false;
        }

        var request = new PageRequest(address, state, state.Length == 0 ? Files() : []);
        Latest = session.Answer(request, new WorkMonitor(progress: null, CancellationToken.None)).Parsed;
        state = Latest.State ?? state;
        return true;
    }

    private static SentFile[] Files()
    {
        var pupils = Enumerable.Range(1, Pupils).Select(Pupil);
        return
        [
            Table("pupils", "Pupil ID,Pupil name,Sibling at,Choice 1,Distance 1,Choice 2,Distance 2", pupils),
            Table("schools", "School,Places", Schools.Select(school => $"{school},12")),
        ];
    }

    private static string Pupil(int number)
    {
        var first = Schools[number % Schools.Length];
        var second = Schools[(number + 1) % Schools.Length];
        var sibling = number % 5 == 0 ? first : "";
        return $"A{number},Pupil No{number},{sibling},{first},{number % 7}.5,{second},{number % 4}.2";
    }

    private static SentFile Table(string id, string header, IEnumerable<string> rows) =>
        new(id, $"{id}.csv", Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend(header))));
}
