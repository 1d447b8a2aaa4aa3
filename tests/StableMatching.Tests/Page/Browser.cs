using System.Text;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using StableMatching.Cli;
using StableMatching.Web;

namespace StableMatching.Tests;

/// <summary>The two ways to reach the page.</summary>
public enum Site
{
    Served,
    Static,
}

/// <summary>Both sites, and a real Chromium to drive them.</summary>
public sealed class Browser : IAsyncLifetime, IDisposable
{
    private readonly PageServer server = PageServer.TryStart(port: 0, Flags.FrontEnd)!;
    private StaticHost? host;
    private IPlaywright? playwright;
    private IBrowser? chromium;

    /// <summary>Chromium's own, for a test of a poorer browser.</summary>
    internal string[] Switches { get; init; } = [];

    public async Task InitializeAsync()
    {
        string[] names = ["chromium", "chromium-browser", "google-chrome"];
        var path = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? Environment
                .GetEnvironmentVariable("PATH")!
                .Split(Path.PathSeparator)
                .SelectMany(folder => names.Select(name => Path.Join(folder, name)))
                .First(File.Exists);
        playwright = await Playwright.CreateAsync();
        chromium = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = Switches });
        Assertions.SetDefaultExpectTimeout(30_000);
    }

    public async Task DisposeAsync()
    {
        await (chromium?.CloseAsync() ?? Task.CompletedTask);
        if (host is not null)
        {
            await host.DisposeAsync();
            Assert.Empty(host.Others);
        }
    }

    public void Dispose()
    {
        playwright?.Dispose();
        server.Dispose();
    }

    internal async Task<Visitor> Visit(Site site, int width = 1100, ColorScheme scheme = ColorScheme.Light)
    {
        var address = site == Site.Served ? server.Address : (host ??= await StaticHost.Start()).Address;
        return await Visit(width, scheme, address);
    }

    internal async Task<Visitor> Visit(int width = 1100, ColorScheme scheme = ColorScheme.Light, string? address = null)
    {
        var page = await chromium!.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
                ColorScheme = scheme,
            }
        );
        page.SetDefaultTimeout(30_000);
        var visitor = new Visitor(page, address ?? server.Address);
        await page.GotoAsync(address ?? server.Address);
        return visitor;
    }
}

/// <summary>
/// Someone at the page. Any script error, breach of the content policy or foreign request fails their test.
/// </summary>
internal sealed class Visitor : IAsyncDisposable
{
    private readonly List<string> faults = [];

    public Visitor(IPage page, string address)
    {
        Page = page;
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.AddRange(message.Type == "error" ? [message.Text] : []);
        page.Context.Request += (_, request) =>
            faults.AddRange(request.Url.StartsWith(address, StringComparison.Ordinal) ? [] : [request.Url]);
    }

    public IPage Page { get; }

    /// <summary>For a test that makes something fail.</summary>
    public bool MayMeetFaults { get; set; }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(MayMeetFaults ? [] : faults);
    }

    public Task Press(string name, AriaRole role = AriaRole.Button) =>
        Page.GetByRole(role, new() { Name = name, Exact = true }).First.ClickAsync();

    public Task Sees(string text, string within = "main") =>
        Assertions.Expect(Page.Locator(within)).ToContainTextAsync(text, new() { UseInnerText = true });

    public Task Adds(params (string Name, string Text)[] files) =>
        Page.Locator("#files").SetInputFilesAsync(files.Select(Payload));

    public Task Audits(string text) => Page.Locator("#matching").SetInputFilesAsync(Payload(("claim.csv", text)));

    /// <summary>It waits for what the step fills in later, too.</summary>
    public async Task GoesTo(string step)
    {
        await Page.Locator($"#go-{step}").ClickAsync();
        await Page.Locator($"body[aria-busy=false] #go-{step}[aria-current=step]").WaitForAsync();
    }

    /// <summary>By its key, since its title may be one of the organiser's nouns.</summary>
    public async Task OpensView(string key) => await Opens(await Page.Locator($"#tab-{key}").InnerTextAsync());

    public async Task Opens(string tab)
    {
        await Press(tab, AriaRole.Tab);
        await Assertions.Expect(Page.GetByRole(AriaRole.Tab, new() { Selected = true })).ToHaveTextAsync(tab);
    }

    public async Task<string> Downloads(string label, string path)
    {
        await (await Page.RunAndWaitForDownloadAsync(() => Press(label))).SaveAsAsync(path);
        return path;
    }

    /// <summary>No accessibility rule is broken, and nothing sticks out sideways.</summary>
    public async Task CanUseIt()
    {
        Assert.Empty(
            (await Page.RunAxe()).Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}"))
        );
        Assert.True(
            await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
            "The page is wider than the screen."
        );
    }

    private static FilePayload Payload((string Name, string Text) file) =>
        new()
        {
            Name = file.Name,
            MimeType = "text/plain",
            Buffer = Encoding.UTF8.GetBytes(file.Text.Replace('|', '\n')),
        };
}
