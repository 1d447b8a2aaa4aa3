namespace StableMatching.Web;

/// <summary>A page that is open in a browser. Its script draws the id, which other users cannot guess.</summary>
internal sealed record OpenPage(string Id, PageSession Session)
{
    /// <summary>Of its last request, whose search the user may end.</summary>
    public WorkMonitor? Working { get; set; }
}

/// <summary>
/// The open pages, in memory only. A page lets go of its own, and those that were abandoned go when newer ones come.
/// One that is still open then sends its files again.
/// </summary>
internal sealed class OpenPages(FrontEnd command)
{
    private const int Kept = 8;

    private readonly List<OpenPage> open = [];

    public OpenPage Open(string id)
    {
        lock (open)
        {
            var page = Find(id) ?? new OpenPage(id, new PageSession(command));
            Forget(id);
            open.Add(page);
            open.RemoveRange(0, Math.Max(0, open.Count - Kept));
            return page;
        }
    }

    public OpenPage? Find(string id)
    {
        lock (open)
        {
            return open.Find(page => page.Id == id);
        }
    }

    public void Forget(string id)
    {
        lock (open)
        {
            open.RemoveAll(page => page.Id == id);
        }
    }
}
