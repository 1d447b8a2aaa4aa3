using Microsoft.Playwright;

namespace StableMatching.Tests;

/// <summary>What only a browser shows of the methods, the remedies and trying changes.</summary>
public class MethodsInBrowserTests(Browser browser) : IClassFixture<Browser>
{
    [Fact]
    public async Task ASlowClickAfterTyping_IsNotLost_AndARemedyCanBeUndone()
    {
        await using var user = await browser.Visit(Site.Served, width: 375, ColorScheme.Dark);
        var page = user.Page;
        async Task IsUsable()
        {
            await page.WaitForSelectorAsync("body[aria-busy=false]");
            await user.CanUseIt();
        }

        await page.WaitForSelectorAsync("body[aria-busy=false]");
        await user.Adds(
            ("pupils.csv", "Pupil,Choice 1,Choice 2|Ann,Oak,Elm|Bob,Oak,Elm|Cy,Elm,Oak"),
            ("clubs.csv", "Club,Places|Oak,1|Elm,1|Ash,1")
        );
        await page.Locator("#go-methods").ClickAsync();
        await page.Locator("#other-methods summary").ClickAsync();
        await page.Locator("#method-settings summary").ClickAsync();
        await IsUsable();

        await page.Locator("#seed").FillAsync("spring");
        await page.Locator("#onward").ClickAsync(new() { Delay = 300 });
        await user.Sees("2 of 3 pupils", ".outcome");
        await IsUsable();
        await page.Locator("#remedy-everyone-apply").ClickAsync();
        await user.Sees("All 3 pupils", ".outcome");
        await IsUsable();
        await page.Locator("#notice-undo").ClickAsync();
        await user.Sees("2 of 3 pupils", ".outcome");

        await user.Press("Try a change");
        await page.Locator("#what-if-method summary").ClickAsync();
        await IsUsable();
        await page.Locator("#go-methods").ClickAsync();
        await Assertions.Expect(page.Locator("#seed")).ToHaveValueAsync("spring");
    }
}
