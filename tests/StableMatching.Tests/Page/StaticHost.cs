using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;

namespace StableMatching.Tests;

/// <summary>
/// The static site on the plainest of hosts: under a sub-path, with no compression, no caching and no other header.
/// </summary>
internal sealed class StaticHost : IAsyncDisposable
{
    private const string SubPath = "/some/where/";

    private static readonly Lazy<Task<string>> Publication = new(Publish);

    private readonly WebApplication server;

    private StaticHost(string folder)
    {
        Folder = folder;
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(options => options.Listen(IPAddress.Loopback, port: 0));
        server = builder.Build();
        server.Run(Answer);
    }

    /// <summary>The site's folder. It is published once in a run of the tests, when first asked for.</summary>
    public static Task<string> Published => Publication.Value;

    public string Address { get; private set; } = "";

    /// <summary>What is served.</summary>
    public string Folder { get; set; }

    /// <summary>Which paths are answered as missing.</summary>
    public Func<string, bool> Withholds { get; set; } = _ => false;

    /// <summary>Each request for a file of the site, with the bytes sent.</summary>
    public ConcurrentQueue<(string Path, long Bytes)> Sent { get; } = [];

    /// <summary>Each request that was anything else, and so could have carried data.</summary>
    public ConcurrentQueue<string> Others { get; } = [];

    public static async Task<StaticHost> Start()
    {
        var host = new StaticHost(await Published);
        await host.server.StartAsync();
        host.Address = host.server.Urls.Single() + SubPath;
        return host;
    }

    public Task GoOffline() => server.StopAsync();

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private static async Task<string> Publish()
    {
        var output = Path.Join(Workspace.Repository, "artifacts", "site");
        var options = typeof(StaticHost)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "BuildOptions")
            .Value!.Split(' ');
        string[] arguments = ["publish", "src/StableMatching.Browser", "-o", output, "--disable-build-servers"];
        var start = new ProcessStartInfo("dotnet", [.. arguments, .. options])
        {
            WorkingDirectory = Workspace.Repository,
            RedirectStandardOutput = true,
        };
        using var publishing = Process.Start(start)!;
        var log = await publishing.StandardOutput.ReadToEndAsync();
        await publishing.WaitForExitAsync();
        Assert.True(publishing.ExitCode == 0, log);
        return Path.Join(output, "wwwroot");
    }

    private async Task Answer(HttpContext context)
    {
        var request = context.Request;
        var path = request.Path == SubPath ? $"{SubPath}index.html" : request.Path.Value!;
        var isPlain = request is { Method: "GET", QueryString.HasValue: false, ContentLength: null, Cookies.Count: 0 };
        var file = path.StartsWith(SubPath, StringComparison.Ordinal) ? Path.Join(Folder, path[SubPath.Length..]) : "";
        if (!isPlain || !File.Exists(file))
        {
            Others.Enqueue($"{request.Method} {request.Path}{request.QueryString}");
        }

        if (!File.Exists(file) || Withholds(path))
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        new FileExtensionContentTypeProvider().TryGetContentType(file, out var type);
        context.Response.ContentType = type;
        context.Response.Headers.CacheControl = "no-store";
        Sent.Enqueue((path, new FileInfo(file).Length));
        await context.Response.SendFileAsync(file);
    }
}
