namespace StableMatching.App;

/// <summary>A file that the page's script sends, under an id of its own choosing.</summary>
public sealed record SentFile(string Id, string Name, byte[] Bytes);

/// <summary>What the page's script asks.</summary>
/// <param name="Address">The kind of request, its name and its fields, as in <c>act/go?step=rules</c>.</param>
/// <param name="State">As the last reply gave it. Empty at first.</param>
/// <param name="Files">Those that the user has just chosen, and any that the session lacks.</param>
public sealed record PageRequest(string Address, string State, IReadOnlyList<SentFile> Files);
