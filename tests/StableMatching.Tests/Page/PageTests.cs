using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace StableMatching.Tests;

public class PageTests(Browser browser) : Workspace, IClassFixture<Browser>
{
    [Fact]
    public async Task ThreeGrids_LeadToAWorkbookAndAnExplanation()
    {
        (string, string)[] files =
        [
            ("project_capacity.csv", "id,capacity|1,1|2,1"),
            ("project_scores.csv", "a/h,1,2|11,0.9,0.2|12,0.5,0.9|13,0.5,0.4"),
            ("student_scores.csv", "a/h,1,2|11,1,0.5|12,1,0.5|13,1,0"),
        ];
        await using var user = await browser.Visit();
        await user.Adds(files);
        await user.Sees("could be ranks or scores");
        Assert.DoesNotContain("--", await user.Page.Locator("main").InnerTextAsync());
        await user.Page.GetByLabel("Scores: higher is better").ClickAsync();
        await user.Sees("If it means no, add 0 under “Value that means no”");
        await user.Page.GetByLabel("Seed").FillAsync("0");
        await user.Page.GetByLabel("Value that means no").FillAsync("0");
        await user.Solves();
        await Expect(user.Page.GetByText("If it means no")).ToHaveCountAsync(0);
        await Expect(user.Page.GetByLabel("Seed")).ToHaveValueAsync("0");

        Array.ForEach(files, file => Write(file.Item1, file.Item2.Replace('|', '\n')));
        string[] input =
        [
            At("student_scores.csv"),
            At("project_scores.csv"),
            "--capacities",
            At("project_capacity.csv"),
            "--grid",
            "scores",
            "--unacceptable",
            "0",
        ];
        Run(["check", .. input, "--matching", await user.Downloads("Workbook", At("result.xlsx"))]).Succeeded();
        async Task<string> Downloaded(string label) =>
            System.Text.Encoding.UTF8.GetString(File.ReadAllBytes(await user.Downloads(label, At("download.csv"))));
        Assert.Equal(Run(["solve", .. input, "--bom"]).Output, await Downloaded("CSV"));
        Assert.Equal(Run(["explain", .. input, "--all", "--bom"]).Output, await Downloaded("Mail merge"));

        await user.Opens("Find a person");
        await user.Page.GetByLabel("Type a name").FillAsync("12");
        await user.Sees("1 row");
        await user.Press("12");
        await user.Sees("gave its only seat to an applicant whom it ranks above applicant 12");
    }

    [Theory]
    [InlineData(1100, ColorScheme.Light)]
    [InlineData(360, ColorScheme.Dark)]
    public async Task EveryView_IsAccessible(int width, ColorScheme scheme)
    {
        await using var user = await browser.Visit(width, scheme);
        await user.Press("Mentoring, with ties");
        await user.Solves();
        foreach (var summary in await user.Page.Locator("summary").AllAsync())
        {
            await summary.ClickAsync();
        }

        await user.CanUseIt();
        foreach (var summary in await user.Page.Locator("summary").AllAsync())
        {
            await summary.ClickAsync();
        }

        foreach (var tab in (await user.Page.GetByRole(AriaRole.Tab).AllInnerTextsAsync()).Skip(1))
        {
            await user.Opens(tab);
            await user.CanUseIt();
        }

        await user.Opens("Lottery");
        await user.Press("Run the lotteries");
        await user.Sees("depends on the draw");
        await user.Opens("Unplaced");
        await user.Page.Locator("#view .link").First.ClickAsync();
        await user.Sees("Over 200 other lotteries");
        await user.CanUseIt();

        await using var reader = await browser.Visit(
            width,
            scheme,
            new Uri(await user.Downloads("Report", At("report.html"))).AbsoluteUri
        );
        await reader.Sees("This matching is stable");
        await reader.CanUseIt();
    }

    [Fact]
    public async Task AProblem_IsShownAtItsCell_AndACorrectedFileReplacesIt()
    {
        await using var user = await browser.Visit(360);
        await user.Adds(
            ("students.csv", "name,first,second|Ada,Oak,Elm|Bo,Elm,Oka|Cy,Oak,Elm"),
            ("schools.csv", "name,seats|Oak,1|Elm,1")
        );
        await Expect(user.Page.Locator(".wrong")).ToHaveTextAsync("Oka");
        await user.Sees("Did you mean \"Oak\"?", ".problem");
        await user.CanUseIt();

        await user.Adds(("students.csv", "name,first,second|Ada,Oak,Elm|Bo,Elm,Oak|Cy,Oak,Elm"));
        await user.Sees("Read 3 students");
    }

    [Fact]
    public async Task AWideTable_StaysWhereItWasScrolled_WhenARoleIsPicked()
    {
        await using var user = await browser.Visit(360);
        await user.Adds(
            ("students.csv", "name,class,tutor,first,second,third|Ada,8B,Vale,Oak,Elm,Ash|Bo,8F,Day,Elm,Ash,Oak"),
            ("schools.csv", "name,seats|Oak,|Elm,1|Ash,1")
        );
        await user.Sees("1 question to check");
        await user.CanUseIt();

        var picker = user.Page.GetByLabel("Role of third");
        await picker.FocusAsync();
        await picker.SelectOptionAsync(new SelectOptionValue { Label = "1st choice" });
        await user.Sees("Ash › Oak › Elm");
        await Expect(picker).ToBeFocusedAsync();
        await Expect(picker).ToBeInViewportAsync();
    }

    [Fact]
    public async Task PastedTables_AreSolvedComparedAndAudited_ByKeyboard()
    {
        await using var user = await browser.Visit();
        foreach (
            var table in new[]
            {
                "host\t1st\t2nd\nOak\tBo\tAda\nElm\tAda\tBo",
                "student\t1st\t2nd\nAda\tOak\tElm\nBo\tElm\tOak",
            }
        )
        {
            await user.Page.Locator("#open-paste").PressAsync("Enter");
            await user.Page.Keyboard.InsertTextAsync(table);
            await user.Page.Keyboard.PressAsync("Tab");
            await user.Page.Keyboard.PressAsync("Enter");
            await user.Sees("Pasted table");
        }

        await user.Page.Locator("#solve").PressAsync("Enter");
        await user.Page.Locator("#tab-summary").PressAsync("ArrowRight");
        await user.Sees("Choose a name");
        await user.Opens("Compare");
        await Expect(user.Page.Locator("#movers tbody tr").First).ToContainTextAsync("AdaOak (1st)Elm (2nd)");

        await user.Page.GetByText("Audit someone else's matching").PressAsync("Enter");
        await user.Audits("Ada,Elm|Bo,Oak");
        await user.Sees("That matching is stable");
        await user.Audits("Ada,Elm");
        await user.Sees("2 blocking pairs");
        await user.Audits("Ada,Yew|Bo,Oak");
        await user.Sees("\"Yew\" is not one of the hosts");
    }

    [Fact]
    public async Task TheAlgorithm_IsSteppedThroughForwardsAndBack()
    {
        var actions = Run("trace", Example("classic.json"), "--format", "json").Json["actions"]!
            .AsArray()
            .Select(action => $"{action!["action"]}")
            .ToArray();
        await using var user = await browser.Visit();
        await user.Press("Three and three, step by step");
        await user.Page.Locator("#step-Forward").FocusAsync();
        foreach (var (step, action) in actions.Index())
        {
            await user.Page.Keyboard.PressAsync("ArrowRight");
            await user.Sees($"Step {step + 1} of {actions.Length}");
            await Expect(user.Page.Locator($".pairs line.{action}")).ToHaveCountAsync(1);
        }

        await Expect(user.Page.Locator(".pairs .held")).ToHaveCountAsync(3);
        await user.CanUseIt();
        await user.Press("Back");
        await Expect(user.Page.Locator(".pairs .held")).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task OneTableOfRoommates_GivesTheRingAndTheFallback()
    {
        await using var user = await browser.Visit();
        await user.Adds(("rooms.csv", "name,first,second|Ada,Bo,Cy|Bo,Cy,Ada|Cy,Ada,Bo"));
        await user.Page.GetByLabel("Pair people with each other").ClickAsync();
        await user.Solves();
        await user.Sees("Ada, Bo and Cy form a ring");
        await user.CanUseIt();
        await user.Opens("Unplaced");
        await user.Page.Locator("#view .link").ClickAsync();
        await user.Sees("is left out");
        Assert.Equal(
            1,
            Run(
                "check",
                Write("rooms.csv", "Ada,Bo,Cy\nBo,Cy,Ada\nCy,Ada,Bo"),
                "--people",
                "--matching",
                await user.Downloads("Workbook", At("r.xlsx"))
            ).Code
        );
    }

    [Theory]
    [InlineData("Shared capacity", "Dr Okafor", "Chiyo", "shares with the rest of group Dr Okafor")]
    [InlineData("Funded places", "funded", "Bruno", "on these terms")]
    [InlineData("Reserved seats", "local", "Chiyo", "tagged \"nearby\"")]
    public async Task Limits_AreShownAndExplained(string example, string limit, string who, string reason)
    {
        await using var user = await browser.Visit();
        await user.Press(example);
        await user.Solves();
        await user.Opens("Limits");
        await user.Sees(limit, "#view");
        await user.CanUseIt();
        await user.Opens("Pairs");
        await user.Press(who);
        await user.Sees(reason, "#view");
    }

    [Fact]
    public async Task MostPlaced_IsOfferedAndSetBesideTheLottery()
    {
        await using var user = await browser.Visit();
        await user.Press("Mentoring, with ties");
        await user.Page.GetByLabel("Goal").SelectOptionAsync("most-placed");
        await user.Solves();
        await user.Sees("gives up the guarantee that honesty is safe");
        await user.Opens("Compare");
        await user.Sees("Most placed", "#view");
        await user.CanUseIt();
    }

    [Fact]
    public async Task Couples_AreSolved()
    {
        await using var user = await browser.Visit();
        await user.Press("Couples");
        await user.Solves();
        await user.Sees("There may be other stable matchings");
        await user.CanUseIt();
    }

    [Fact]
    public async Task Names_StayText()
    {
        const string Name = "<img src=x onerror=alert(1)>'&amp;";
        await using var user = await browser.Visit();
        await user.Adds(
            ($"{Name}.json", $$$"""{"applicants": {"{{{Name}}}": ["<b>"]}, "hosts": {"<b>": ["{{{Name}}}"]}}""")
        );
        await user.Solves();
        await user.Opens("Pairs");
        await user.Press(Name);
        await user.Sees($"{Name} is placed at <b>");
        await Expect(user.Page.Locator("main img")).ToHaveCountAsync(0);
        Assert.DoesNotContain("<img", File.ReadAllText(await user.Downloads("Report", At("report.html"))));
    }

    [Fact]
    public async Task ALargeMarket_IsPagedAndSearched_AndLongWorkCanBeCancelled()
    {
        var applicants = string.Join(
            '|',
            Enumerable.Range(0, 50_000).Select(i => $"Ada {i},Oak {i % 500},Oak {(i + 7) % 500}")
        );
        await using var user = await browser.Visit();
        await user.Adds(
            ("students.csv", applicants),
            ("schools.csv", "name,seats|" + string.Join('|', Enumerable.Range(0, 500).Select(i => $"Oak {i},100")))
        );
        await user.Solves();
        await user.Opens("Pairs");
        await user.Press("Next");
        await user.Sees("Rows 26 to 50 of 50,000");
        await user.Page.GetByLabel("Search by name").FillAsync("ada 49999");
        await Expect(user.Page.Locator("#view tbody tr")).ToHaveCountAsync(1);

        await user.Opens("Lottery");
        await user.Page.GetByLabel("Lotteries").FillAsync("100000");
        await user.Press("Run the lotteries");
        await user.Sees("of 100,000", "#busy");
        await user.Press("Stop");
        await Expect(user.Page.Locator("#busy")).ToBeHiddenAsync();
        await user.Opens("Hosts");
    }
}
