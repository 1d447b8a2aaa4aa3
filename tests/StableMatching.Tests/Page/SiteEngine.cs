using System.Text.Json;

namespace StableMatching.Tests;

/// <summary>One open page of the static site, whose engine is asked through its own transport.</summary>
public sealed class SiteEngine : IAsyncLifetime, IDisposable
{
    private const string Send = """
        async ([address, state, ids, names, contents]) => {
          const { send } = await import(new URL("transport.js", document.querySelector("script").src));
          const decode = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
          const files = ids.map((id, index) => ({ id, name: names[index], bytes: decode(contents[index]) }));
          const watch = { signal: new AbortController().signal, onStage() {} };
          const { head, body } = await send({ address, state, files }, watch);
          return [JSON.stringify(head), btoa(Array.from(body, (byte) => String.fromCharCode(byte)).join(""))];
        }
        """;

    private readonly Browser browser = new();
    private Visitor? user;

    public async Task InitializeAsync()
    {
        await browser.InitializeAsync();
        user = await browser.Visit(Site.Static);
        await user.Settles();
    }

    public async Task DisposeAsync()
    {
        await (user?.DisposeAsync() ?? ValueTask.CompletedTask);
        await browser.DisposeAsync();
    }

    public void Dispose() => browser.Dispose();

    internal async Task<PageReply> Answer(PageRequest request)
    {
        string[] Each(Func<SentFile, string> part) => [.. request.Files.Select(part)];
        object[] arguments =
        [
            request.Address,
            request.State,
            Each(file => file.Id),
            Each(file => file.Name),
            Each(file => Convert.ToBase64String(file.Bytes)),
        ];
        var reply = await user!.Page.EvaluateAsync<string[]>(Send, arguments);
        var head = JsonSerializer.Deserialize(reply[0], PageJson.Default.ReplyHead)!;
        return new PageReply(head, Convert.FromBase64String(reply[1]));
    }
}
