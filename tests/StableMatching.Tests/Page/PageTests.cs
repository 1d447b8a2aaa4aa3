using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace StableMatching.Tests;

/// <summary>What the page's script does, and the kinds of market that none of the jobs has.</summary>
public class PageTests(Browser browser) : Workspace, IClassFixture<Browser>
{
    private static readonly (string, string) Schools = ("schools.csv", "name,seats|Oak,1|Elm,1");

    [Fact]
    public async Task ThreeGrids_LeadToAWorkbookAndAnExplanation()
    {
        (string, string)[] files =
        [
            ("project_capacity.csv", "id,capacity|1,1|2,1"),
            ("project_scores.csv", "a/h,1,2|11,0.9,0.2|12,0.5,0.9|13,0.5,0.4"),
            ("student_scores.csv", "a/h,1,2|11,1,0.5|12,1,0.5|13,1,0"),
        ];
        await using var user = await Begin();
        await user.Adds(files);
        await user.Press("They are scores: higher is better");
        await user.Page.Locator(".questions button[data-act*=unacceptable]").ClickAsync();
        await user.GoesTo("methods");
        await user.Page.Locator("#method-settings summary").ClickAsync();
        await user.Page.GetByLabel("Seed").FillAsync("0");
        await user.Page.GetByLabel("Seed").PressAsync("Enter");
        await user.GoesTo("send");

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
        var downloaded = File.ReadAllBytes(await user.Downloads("CSV", At("download.csv")));
        Assert.Equal(Run(["solve", .. input, "--bom"]).Output, System.Text.Encoding.UTF8.GetString(downloaded));

        await user.GoesTo("result");
        await user.OpensView("people");
        await user.Page.GetByLabel("Type a name").FillAsync("12");
        await user.Sees("1 row");
        await user.Press("12");
        await user.Sees("gave its only seat to a student whom it ranks above student 12");
    }

    [Theory]
    [InlineData(1100, ColorScheme.Light)]
    [InlineData(360, ColorScheme.Dark)]
    public async Task EveryView_IsAccessible(int width, ColorScheme scheme)
    {
        await using var user = await Try("Mentoring, with ties", width, scheme);
        await user.GoesTo("result");
        await user.Page.EvaluateAsync("document.querySelectorAll('details').forEach(fold => fold.open = true)");
        await user.CanUseIt();
        await user.Page.EvaluateAsync("document.querySelectorAll('details').forEach(fold => fold.open = false)");
        foreach (var tab in (await user.Page.GetByRole(AriaRole.Tab).AllInnerTextsAsync()).Skip(1))
        {
            await user.Opens(tab);
            await user.CanUseIt();
        }

        await user.Opens("Lottery");
        await user.Press("Run the lotteries");
        await user.Sees("depends on luck");
        await user.OpensView("unplaced");
        await user.Page.Locator("#view .link").First.ClickAsync();
        await user.Sees("Over 200 other lotteries");
        await user.CanUseIt();

        await user.GoesTo("send");
        var report = new Uri(await user.Downloads("Report", At("report.html")));
        await using var reader = await browser.Visit(width, scheme, report.AbsoluteUri);
        await reader.Sees("of 120 mentees have a group");
        await reader.CanUseIt();
    }

    [Fact]
    public async Task AProblem_IsShownAtItsCell_AndACorrectedFileReplacesIt_WithTheSameSeed()
    {
        await using var user = await Begin(width: 360);
        await user.Adds(("students.csv", "name,first,second|Ada,Oak,Elm|Bo,Elm,Oka|Cy,Oak,Elm"), Schools);
        await Expect(user.Page.Locator(".wrong")).ToHaveTextAsync("Oka");
        await user.Sees("Did you mean Oak?");
        await user.CanUseIt();

        await user.Adds(("students.csv", "name,first,second|Ada,Oak,Elm|Bo,Elm,Oak|Cy,Oak,Elm"));
        await user.Sees("Read 3 students");
        await user.GoesTo("methods");
        var seed = await user.Page.Locator("#seed").InputValueAsync();
        await user.GoesTo("files");
        await user.Adds(("students (1).csv", "name,first,second|Ada,Oak,Elm|Bo,Elm,Oak"));
        await user.Sees("Read 2 students");
        await user.GoesTo("methods");
        await Expect(user.Page.Locator("#seed")).ToHaveValueAsync(seed);

        await user.Press("Undo");
        await user.Sees("Read 3 students");
    }

    [Fact]
    public async Task AReload_AsksFirst_IfItWouldLoseWork()
    {
        await using var user = await Begin();
        List<string> questions = [];
        user.Page.Dialog += async (_, dialog) =>
        {
            questions.Add(dialog.Type);
            await dialog.AcceptAsync();
        };
        await user.Page.ReloadAsync();
        Assert.Empty(questions);

        await ChooseNoJob(user);
        await user.Adds(("students.csv", "name,first|Ada,Oak|Bo,Elm"), Schools);
        await user.Sees("Read 2 students");
        await user.Page.ReloadAsync();
        Assert.Equal(["beforeunload"], questions);
    }

    [Fact]
    public async Task AWideTable_StaysWhereItWasScrolled_WhenARoleIsPicked()
    {
        await using var user = await Begin(width: 360);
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
        string[] tables =
        [
            "school\t1st\t2nd\nOak\tBo\tAda\nElm\tAda\tBo",
            "student\t1st\t2nd\nAda\tOak\tElm\nBo\tElm\tOak",
        ];
        await using var user = await Begin();
        await user.Page.Locator("#paste summary").PressAsync("Enter");
        foreach (var (index, table) in tables.Index())
        {
            await user.Page.Locator("#pasted").FocusAsync();
            await user.Page.Keyboard.InsertTextAsync(table);
            await user.Page.Keyboard.PressAsync("Tab");
            await user.Page.Keyboard.PressAsync("Enter");
            await user.Sees($"Pasted table {index + 1}");
        }

        await user.Page.Locator("#go-result").PressAsync("Enter");
        await user.Page.Locator("#tab-summary").PressAsync("ArrowRight");
        await user.Sees("Choose a name");
        await user.Opens("Compare");
        await Expect(user.Page.Locator("#movers tbody tr").First).ToContainTextAsync("AdaOak (1st)Elm (2nd)");

        await user.Page.GetByText("Audit someone else's matching").PressAsync("Enter");
        await user.Audits("Ada,Elm|Bo,Oak");
        await user.Sees("That matching is stable");
        await user.Audits("Ada,Elm");
        await user.Sees("2 blocking pairs");
        await user.Page.Locator("#blocking-rows-search").FillAsync("Ada");
        await user.Sees("1 row", "#blocking-rows");
        await user.Audits("Ada,Yew|Bo,Oak");
        await user.Sees("\"Yew\" is not one of the schools");
    }

    [Fact]
    public async Task TheAlgorithm_IsSteppedThroughForwardsAndBack()
    {
        var actions = Run("trace", Example("classic.json"), "--format", "json").Json["actions"]!
            .AsArray()
            .Select(action => $"{action!["action"]}")
            .ToArray();
        await using var user = await Try("Three and three, step by step");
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
    public void OneTableOfRoommates_GivesTheRingAndTheFallback()
    {
        var rooms = Write("rooms.csv", "name,first,second\nAda,Bo,Cy\nBo,Cy,Ada\nCy,Ada,Bo");
        var user = new PageDriver().AddsFiles(rooms).Sets("people").Sets("goal", "applicants");
        user.Goes(StepName.Result).Sees("Ada, Bo and Cy form a ring");
        var workbook = Write("r.xlsx", user.Download("matching.xlsx"));
        Assert.Equal(1, Run("check", rooms, "--people", "--matching", workbook).Code);
    }

    [Theory]
    [InlineData("Shared capacity", "Dr Okafor", "Chiyo", "shares with the rest of group Dr Okafor")]
    [InlineData("Funded places", "funded", "Bruno", "on these terms")]
    [InlineData("Reserved seats", "local", "Chiyo", "tagged \"nearby\"")]
    public async Task Limits_AreShownAndExplained(string example, string limit, string who, string reason)
    {
        await using var user = await Try(example);
        await user.GoesTo("result");
        await user.OpensView("limits");
        await user.Sees(limit, "#view");
        await user.CanUseIt();
        await user.OpensView("pairs");
        await user.Press(who);
        await user.Sees(reason, "#view");
    }

    [Fact]
    public void MostPlaced_IsOfferedAndSetBesideTheLottery()
    {
        var user = new PageDriver().AddsFiles(Example("mentees.csv"), Example("mentors.csv")).Goes(StepName.Methods);
        user.Press("Use “Most placed, with nobody passed over”").Sees("gives up the guarantee that honesty is safe");
        user.Press("Compare").Sees("Most placed", "#view");
    }

    [Fact]
    public void Couples_AreSolved() =>
        new PageDriver().Press("Couples").Goes(StepName.Result).Sees("There may be other stable matchings");

    [Fact]
    public async Task Names_StayText()
    {
        const string Name = "<img src=x onerror=alert(1)>'&amp;";
        await using var user = await Begin();
        await user.Adds(
            ($"{Name}.json", $$$"""{"applicants": {"{{{Name}}}": ["<b>"]}, "hosts": {"<b>": ["{{{Name}}}"]}}""")
        );
        foreach (var step in new[] { "files", "rules", "methods", "send", "result" })
        {
            await user.GoesTo(step);
            await Expect(user.Page.Locator("main img")).ToHaveCountAsync(0);
        }

        await user.OpensView("pairs");
        await user.Press(Name);
        await user.Sees($"{Name} is placed at <b>");
        await user.GoesTo("send");
        Assert.DoesNotContain("<img", File.ReadAllText(await user.Downloads("Report", At("report.html"))));
    }

    [Fact]
    public async Task ALargeMarket_IsPagedAndSearched_AndLongWorkCanBeCancelled()
    {
        var applicants = string.Join(
            '|',
            Enumerable.Range(0, 50_000).Select(i => $"Ada {i},Oak {i % 500},Oak {(i + 7) % 500}")
        );
        await using var user = await Begin();
        await user.Adds(
            ("students.csv", applicants),
            ("schools.csv", "name,seats|" + string.Join('|', Enumerable.Range(0, 500).Select(i => $"Oak {i},100")))
        );
        await user.GoesTo("methods");
        await user.Press("Use “By lottery”");
        await user.OpensView("pairs");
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
        await user.OpensView("hosts");
    }

    private static async Task ChooseNoJob(Visitor user)
    {
        await user.Page.Locator("[data-act*='job=other']").First.ClickAsync();
        await user.Sees("Add your files", "#heading");
    }

    private async Task<Visitor> Begin(int width = 1100)
    {
        var user = await browser.Visit(width);
        await ChooseNoJob(user);
        return user;
    }

    private async Task<Visitor> Try(string example, int width = 1100, ColorScheme scheme = ColorScheme.Light)
    {
        var user = await browser.Visit(width, scheme);
        await user.Page.Locator("details", new() { HasText = example }).Locator("summary").ClickAsync();
        await user.Press(example);
        return user;
    }
}
