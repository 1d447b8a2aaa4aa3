using System.Text.Json.Nodes;

namespace StableMatching.Tests;

public class SavedMatchTests : Workspace
{
    private const string Same = "The pairs are the same as those saved in";

    private static readonly string[] Schools = [Example("students.csv"), Example("schools.csv")];
    private static readonly string[] Clubs = [Example("clubs/pupils.csv"), Example("clubs/clubs.csv")];
    private static readonly string[] Mentoring = [Example("mentees.csv"), Example("mentors.csv"), "--accept-unlisted"];

    [Theory]
    [InlineData("solve mentees.csv mentors.csv --accept-unlisted --ties separate-lotteries --seed x --goal hosts")]
    [InlineData("solve admissions/pupils.csv admissions/schools.csv --place-everyone")]
    [InlineData(
        "solve students.csv schools.csv --add rounds/late.csv --roll rounds/roll.csv --rules rounds/rules.csv "
            + "--carry Email"
    )]
    [InlineData("solve couples.json")]
    [InlineData("solve terms.json")]
    [InlineData("solve reserves.json")]
    [InlineData("solve groups.json")]
    [InlineData("allocate roommates.json")]
    [InlineData("allocate clubs/pupils.csv clubs/minimums.csv --minimums close --goal generous --seed y")]
    public void ASavedRun_RepeatsToTheByte_AndIsCheckedAndExplained(string line)
    {
        var words = Array.ConvertAll(line.Split(' '), word => word.Contains('.') ? Example(word) : word);
        var first = Run([.. words, "--format", "json", "--save", At("m.zip")]).Succeeded();
        var again = Run(words[0], At("m.zip"), "--format", "json", "--save", At("again.zip")).Succeeded();

        Assert.Equal(first.Output, Zips.Unpack(At("m.zip"))["result.json"]);
        Assert.Equal(first.Output, again.Output);
        Assert.Contains(Same, again.Errors);
        Assert.Equal(File.ReadAllBytes(At("m.zip")), File.ReadAllBytes(At("again.zip")));
        Run("check", At("m.zip")).Succeeded();
        Assert.Equal(
            Run([
                    "explain",
                    .. words[1..],
                    "--all",
                    .. line == "allocate roommates.json" ? ["--goal", "min-cost"] : Array.Empty<string>(),
                ])
                .Succeeded()
                .Output,
            Run("explain", At("m.zip"), "--all").Succeeded().Output
        );
    }

    [Fact]
    public void AFallback_IsSavedOnlyIfItWasAskedFor()
    {
        Assert.Contains("no result to save", Run("solve", Example("roommates.json"), "--save", At("m.zip")).Errors);
        var first = Run("solve", Example("roommates.json"), "--fallback", "--save", At("m.zip"));
        var again = Run("solve", At("m.zip"));
        Assert.Equal((first.Code, first.Output), (again.Code, again.Output));
        Assert.Contains(Same, again.Errors);
    }

    [Fact]
    public void TheSeedThatWasDrawn_IsSaved_AndIsKeptWithThePlaces()
    {
        var first = Run(["solve", .. Mentoring, "--seed", "random", "--format", "json", "--save", At("m.zip")]);
        var seed = (string)first.Succeeded().Json["seed"]!;
        Assert.Equal(seed, (string?)Manifest("m.zip")["settings"]!["seed"]);

        var kept = Run(["solve", .. Mentoring, "--keep", At("m.zip"), "--format", "json"]).Succeeded();
        Assert.Equal(first.PairsAt("pairs"), kept.PairsAt("pairs"));
        Assert.Equal(seed, (string?)kept.Json["seed"]);

        var other = Save("other.zip", ["solve", .. Mentoring, "--seed", "other"]);
        Assert.Equal(seed, (string?)Run("solve", other, "--keep", At("m.zip"), "--format", "json").Json["seed"]);
    }

    [Fact]
    public void StandardInput_AndNamesThatClashOrAreUnsafe_AreSavedAsTheyWere()
    {
        Directory.CreateDirectory(At("a"));
        Directory.CreateDirectory(At("b"));
        const string Header = "\uFEFFstudent;choice 1\r\n";
        string[] late = [Write("a/late.csv", $"{Header}Gus;Summit"), Write("b/Late.csv", $"{Header}Hal;Summit")];
        string[] words = ["solve", "-", Schools[1], "--add", late[0], "--add", late[1], "--save", At("m.zip")];
        var first = RunWith(File.ReadAllText(Schools[0]), onScreen: false, words).Succeeded();

        Assert.Equal(
            ["inputs/standard input", "inputs/schools.csv", "inputs/late.csv", "inputs/Late (2).csv"],
            Zips.Unpack(At("m.zip")).Keys.Skip(2)
        );
        var saved = SavedMatchReader.Open(At("m.zip"), default)!;
        Assert.Equal(File.ReadAllBytes(late[1]), saved.Files[^1].File.ReadAllBytes());
        Assert.Equal(first.Output, Run("solve", At("m.zip")).Succeeded().Output);
    }

    [Theory]
    [InlineData("../../etc/a.csv", "a.csv")]
    [InlineData(@"C:\Users\Ada\Zoë.xlsx", "Zoë.xlsx")]
    [InlineData("a:b*?\"<>|\n.csv", "a_b_______.csv")]
    [InlineData("..", "_._")]
    [InlineData("", "_")]
    [InlineData("nul.csv", "_nul.csv")]
    [InlineData("COM1.old.csv", "_COM1.old.csv")]
    [InlineData("notes ", "notes_")]
    public void AnInputsName_IsSafeOnEverySystem(string given, string saved) =>
        Assert.Equal(saved, new SavedNames().For(given));

    [Fact]
    public void ALongName_KeepsItsExtension() =>
        Assert.Equal($"{new string('é', 64)}.json", new SavedNames().For($"{new string('é', 300)}.json"));

    [Fact]
    public void AWorkbookInTwoRoles_IsSavedOnce()
    {
        var book = Workbook("b.xlsx", ("P", "pupil,choice 1|Ada,Oak"), ("C", "club,seats|Oak,1"));
        var saved = Save("m.zip", "solve", book, book, "--sheet", "P", "--host-sheet", "C");
        Assert.Equal(["inputs/b.xlsx"], Zips.Unpack(saved).Keys.Skip(2));
        Assert.Contains(Same, Run("solve", saved).Succeeded().Errors);
    }

    [Fact]
    public void RoundsUponRounds_AddTheirFiles_AndNestNothing()
    {
        var saved = Save("0.zip", ["solve", .. Schools]);
        string[] amendments = ["--add", Example("rounds/late.csv"), "--rules", Example("rounds/rules.csv")];
        var second = Run(["solve", saved, "--keep", saved, .. amendments, "--save", At("1.zip")]).Succeeded();
        Assert.Equal(Run(["solve", .. Schools, "--keep", saved, .. amendments]).Output, second.Output);
        Assert.Contains("This is not the result saved in", second.Errors);
        Assert.Equal(second.Output, Run("solve", At("1.zip")).Output);

        for (var round = 2; round <= 4; round++)
        {
            var before = At($"{round - 1}.zip");
            var late = Write("late.csv", $"student,choice 1\nLate {round},Summit\n");
            var outcome = Run([
                "solve",
                before,
                "--keep",
                before,
                .. amendments,
                "--add",
                late,
                "--save",
                At($"{round}.zip"),
            ]);
            Assert.Contains("0 worse, 0 moved, 1 new, 0 withdrawn", outcome.Succeeded().Errors);
            Assert.Contains("rules.csv is in the saved match, so it is read once", outcome.Errors);
        }

        Assert.Equal(
            "students.csv|schools.csv|late.csv|late (2).csv|late (3).csv|late (4).csv|rules.csv|Result of 3.json",
            string.Join('|', Manifest("4.zip")["files"]!.AsArray().Select(file => file!["name"]))
        );
    }

    [Fact]
    public void RulesThatAreStatedAgain_AreReadLast()
    {
        var people = Write("a.csv", "Name,Choice 1\nAda,Oak\nBo,Oak\nCy,Oak\n");
        string[] input = ["solve", people, Write("h.csv", "Club,Places\nOak,1\n")];
        string[] two = ["--rules", Write("two.csv", "rule,who,whom\nseats,Oak,2\n")];
        string[] three = ["--rules", Write("three.csv", "rule,who,whom\nseats,Oak,3\n")];
        var saved = Save("m.zip", [.. input, .. two, .. three]);

        var outcome = Run(["solve", saved, .. two]).Succeeded();

        Assert.Equal(Run([.. input, .. two]).Output, outcome.Output);
        Assert.Contains("This is not the result saved in", outcome.Errors);
        Assert.Contains(Same, Run(["solve", saved, .. two, .. three]).Succeeded().Errors);
    }

    [Fact]
    public void CheckingOneThatIsNotThere_SaysSo()
    {
        Run("check", At("missing.zip")).Refused("no such file");
        Run(["check", .. Schools]).Refused("needs a matching");
    }

    [Fact]
    public void ARoundThatWasSavedWithAnotherSeed_IsToldWhichSeedToGive()
    {
        var first = Save("1.zip", ["solve", .. Mentoring, "--seed", "spring"]);
        var second = Save("2.zip", "solve", first, "--keep", first, "--seed", "autumn");

        Assert.Contains("To use that seed, give --seed spring.", Run("solve", second).Succeeded().Errors);
        Assert.DoesNotContain("To use that seed", Run("solve", second, "--seed", "spring").Succeeded().Errors);
    }

    [Fact]
    public void ACorrection_StillFindsTheSecondFileOfOneName()
    {
        Directory.CreateDirectory(At("w1"));
        Directory.CreateDirectory(At("w2"));
        var first = Write("w1/late.csv", "student,choice 1\nGus,Summit\n");
        var second = Write("w2/late.csv", "student,choice 1\nHal,Sumitt\n");
        var corrections = Write("c.csv", "written,meant,file\nSumitt,Summit,late.csv\n");
        var saved = Save("m.zip", ["solve", .. Schools, "--add", first, "--add", second, "--corrections", corrections]);

        var again = Run("solve", saved, "--save", At("again.zip")).Succeeded();

        Assert.Contains(Same, again.Errors);
        Assert.Contains("late.csv, late (2).csv", again.Errors);
        Assert.Equal("late.csv", (string?)Manifest("m.zip")["files"]![3]!["original"]);
        Assert.Equal(File.ReadAllBytes(saved), File.ReadAllBytes(At("again.zip")));
    }

    [Fact]
    public void StatedOptions_OverrideOrTurnOffTheSavedOnes()
    {
        var saved = Save("m.zip", ["solve", .. Mentoring, "--seed", "a", "--goal", "hosts"]);
        void Gives(string[] amendment, string[] whole) =>
            Assert.Equal(
                Run(["solve", .. whole, "--format", "json"]).Succeeded().Output,
                Run(["solve", saved, .. amendment, "--format", "json"]).Output
            );
        Gives(["--seed", "b"], [.. Mentoring, "--seed", "b", "--goal", "hosts"]);
        Gives(["--accept-unlisted=false"], [.. Mentoring[..2], "--seed", "a", "--goal", "hosts"]);

        var carrying = Save("c.zip", ["solve", .. Schools, "--roll", Example("rounds/roll.csv"), "--carry", "Email"]);
        Assert.Contains("Email", Run("solve", carrying).Output);
        Assert.DoesNotContain("Email", Run("solve", carrying, "--carry", "").Succeeded().Output);
    }

    [Fact]
    public void ATableBesideIt_ReplacesThatSide()
    {
        var saved = Save("m.zip", ["allocate", .. Clubs]);
        var clubs = Write("more.csv", "club,seats\nRobotics,6\nPottery,2\nChoir,2\n");
        var outcome = Run("allocate", saved, clubs).Succeeded();
        Assert.Equal(Run("allocate", Clubs[0], clubs).Output, outcome.Output);
        Assert.Contains("more.csv takes the place of the saved clubs.csv", outcome.Errors);

        var pupils = Write("fewer.csv", "pupil,choice 1\nAda,Choir\n");
        Assert.Equal(Run("allocate", pupils, Clubs[1]).Output, Run("allocate", pupils, saved).Succeeded().Output);
    }

    [Fact]
    public void TheOtherCommand_TakesWhatSuitsIt_AndSaysSo()
    {
        var allocated = Save(
            "a.zip",
            ["allocate", .. Clubs, "--goal", "greedy", "--minimums", "ignore", "--seed", "s"]
        );
        var solved = Run("solve", allocated).Succeeded();
        Assert.Equal(Run(["solve", .. Clubs, "--seed", "s"]).Output, solved.Output);
        Assert.Contains("its goal, \"greedy\", is not used. To repeat it, use allocate.", solved.Errors);

        var matched = Save(
            "s.zip",
            ["solve", .. Clubs, "--goal", "hosts", "--ties", "separate-lotteries", "--seed", "s"]
        );
        var outcome = Run("allocate", matched).Succeeded();
        Assert.Equal(Run(["allocate", .. Clubs, "--seed", "s"]).Output, outcome.Output);
        Assert.Contains("To repeat it, use solve.", outcome.Errors);
        Assert.DoesNotContain("Warning", outcome.Errors + solved.Errors);
    }

    [Theory]
    [InlineData("convert")]
    [InlineData("list")]
    [InlineData("trace")]
    public void EveryOtherCommand_TakesItAsInput(string command)
    {
        var first = Save("first.zip", "solve", Example("classic.json"), "--time-limit", "0.000001");
        Assert.Equal(Run(command, Example("classic.json")).Output, Run(command, first).Succeeded().Output);
        var second = Save("second.zip", "solve", first, "--keep", first);
        Assert.Contains("do not count here", Run(command, second).Succeeded().Errors);
    }

    [Fact]
    public void ARepeatWithOtherPairs_Warns_AndCheckAndExplainKeepToTheSavedOnes()
    {
        var hostsBest = File.ReadAllBytes(Save("hosts.zip", ["solve", .. Schools, "--goal", "hosts"]));
        var saved = Write(
            "m.zip",
            Zips.Altered(hostsBest, "saved-match.json", "\"goal\": \"hosts\"", "\"goal\": \"applicants\"")
        );
        Assert.Matches(
            @"Warning: this repeats .*m.zip, and yet \d applicants have other pairs",
            Run("solve", saved).Errors
        );
        Assert.True((bool)Run("check", saved, "--format", "json").Json["bestForHosts"]!);

        var explained = Run("explain", saved, "--all").Succeeded();
        Assert.Equal(Run(["explain", .. Schools, "--all", "--matching", saved]).Output, explained.Output);
        Assert.Contains("so this is about the saved ones", explained.Errors);
    }

    [Fact]
    public void AsAResult_ItLendsItsGoal_UnlessOneIsStated()
    {
        var saved = Save("m.zip", ["allocate", .. Clubs, "--goal", "generous"]);
        const string Taken = "The goal, \"generous\", is the one that";
        Assert.Contains(Taken, Run(["check", .. Clubs, "--matching", saved]).Succeeded().Errors);
        Assert.Contains(Taken, Run(["explain", .. Clubs, "--matching", saved, "--all"]).Succeeded().Errors);
        Assert.Contains(Taken, Run(["allocate", .. Clubs, "--keep", saved]).Succeeded().Errors);
        Assert.Contains(
            "was made with --goal generous",
            Run(["allocate", .. Clubs, "--keep", saved, "--goal", "greedy"]).Errors
        );
        Assert.Contains("6 same", Run(["allocate", .. Clubs, "--since", saved]).Succeeded().Errors);
        Run(["check", .. Clubs]).Refused("Add --matching FILE");
    }

    [Fact]
    public void Saving_NeverHarmsAnotherFile()
    {
        var saved = Save("m.zip", ["solve", .. Schools]);
        var before = File.ReadAllBytes(saved);
        Run("solve", saved, "--save", saved).Refused("also an input");
        Run(["solve", .. Schools, "--keep", saved, "--save", saved]).Refused("also an input");
        Run(["solve", .. Schools, "--save", saved, "--out", saved, "--format", "csv"]).Refused("two outputs");
        Run(["solve", .. Schools, "--save", saved, "--report", saved]).Refused("two outputs");
        Run(["solve", .. Schools, "--save", At("m.xlsx")]).Refused("ends in .zip");
        Run("solve", Schools[0], At("none.csv"), "--save", saved).Refused("no such file");

        var none = Run("allocate", Clubs[0], Example("clubs/minimums.csv"), "--save", saved);
        Assert.Equal(1, none.Code);
        Assert.Contains("There is no result to save", none.Errors);
        Assert.Equal(before, File.ReadAllBytes(saved));
        Assert.Equal([saved], Directory.GetFiles(Folder));
    }

    [Fact]
    public void AFaultInASavedFile_IsPlacedInsideTheZip()
    {
        var whole = File.ReadAllBytes(Save("whole.zip", ["solve", .. Schools]));
        var saved = Write("m.zip", Zips.Altered(whole, "inputs/students.csv", "Bruno,Harbour", "Bruno,Harbor"));
        Run("solve", saved).Refused("m.zip/students.csv", "Harbor");
    }

    private string Save(string name, params string[] words)
    {
        Run([.. words, "--save", At(name)]).Succeeded();
        return At(name);
    }

    private JsonNode Manifest(string name) => JsonNode.Parse(Zips.Unpack(At(name))["saved-match.json"])!;
}
