namespace StableMatching.Formats.Reports;

/// <summary>The command that repeats a run.</summary>
/// <param name="Lines">As each shell takes it.</param>
/// <param name="Remark">Where its files are, if they are not where the user put them.</param>
internal sealed record RepeatCommand(IReadOnlyList<ShellLine> Lines, string? Remark);

/// <summary>A command as some shells take it.</summary>
/// <param name="Shells">Their names. Null if it works in all.</param>
/// <param name="Text">Null if they cannot take it.</param>
internal sealed record ShellLine(string? Shells, string? Text);
