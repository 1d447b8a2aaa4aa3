using Microsoft.AspNetCore.Http;

namespace StableMatching.Web;

/// <summary>What is at each address. Only the page's own script uses those other than the root.</summary>
internal sealed class Routes(FrontEnd command)
{
    private readonly OpenPages pages = new(command);

    public Task Answer(HttpContext context) =>
        (context.Request.Method, context.Request.Path.Value!.Split('/', StringSplitOptions.RemoveEmptyEntries)) switch
        {
            ("GET", []) => Replies.Asset(context, PageAssets.Page),
            ("GET", [var name]) => Replies.Asset(context, name),
            ("POST", ["pages", var id]) => Ask(context, pages.Open(id)),
            ("POST", ["pages", var id, "enough"]) => context.Response.WriteAsync(
                pages.Find(id)?.Working?.TryEndSearch() == true ? "ending" : ""
            ),
            ("POST", ["pages", var id, "forget"]) => Task.Run(() => pages.Forget(id)),
            _ => Replies.NotFound(context),
        };

    private static async Task Ask(HttpContext context, OpenPage page)
    {
        IFormCollection form;
        try
        {
            form = await context.Request.ReadFormAsync(context.RequestAborted);
        }
        catch (BadHttpRequestException large) when (large.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            var limit = $"The page takes up to {PageServer.UploadBytes / 1_000_000} MB. ";
            await Replies.Refuse(context, large.StatusCode, limit + "Use stablematch solve for larger files.");
            return;
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException or InvalidOperationException)
        {
            const string Broken = "The upload was not a whole form. Try again.";
            await Replies.Refuse(context, StatusCodes.Status400BadRequest, Broken);
            return;
        }

        var request = new PageRequest($"{form["address"]}", $"{form["state"]}", [.. form.Files.Select(Received)]);
        await Replies.Staged(context, monitor =>
        {
            page.Working = monitor;
            return page.Session.Answer(request, monitor);
        });
    }

    /// <summary>The field is named by the file's id. The file's name is escaped, since a form would alter it.</summary>
    private static SentFile Received(IFormFile file)
    {
        using var stream = file.OpenReadStream();
        var bytes = new byte[file.Length];
        stream.ReadExactly(bytes);
        return new SentFile(file.Name, Uri.UnescapeDataString(file.FileName), bytes);
    }
}
