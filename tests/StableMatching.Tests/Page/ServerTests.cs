using System.Net;
using System.Text.RegularExpressions;
using StableMatching.Cli;
using StableMatching.Web;

namespace StableMatching.Tests;

public sealed class ServerTests : IDisposable
{
    private readonly PageServer server = PageServer.TryStart(port: 0, Flags.FrontEnd)!;
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });

    public ServerTests() => client.BaseAddress = new Uri(server.Address);

    public void Dispose()
    {
        client.Dispose();
        server.Dispose();
    }

    [Fact]
    public async Task ThePage_IsOnLoopback_UnderAContentPolicy()
    {
        var response = await client.GetAsync("/");
        Assert.Equal(("127.0.0.1", HttpStatusCode.OK), (client.BaseAddress!.Host, response.StatusCode));
        Assert.StartsWith(
            "default-src 'none'; script-src 'self';",
            response.Headers.GetValues("Content-Security-Policy").Single()
        );
        Assert.True(response.Headers.CacheControl!.NoStore);
    }

    [Theory]
    [InlineData("Host", "localhost:PORT", HttpStatusCode.OK)]
    [InlineData("Origin", "http://127.0.0.1:PORT", HttpStatusCode.OK)]
    [InlineData("Host", "elsewhere.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost.elsewhere.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    public async Task OnlyItsOwnHostAndOrigin_AreAnswered(string header, string value, HttpStatusCode expected)
    {
        client.DefaultRequestHeaders.Add(header, value.Replace("PORT", $"{client.BaseAddress!.Port}"));
        Assert.Equal(expected, (await client.GetAsync("/")).StatusCode);
    }

    [Fact]
    public async Task AnUploadBeyondTheLimit_IsRefused()
    {
        client.DefaultRequestHeaders.ExpectContinue = true;
        var response = await Upload(new byte[PageServer.UploadBytes]);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("up to 100 MB", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task AMarket_IsGoneOnceThePageLetsGo()
    {
        var markup = await (
            await Upload(File.ReadAllBytes(Workspace.Example("classic.json")))
        ).Content.ReadAsStringAsync();
        var root = Regex.Match(markup, "/markets/[0-9a-f]{32}").Value;
        Assert.Contains("Step 0 of", await client.GetStringAsync($"{root}/steps"));
        await client.PostAsync($"{root}/forget", null);
        Assert.Equal(HttpStatusCode.Gone, (await client.GetAsync($"{root}/steps")).StatusCode);
    }

    [Theory]
    [InlineData("30,5", "--time-limit 30.5")]
    [InlineData("1,500", "thousands or decimals")]
    [InlineData("soon", "a number of seconds")]
    public async Task TheTimeLimit_IsReadAsMeantOrRefused(string typed, string expected)
    {
        var (root, answer) = await Solve("time-limit", typed);
        var report = await client.GetAsync($"{root}/download/report.html");
        Assert.Contains(expected, report.IsSuccessStatusCode ? await report.Content.ReadAsStringAsync() : answer);
    }

    [Theory]
    [InlineData("matching.csv")]
    [InlineData("letters.csv")]
    [InlineData("chances.csv")]
    public async Task ACsvDownload_HasTheByteOrderMark(string name)
    {
        var (root, _) = await Solve("seed", "0");
        Assert.Equal([0xEF, 0xBB, 0xBF, (byte)'a'], (await client.GetByteArrayAsync($"{root}/download/{name}"))[..4]);
    }

    [Fact]
    public async Task TheSeedRandom_IsDrawn_AsTheCommandDrawsIt()
    {
        var (root, _) = await Solve("seed", "random");
        Assert.Matches("--seed [0-9a-f]{32}", await client.GetStringAsync($"{root}/record"));
    }

    [Fact]
    public void APortInUse_IsRefusedByName() =>
        Workspace
            .Run("serve", "--port", $"{client.BaseAddress!.Port}")
            .Refused($"port {client.BaseAddress.Port} is in use");

    private async Task<(string Root, string Answer)> Solve(string field, string value)
    {
        var upload = await Upload(File.ReadAllBytes(Workspace.Example("market.json")));
        var root = Regex.Match(await upload.Content.ReadAsStringAsync(), "/markets/[0-9a-f]{32}").Value;
        var answer = await client.PostAsync($"{root}/solve", new FormUrlEncodedContent([new(field, value)]));
        return (root, await answer.Content.ReadAsStringAsync());
    }

    private Task<HttpResponseMessage> Upload(byte[] file, string name = "market.json") =>
        client.PostAsync("/markets", new MultipartFormDataContent { { new ByteArrayContent(file), "files", name } });
}
