namespace StableMatching;

/// <summary>Numbers each distinct text, so that a cell costs four bytes and each text is examined once.</summary>
internal sealed class TextPool
{
    /// <summary>The number of the empty text.</summary>
    public const int Blank = 0;

    private readonly List<string> texts = [""];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> numbers =
        new Dictionary<string, int> { [""] = Blank }.GetAlternateLookup<ReadOnlySpan<char>>();

    public int Count => texts.Count;

    public string this[int text] => texts[text];

    /// <summary>The number of this text, once trimmed.</summary>
    public int Intern(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (!numbers.TryGetValue(text, out var number))
        {
            number = texts.Count;
            texts.Add(text.ToString());
            numbers.Dictionary.Add(texts[number], number);
        }

        return number;
    }
}
