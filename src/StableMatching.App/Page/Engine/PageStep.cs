namespace StableMatching.App;

/// <summary>A file that the page makes to be downloaded.</summary>
internal sealed record PageDownload(Action<Visit, Stream> Write)
{
    /// <summary>Whether it holds all the work, so that a reload would lose nothing.</summary>
    public bool SavesWork { get; init; }

    /// <summary>Null if the file has the name of its address.</summary>
    public Func<Visit, string>? NameIn { get; init; }
}

/// <summary>One step of the page. Its actions, parts and downloads may be asked for from any step.</summary>
internal abstract class PageStep
{
    public abstract StepName Name { get; }

    /// <summary>Its name in the row of steps.</summary>
    public abstract string Label { get; }

    /// <summary>At <c>act/NAME</c>. Each gives the next state, whose step is then shown.</summary>
    public virtual Dictionary<string, Func<Visit, PageState>> Actions => [];

    /// <summary>At <c>part/NAME</c>. Each gives the markup of one element, and changes nothing.</summary>
    public virtual Dictionary<string, Func<Visit, Html>> Parts => [];

    /// <summary>At <c>download/NAME</c>, which is also the file's name.</summary>
    public virtual Dictionary<string, PageDownload> Downloads => [];

    public abstract string Heading(Visit visit);

    /// <summary>All that stands under its heading. From Rules on, the files are known to be readable.</summary>
    public abstract Html Show(Visit visit);

    /// <summary>The main button, which leads to another step.</summary>
    public static Html Onward(StepName step, string label) =>
        $"""
            <p class="onward"><button type="button" class="primary" id="onward"
              data-act="go?step={step.Keyword()}">{label}</button></p>
            """;
}
