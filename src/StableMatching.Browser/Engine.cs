using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

namespace StableMatching.Browser;

/// <summary>The page's session, as Scripts/worker.js calls it. To stop it, the page ends the worker.</summary>
internal static partial class Engine
{
    private const string Worker = "worker";

    private static readonly FrontEnd Command = CommandWords.FrontEnd(optimizer: null);
    private static readonly PageSession Session = new(Command);
    private static readonly Rehearsal Rehearsal = new(Command);

    [JSExport]
    private static void Answer(string address, string state, string[] fileIds, string[] fileNames)
    {
        var files = fileIds.Select((id, index) => new SentFile(id, fileNames[index], BytesOfFile(index)));
        var monitor = new WorkMonitor(new Stages(), CancellationToken.None);
        var reply = Session.Answer(new PageRequest(address, state, [.. files]), monitor);
        Reply(reply.Head, reply.Body);
    }

    [JSExport]
    private static bool Rehearse() => Rehearsal.TryNext();

    [JSImport("bytesOfFile", Worker)]
    private static partial byte[] BytesOfFile(int index);

    [JSImport("stage", Worker)]
    private static partial void Stage(string stage);

    [JSImport("reply", Worker)]
    private static partial void Reply(string head, byte[] body);

    /// <summary>The SDK asks for one, and the worker does not call it.</summary>
    private static void Main() { }

    private sealed class Stages : IProgress<WorkProgress>
    {
        private string? latest;

        public void Report(WorkProgress value)
        {
            if (value.Stage != latest)
            {
                latest = value.Stage;
                Stage(latest);
            }
        }
    }
}
