using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace StableMatching.Tests;

/// <summary>What only the static site has to do: download, work offline, stop its worker, and fail clearly.</summary>
public class StaticSiteTests(Browser browser) : Workspace, IClassFixture<Browser>
{
    private const int MostBytes = 6_000_000;

    private static readonly (string Name, string Text)[] Clubs =
    [
        ("pupils.csv", "pupil,choice 1,choice 2|Zoë,Chess,Drama|Jon,Chess,Drama|Kit,Drama,Chess"),
        ("clubs.csv", "club,seats|Chess,1|Drama,2"),
    ];

    [Fact]
    public async Task ThePagesFiles_AreThoseThatAreServed_ButForTheTransport()
    {
        var folder = Assert.Single(Directory.GetDirectories(await StaticHost.Published, "version-*"));
        Assert.All(PageAssets.Names.Except([PageAssets.Page, "transport.js"]), name =>
            Assert.Equal(PageAssets.Find(name), File.ReadAllBytes(Path.Join(folder, name)))
        );
    }

    [Fact]
    public async Task TheNotices_NameAllThatItBundles()
    {
        var site = await StaticHost.Published;
        var notices = File.ReadAllLines(Path.Join(site, "THIRD-PARTY-NOTICES.md"));
        var packages = File.ReadAllLines(Path.Join(site, "licenses", "packages.txt")).Select(line => line.Split(' '));
        var runtime = Assert.Single(packages, package => package[0].StartsWith("Microsoft.", StringComparison.Ordinal));
        Assert.True(File.Exists(Path.Join(site, "licenses", runtime[0], "THIRD-PARTY-NOTICES.TXT")));
        Assert.All(packages.Where(package => package[0] != runtime[0]), package =>
            Assert.Contains(notices, row => row.Contains($"| [{package[0]}](") && row.Contains($"| {package[1]} |"))
        );
    }

    [Fact]
    public async Task AJob_DownloadsAtMostSixMegabytes_AndSendsNothing()
    {
        await using var host = await StaticHost.Start();
        await using var user = await Open(host);
        await Expect(user.Page.Locator("meta[http-equiv=Content-Security-Policy]"))
            .ToHaveAttributeAsync("content", new Regex("^default-src 'none'"));
        await Solves(user);
        Assert.InRange(host.Sent.Sum(file => file.Bytes), MostBytes / 2, MostBytes);
        Assert.Empty(host.Others);
        Assert.DoesNotContain(host.Sent, file => file.Path.Contains("System.Net.Http"));
    }

    [Fact]
    public async Task Offline_ItReloads_Solves_AndStops()
    {
        await using var host = await StaticHost.Start();
        await using var user = await Open(host);
        await host.GoOffline();
        await Solves(user);

        user.Page.Dialog += (_, leaving) => leaving.AcceptAsync();
        await user.Page.ReloadAsync();
        await user.Acts("add-files", ("market.json", HardAllocation()));
        await user.Acts("set?key=goal&value=min-cost&key=time-limit&value=100000");
        await user.Begins("go?step=result");
        await user.Sees("Searching", "#busy");
        await user.Press("Stop");
        await user.Sees("Stopped.", "#notice");

        // The new worker has none of the files until the page sends them again.
        await user.Acts("set?key=time-limit&value=2");
        await user.Acts("go?step=result");
        await Expect(user.Page.Locator("main")).ToContainTextAsync("The time ran out.");
        await Expect(user.Page.Locator("main")).ToContainTextAsync("The installed tool adds an exact solver");
    }

    [Fact]
    public async Task AnUpdate_IsUsedOnlyWhenItIsWhole()
    {
        await using var host = await StaticHost.Start();
        await using var user = await Open(host);
        var older = await VersionOf(user.Page);
        host.Folder = Renamed(host.Folder, older, "version-newer");

        host.Withholds = path => path.EndsWith("StableMatching.wasm.bin", StringComparison.Ordinal);
        Assert.Equal("redundant", await Updates(user.Page));
        await Reopens(user.Page, host);
        Assert.Equal(older, await VersionOf(user.Page));

        host.Withholds = _ => false;
        Assert.Equal("installed", await Updates(user.Page));
        await host.GoOffline();

        // It takes over a moment after the last page has closed.
        for (var tries = 0; await Reopens(user.Page, host) == older; tries++)
        {
            Assert.True(tries < 100, "The older version stays in use.");
        }

        await user.Settles();
        await Solves(user);
        Assert.Equal(1, await user.Page.EvaluateAsync<int>("async () => (await caches.keys()).length"));
    }

    [Theory]
    [InlineData("/worker.js")]
    [InlineData("/dotnet.js")]
    [InlineData("/dotnet.runtime.js")]
    [InlineData("/StableMatching.wasm.bin")]
    public async Task AFailedDownload_IsExplained_AndAReloadMendsIt(string file)
    {
        await using var host = await StaticHost.Start();
        host.Withholds = path => path.EndsWith(file, StringComparison.Ordinal);
        await using var user = await Open(host);
        user.MayMeetFaults = true;
        await user.Sees("could not be downloaded. Check the connection, and reload the page.", "#notice");

        host.Withholds = _ => false;
        await user.Page.ReloadAsync();
        await user.Settles();
        await user.Sees("What are you organising?");
    }

    [Fact]
    public Task WithoutWebAssembly_ItSaysWhatIsNeeded() =>
        InPoorerBrowser("--jitless", user => user.Sees("This page needs WebAssembly", "#notice"));

    [Fact]
    public Task WhenMemoryRunsOut_ItSaysSo_AndGoesOn() => InPoorerBrowser("--wasm-max-mem-pages=2000", async user =>
        {
            user.MayMeetFaults = true;
            await user.Page.EvaluateAsync(
                """
                async () => {
                  const folder = document.querySelector("script").src;
                  const { hold } = await import(new URL("requests.js", folder));
                  const { act } = await import(new URL("work.js", folder));
                  const [id] = await hold([new File(["Ada,Oak,Elm\n".repeat(3_000_000)], "large.csv")]);
                  await act(`add-files?upload=${id}`);
                }
                """
            );
            await user.Sees("use the installed tool", "#notice");
            await Solves(user);
        });

    /// <summary>So many pupils must be kept apart that a search without an exact solver does not end.</summary>
    private static string HardAllocation()
    {
        var random = new Random(1);
        string[] clubs = ["Chess", "Drama", "Choir", "Judo", "Art", "Maths"];
        string[] pupils = [.. Enumerable.Range(0, 120).Select(number => $"Pupil {number}")];
        var market = new
        {
            applicants = pupils.ToDictionary(pupil => pupil, _ => clubs.OrderBy(_ => random.Next()).ToArray()),
            hosts = clubs.ToDictionary(club => club, _ => new { capacity = 22, prefers = pupils }),
            rules = from first in pupils.Index()
            from second in pupils.Take(first.Index)
            where random.Next(14) == 0
            select new[] { "apart", first.Item, second },
        };
        return JsonSerializer.Serialize(market);
    }

    private static async Task InPoorerBrowser(string engineFlag, Func<Visitor, Task> test)
    {
        using var poorer = new Browser { Switches = [$"--js-flags={engineFlag}"] };
        await poorer.InitializeAsync();
        try
        {
            await using var user = await poorer.Visit(Site.Static);
            await user.Settles();
            await test(user);
        }
        finally
        {
            await poorer.DisposeAsync();
        }
    }

    private static async Task Solves(Visitor user)
    {
        await user.Acts("add-files", Clubs);
        await user.Acts("go?step=result");
        Assert.Contains("\nKit,Drama,1", await user.Fetches("matching.csv"));
    }

    private static async Task<string> VersionOf(IPage page) =>
        (await page.Locator("script").GetAttributeAsync("src"))!.Split('/')[0];

    /// <summary>What becomes of the service worker that the host now has.</summary>
    private static Task<string> Updates(IPage page) =>
        page.EvaluateAsync<string>(
            """
            async () => {
              const registration = await navigator.serviceWorker.ready;
              await registration.update();
              const newer = registration.installing ?? registration.waiting;
              while (newer?.state === "installing") {
                await new Promise((resolve) => newer.addEventListener("statechange", resolve));
              }
              return newer?.state ?? "redundant";
            }
            """
        );

    private static async Task<string> Reopens(IPage page, StaticHost host)
    {
        await page.GotoAsync("about:blank");
        await page.GotoAsync(host.Address);
        return await VersionOf(page);
    }

    private async Task<Visitor> Open(StaticHost host)
    {
        var user = await browser.Visit(address: host.Address);
        await user.Settles();
        return user;
    }

    /// <summary>A copy of the site, as a later version would differ from it.</summary>
    private string Renamed(string site, string older, string newer)
    {
        foreach (var path in Directory.GetFiles(site, "*", SearchOption.AllDirectories))
        {
            var copy = At(Path.GetRelativePath(site, path).Replace(older, newer));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(path, copy);
        }

        foreach (var name in (string[])["index.html", "service-worker.js"])
        {
            Write(name, File.ReadAllText(At(name)).Replace(older, newer));
        }

        return Folder;
    }
}
