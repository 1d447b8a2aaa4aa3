using System.Text.Json;

namespace StableMatching.App;

/// <summary>What the page's script is told: a head in JSON, on one line, and the bytes of a file, if any.</summary>
public sealed class PageReply
{
    internal PageReply(ReplyHead head, byte[]? body = null)
    {
        Parsed = head;
        Body = body ?? [];
    }

    public string Head => JsonSerializer.Serialize(Parsed, PageJson.Default.ReplyHead);

    public byte[] Body { get; }

    internal ReplyHead Parsed { get; }
}

/// <summary>The type <c>Head</c> in requests.js is its counterpart.</summary>
internal sealed record ReplyHead
{
    /// <summary>The script is to ask again, and send all its files.</summary>
    public bool LacksFiles { get; init; }

    /// <summary>Why nothing was done.</summary>
    public string? Refusal { get; init; }

    /// <summary>What was done, where the markup does not show it.</summary>
    public string? Notice { get; init; }

    public string? Markup { get; init; }

    /// <summary>Null unless the request was an action.</summary>
    public string? State { get; init; }

    /// <summary>The ids of the files that <see cref="State"/> names.</summary>
    public string[]? Files { get; init; }

    /// <summary>Stands for all of <see cref="State"/> that a reload would lose. Empty if that is nothing.</summary>
    public string? Work { get; init; }

    /// <summary>The name to give a download.</summary>
    public string? FileName { get; init; }

    /// <summary>Whether the download, or the file that was opened, holds all the work.</summary>
    public bool SavesWork { get; init; }
}
