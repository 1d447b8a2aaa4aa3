using System.Threading.Channels;
using Microsoft.AspNetCore.Http;

namespace StableMatching.Web;

/// <summary>The kinds of answer that the server gives.</summary>
internal static class Replies
{
    private const string PlainText = "text/plain; charset=utf-8";

    public static Task Refuse(HttpContext context, int status, string message)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = PlainText;
        return context.Response.WriteAsync(message);
    }

    public static Task NotFound(HttpContext context) =>
        Refuse(context, StatusCodes.Status404NotFound, "There is nothing at this address.");

    public static Task Asset(HttpContext context, string name)
    {
        context.Response.ContentType = TypeOf(name);
        return PageAssets.Find(name) is { } asset
            ? context.Response.Body.WriteAsync(asset).AsTask()
            : NotFound(context);
    }

    /// <summary>
    /// A line for each stage as it begins, an empty line, the reply's head on a line, and its body. The work stops if
    /// the page hangs up.
    /// </summary>
    public static async Task Staged(HttpContext context, Func<WorkMonitor, PageReply> answer)
    {
        var stages = new Stages();
        var work = Task.Run(() =>
        {
            try
            {
                return answer(new WorkMonitor(stages, context.RequestAborted));
            }
            finally
            {
                stages.Channel.Writer.Complete();
            }
        });
        context.Response.ContentType = "application/octet-stream";
        await foreach (var stage in stages.Channel.Reader.ReadAllAsync())
        {
            await context.Response.WriteAsync($"{stage}\n");
        }

        var reply = await work;
        await context.Response.WriteAsync($"\n{reply.Head}\n");
        await context.Response.Body.WriteAsync(reply.Body);
    }

    private static string TypeOf(string name) =>
        Path.GetExtension(name) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".svg" => "image/svg+xml",
            _ => "application/octet-stream",
        };

    private sealed class Stages : IProgress<WorkProgress>
    {
        /// <summary>Only the latest stage matters to a page that has fallen behind.</summary>
        public Channel<string> Channel { get; } =
            System.Threading.Channels.Channel.CreateBounded<string>(
                new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest }
            );

        public void Report(WorkProgress value) => Channel.Writer.TryWrite(value.Stage);
    }
}
