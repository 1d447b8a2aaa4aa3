namespace StableMatching.App;

/// <summary>Something that the organiser is asked about the files.</summary>
/// <param name="Text">The question.</param>
/// <param name="Where">The place in the files, or nothing.</param>
/// <param name="Answers">The controls for every answer but the main one.</param>
internal sealed record FileQuestion(string Text, string Where, Html Answers)
{
    /// <summary>The action of the answer "Yes", if it has one.</summary>
    public string? Yes { get; init; }

    /// <summary>Whether the files cannot be read until it is answered.</summary>
    public bool Stops { get; init; }

    /// <summary>Each "Yes" has its id by position, so that the focus passes to the next question's.</summary>
    public Html Show(int position) =>
        $"""
            <li class="{(Stops ? "stops" : "")}"><div role="group" aria-labelledby="question-{position}">
            <p id="question-{position}">{Text}</p>{Html.If(Where.Length > 0, $"<small>{Where}</small>")}
            <div class="answers">{Html.Maybe(Yes, action => $"""
                <button type="button" class="yes" id="yes-{position}" data-act="{action}">Yes</button>
                """)}{Answers}</div></div></li>
            """;
}
