using Microsoft.Playwright;

namespace StableMatching.Tests;

/// <summary>Someone who does a job by the controls in sight, and waits for the page after each.</summary>
/// <param name="visitor">Their browser.</param>
/// <param name="folder">Where their downloads go.</param>
internal sealed class Organiser(Visitor visitor, string folder) : IAsyncDisposable
{
    private const int PatienceMilliseconds = 180_000;

    private IPage Page => visitor.Page;

    public ValueTask DisposeAsync() => visitor.DisposeAsync();

    /// <summary>Chooses the job by the name on its card, and adds its files.</summary>
    public async Task Begins(string job, string[] files)
    {
        await Press("Use my files", Page.GetByRole(AriaRole.Region, new() { Name = job, Exact = true }));
        await Chooses("Choose files", files);
    }

    public Task Press(string name) => Press(name, Page.Locator("body"));

    public Task GoesTo(string step) => Press(step, Page.GetByRole(AriaRole.Navigation, new() { Name = "Steps" }));

    public Task Opens(string tab) =>
        Does(() => Page.GetByRole(AriaRole.Tab, new() { Name = tab, Exact = true }).ClickAsync());

    /// <summary>Answers the question about a name that was mistyped.</summary>
    public async Task Corrects(string written, string meant)
    {
        var question = Page.GetByRole(AriaRole.Group, new() { Name = $"\"{written}\"" });
        var isSuggested = (await question.InnerTextAsync()).Contains($"mean {meant}?", StringComparison.Ordinal);
        await Press(isSuggested ? "Yes" : meant, question);
    }

    public Task Ticks(string label) => Redraws(() => Labelled(label).CheckAsync());

    public Task Picks(string label, string option) =>
        Redraws(() => Labelled(label).SelectOptionAsync(new SelectOptionValue { Label = option }));

    /// <summary>Picks in a form that has a button of its own, and presses that.</summary>
    public async Task PicksAndPresses(string label, string option, string button)
    {
        await Labelled(label).SelectOptionAsync(new SelectOptionValue { Label = option });
        await Press(button, Page.Locator("form", new() { Has = Labelled(label) }));
    }

    /// <summary>Unfolds what hides the box, if anything does.</summary>
    public async Task Types(string label, string text)
    {
        foreach (var fold in await Page.Locator("details", new() { Has = Labelled(label) }).AllAsync())
        {
            if (await fold.GetAttributeAsync("open") is null)
            {
                await fold.Locator("summary").First.ClickAsync();
            }
        }

        await Labelled(label).FillAsync(text);
        await Redraws(() => Labelled(label).PressAsync("Tab"));
    }

    public Task Chooses(string label, params string[] paths) =>
        Redraws(() => Labelled(label).SetInputFilesAsync(paths));

    /// <summary>The path of the file that the button gives.</summary>
    public async Task<string> Downloads(string button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(
            () => Press(button),
            new() { Timeout = PatienceMilliseconds }
        );
        var path = Path.Join(folder, download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    public async Task<Dictionary<string, string>[]> DownloadsRows(string button) =>
        JobData.RowsOf(await Downloads(button));

    public async Task<ParsedMarkup> Prints(string button) =>
        ParsedMarkup.OfPage(await File.ReadAllTextAsync(await Downloads(button)));

    public Task Sees(string text, string within = "main") => visitor.Sees(text, within);

    public Task CanUseIt() => visitor.CanUseIt();

    private ILocator Labelled(string label) => Page.GetByLabel(label, new() { Exact = true });

    private Task Press(string name, ILocator within) =>
        Does(() => within.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).First.ClickAsync());

    private async Task Does(Func<Task> action)
    {
        await Waits();
        await action();
        await Waits();
    }

    /// <summary>The page reads a chosen file before it says that it is busy, so this waits for a new heading.</summary>
    private async Task Redraws(Func<Task> action)
    {
        await Waits();
        var heading = await Page.Locator("#heading").ElementHandleAsync();
        await action();
        await heading.WaitForElementStateAsync(ElementState.Hidden, new() { Timeout = PatienceMilliseconds });
        await Waits();
    }

    private Task Waits() =>
        Page.Locator("body[aria-busy=false]").WaitForAsync(new() { Timeout = PatienceMilliseconds });
}
