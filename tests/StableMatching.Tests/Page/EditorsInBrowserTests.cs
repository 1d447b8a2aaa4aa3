using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace StableMatching.Tests;

/// <summary>What the editors need a browser for.</summary>
public class EditorsInBrowserTests(Browser browser) : IClassFixture<Browser>
{
    [Fact]
    public async Task Priorities_AreDraggedAndKeyed_AndNamesAreSuggested_OnAPhoneToo()
    {
        var rows = Enumerable
            .Range(0, 600)
            .Select(i => $"Kid {i},{(i % 2 == 0 ? "yes" : "no")},{"AB"[i / 300]},Oak,Elm");
        await using var user = await browser.Visit(width: 375, ColorScheme.Dark);
        await user.Press("Use my files");
        await user.Adds(
            ("pupils.csv", $"Pupil,Sibling,Band,Choice 1,Choice 2|{string.Join('|', rows)}"),
            ("schools.csv", "School,Places|Oak,300|Elm,300"),
            ("prices.csv", "Item,Price|Tea,2")
        );
        await user.Sees("What does this file hold?");
        await user.CanUseIt();
        await user.Press("Continue");
        await user.Press("Add the priority Sibling");
        await user.Press("Add the priority Band");
        var order = user.Page.Locator(".priorities b");
        await Expect(order).ToHaveTextAsync(["Sibling", "Band"]);

        await user.Page.Locator(".handle").Last.DragToAsync(user.Page.Locator("[data-move]").First);
        await Expect(order).ToHaveTextAsync(["Band", "Sibling"]);
        await user.Page.Locator(".handle").First.PressAsync("ArrowDown");
        await Expect(order).ToHaveTextAsync(["Sibling", "Band"]);
        await Expect(user.Page.Locator(".handle").Last).ToBeFocusedAsync();

        await user.Page.GetByLabel("Pupil who has withdrawn").PressSequentiallyAsync("599");
        await Expect(user.Page.Locator("#people-applicants option")).ToHaveCountAsync(1);
        await user.Page.GetByLabel("Seats of Oak", new() { Exact = true }).FillAsync("310");
        await user.Page.Keyboard.PressAsync("Tab");
        await user.Sees("610 seats for 600 pupils");
        await user.Page.GetByText("Add a late answer").ClickAsync();
        await user.CanUseIt();
    }
}
