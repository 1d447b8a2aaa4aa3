using System.Net;
using System.Text.Json.Nodes;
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
        var response = await Post("act/add-files?upload=f", file: new byte[PageServer.UploadBytes]);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("up to 100 MB", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task APagesFiles_AreGoneOnceItLetsGo_AndUnknownToOthers()
    {
        var file = await File.ReadAllBytesAsync(Workspace.Example("classic.json"));
        var state = $"{(await HeadOf(await Post("act/add-files?upload=f", file: file)))["state"]}";
        Assert.Contains("Step 0 of", $"{(await HeadOf(await Post("part/steps", state)))["markup"]}");
        Assert.True((bool)(await HeadOf(await Post("part/steps", state, page: "other")))["lacksFiles"]!);

        await client.PostAsync("/pages/own/forget", null);
        Assert.True((bool)(await HeadOf(await Post("part/steps", state)))["lacksFiles"]!);
        Assert.Contains("Step 0 of", $"{(await HeadOf(await Post("part/steps", state, file)))["markup"]}");
    }

    [Theory]
    [InlineData("act/nothing", "")]
    [InlineData("file/nothing", "")]
    [InlineData("act/show", "{")]
    public async Task ARequestThatMakesNoSense_IsRefused(string address, string state) =>
        Assert.NotEmpty($"{(await HeadOf(await Post(address, state)))["refusal"]}");

    [Fact]
    public void APortInUse_IsRefusedByName() =>
        Workspace
            .Run("serve", "--port", $"{client.BaseAddress!.Port}")
            .Refused($"port {client.BaseAddress.Port} is in use");

    /// <summary>It follows the stages and an empty line.</summary>
    private static async Task<JsonNode> HeadOf(HttpResponseMessage response)
    {
        var lines = (await response.Content.ReadAsStringAsync()).Split('\n');
        return JsonNode.Parse(lines[Array.IndexOf(lines, "") + 1])!;
    }

    private async Task<HttpResponseMessage> Post(
        string address,
        string state = "",
        byte[]? file = null,
        string page = "own"
    )
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(address), "address" },
            { new StringContent(state), "state" },
        };
        if (file is not null)
        {
            form.Add(new ByteArrayContent(file), "f", "market.json");
        }

        return await client.PostAsync($"/pages/{page}", form);
    }
}
