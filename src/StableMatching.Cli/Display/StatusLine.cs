namespace StableMatching.Cli;

/// <summary>One line that says what is being done and for how long. Work that ends quickly never shows it.</summary>
internal sealed class StatusLine(TextWriter screen, TimeProvider clock) : IProgress<WorkProgress>
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.5);

    private readonly Lock gate = new();
    private readonly long started = clock.GetTimestamp();
    private ITimer? timer;
    private string? stage;
    private int shownWidth;

    public void Report(WorkProgress value)
    {
        lock (gate)
        {
            stage = value.Stage;
            timer ??= clock.CreateTimer(_ => Draw(), null, Interval, Interval);
        }
    }

    /// <summary>Wipes the line, which stays away until the next stage begins.</summary>
    public void Clear()
    {
        lock (gate)
        {
            stage = null;
            Draw();
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            var text = stage is null ? "" : $"{stage}... {clock.GetElapsedTime(started).TotalSeconds:F0} s";
            if (text.Length + shownWidth > 0)
            {
                screen.Write($"\r{text.PadRight(shownWidth)}\r");
                shownWidth = text.Length;
            }
        }
    }
}
