using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace StableMatching.Web;

/// <summary>
/// Serves the page to this computer alone. Kestrel runs without a host, so that no setting in the environment or in a
/// file can add an address or a log.
/// </summary>
public sealed class PageServer : IHttpApplication<HttpContext>, IDisposable
{
    /// <summary>The port to try first.</summary>
    public const int UsualPort = 8642;

    internal const int UploadBytes = 100_000_000;

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>Uploads stay in memory. By default, large ones go to a temporary file.</summary>
    private static readonly FormOptions InMemory = new()
    {
        MemoryBufferThreshold = int.MaxValue,
        ValueLengthLimit = UploadBytes,
        MultipartBodyLengthLimit = UploadBytes,
    };

    private readonly Routes routes;
    private readonly KestrelServer kestrel;

    private PageServer(int port, FrontEnd command)
    {
        routes = new Routes(command);
        var options = new KestrelServerOptions
        {
            AddServerHeader = false,
            Limits = { MaxRequestBodySize = UploadBytes },
        };
        options.Listen(IPAddress.Loopback, port);
        var sockets = new SocketTransportFactory(
            Options.Create(new SocketTransportOptions()),
            NullLoggerFactory.Instance
        );
        kestrel = new KestrelServer(Options.Create(options), sockets, NullLoggerFactory.Instance);
    }

    /// <summary>Where the page is.</summary>
    public string Address => kestrel.Features.GetRequiredFeature<IServerAddressesFeature>().Addresses.Single() + "/";

    /// <summary>Starts serving. Null if the port is in use, or is not open to this user.</summary>
    /// <param name="port">The port; 0 is any free one.</param>
    /// <param name="command">The command, whose solver the page uses, and whose words repeat a run.</param>
    public static PageServer? TryStart(int port, FrontEnd command)
    {
        var server = new PageServer(port, command);
        try
        {
            server.kestrel.StartAsync(server, CancellationToken.None).GetAwaiter().GetResult();
            return server;
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            server.Dispose();
            return null;
        }
    }

    /// <summary>Stops serving.</summary>
    public void Dispose() => kestrel.Dispose();

    HttpContext IHttpApplication<HttpContext>.CreateContext(IFeatureCollection contextFeatures) =>
        new DefaultHttpContext(contextFeatures) { FormOptions = InMemory };

    void IHttpApplication<HttpContext>.DisposeContext(HttpContext context, Exception? exception) { }

    Task IHttpApplication<HttpContext>.ProcessRequestAsync(HttpContext context)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.CacheControl = "no-store";
        headers.XContentTypeOptions = "nosniff";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        return IsOurOwn(context)
            ? routes.Answer(context)
            : Replies.Refuse(
                context,
                StatusCodes.Status403Forbidden,
                "Only the page at this computer's own address may ask."
            );
    }

    /// <summary>
    /// A foreign Host is a site that points its name at this computer, and a foreign Origin is a site that posts to it.
    /// </summary>
    private static bool IsOurOwn(HttpContext context) =>
        context.Request.Host is { Host: "127.0.0.1" or "localhost" } host
        && (host.Port ?? 80) == context.Connection.LocalPort
        && context.Request.Headers.Origin.All(origin => origin == $"http://{host}");
}
