using System.Text.RegularExpressions;

namespace StableMatching.Tests;

/// <summary>Letters that can be sent as they are.</summary>
public class LettersTests : SendingWorkspace
{
    [Fact]
    public void AMailMerge_HasTheWholeLetter_BesideTheAddress()
    {
        Projects("solve", "--letters", At("letters.csv")).Succeeded();

        const string Grade = "a higher \"Grade\" than yours (8).";
        var rows = Sheets("letters.csv").Single().Value;
        Assert.Equal(
            ["Student ID", "Name", "Email", "Project", "Title", "Room", "Choice", "Subject", "Letter"],
            rows[0]
        );
        Assert.Equal(["002", "Bo Chen", "bo@x.example", "P2", "Tides", "012", "2nd", "Your project"], rows[2][..^1]);
        Assert.Equal(
            $"""
            Dear Bo Chen,

            Your project is P2 (Tides), your 2nd choice.

            Room: 012

            Here is what happened with your higher choice.

            1st choice: P1 (Soil) had 1 place, and it went to someone with {Grade}

            If you have any questions, please get in touch.

            Reference: 002
            """,
            rows[2][^1]
        );
        Assert.Contains("We are sorry that we could not offer you a project.", rows[4][^1]);
        Assert.Contains("You are on the waiting list for P", rows[4][^1]);
    }

    [Fact]
    public void TheOrganisersClosing_EndsEachLetter_AndIsSaved()
    {
        const string Closing = "Reply by 3 May.\nDr Lee";
        Projects("solve", "--closing", Closing, "--save", At("match.zip")).Succeeded();
        Run("solve", At("match.zip"), "--letters", At("l.csv")).Succeeded();

        Assert.All(Sheets("l.csv").Single().Value[1..], row => Assert.Contains($"\n\n{Closing}", row[^1]));
    }

    [Fact]
    public void APrintedLetter_HasItsOwnSheet_AndNothingOfAnyoneElse()
    {
        Projects("solve", "--letters", At("letters.html")).Succeeded();

        var letters = Page("letters.html").Texts("section");
        string[][] people =
        [
            ["Ada Young", "ada@", "001"],
            ["Bo Chen", "bo@", "002"],
            ["Émile Roy", "emile@", "003"],
            ["Zed Ali", "zed@", "004"],
        ];
        Assert.Equal(people.Length, letters.Length);
        foreach (var (letter, own) in letters.Zip(people))
        {
            Assert.Equal(own, people.SelectMany(facts => facts).Where(letter.Contains));
            Assert.DoesNotMatch(@"(?i)\b(host|market|stable|applicant|rank)|--", letter);
        }
    }

    [Theory]
    [InlineData("Pupil", "Email", "Dear parent or carer of Bo,")]
    [InlineData("Name", "Parent's email", "Dear parent or carer of Bo,")]
    [InlineData("Name", "Parent name", "Dear Ms B,")]
    public void ALetterAboutAChild_IsToTheParent(string names, string column, string greeting)
    {
        var cell = column == "Parent name" ? "Ms B" : "b@x";
        var pupils = Table("a.csv", $"{names},{column},Choice 1|Ada,{cell.Replace('b', 'a')},Oak|Bo,{cell},Elm");
        var schools = Table("h.csv", "School,Places|Oak,1|Elm,1");
        Run("solve", pupils, schools, "--carry", column, "--letters", At("l.csv")).Succeeded();

        Assert.StartsWith(
            $"{greeting}\n\nBo's school is Elm, their 1st choice.",
            Sheets("l.csv").Single().Value[2][^1]
        );
    }

    [Theory]
    [InlineData("Full name", "Dear Bo Chen,")]
    [InlineData("Student's name", "Dear Bo Chen,")]
    [InlineData("What is your name?", "Dear Bo Chen,")]
    [InlineData("Project name", "Dear student 002,")]
    public void OnlyTheirOwnName_StandsInForANumber(string header, string greeting)
    {
        var people = Table("a.csv", $"Student ID,Company name,{header},Choice 1|001,Acme,Al,Oak|002,Ajax,Bo Chen,Oak");
        string[] options = ["--name-column", "Student ID", "--carry", $"Company name,{header}"];

        Assert.StartsWith(greeting, LettersOf([people, Table("h.csv", "Club,Places|Oak,2"), .. options])[1]);
    }

    [Theory]
    [InlineData("Year 7 Chess", "Art", "Organiser name", "Year 7 Chess, your 1st choice.\n\nOrganiser name: Rooks")]
    [InlineData("C1", "C2", "Organiser name", "C1, your 1st choice.\n\nOrganiser name: Rooks")]
    [InlineData("Year 7 Chess", "Art", "Full name", "Year 7 Chess, your 1st choice.\n\nFull name: Rooks")]
    [InlineData("C1", "C2", "Club name", "C1 (Rooks), your 1st choice.\n\nIf you")]
    public void AHost_KeepsItsName(string first, string second, string header, string told)
    {
        var people = Table("a.csv", $"Name,Choice 1|Ada,{first}|Bo,{second}");
        var clubs = Table("h.csv", $"Club,Places,{header}|{first},1,Rooks|{second},1,Brushes");

        var letters = LettersOf(people, clubs, "--host-name-column", "Club", "--host-carry", header);
        Assert.Contains($"Your club is {told}", letters[0]);
    }

    [Theory]
    [InlineData("Name", "Tutor email", false)]
    [InlineData("Name", "Emergency contact email", false)]
    [InlineData("Name", "Contact email", true)]
    [InlineData("Name", "Parent email", true)]
    [InlineData("Teacher", "Teacher's email", true)]
    public void SomeoneElsesAddress_IsNotWhereALetterGoes(string names, string header, bool isTheAddress)
    {
        var people = Table("a.csv", $"{names},{header},Choice 1|Ada,a@x.example,Oak|Bo,,Oak");
        var clubs = Table("h.csv", "Club,Places|Oak,2");
        var outcome = Run("solve", people, clubs, "--carry", header, "--letters", At("l.html")).Succeeded();

        Assert.Equal(isTheAddress, outcome.Errors.Contains("There is no address for Bo.", StringComparison.Ordinal));
        Assert.Equal(isTheAddress, !Page("l.html").Text.Contains(header, StringComparison.Ordinal));
    }

    [Fact]
    public void AColumnThatOnlyMentionsAParent_DoesNotChangeTheReader()
    {
        var people = Table("a.csv", "Name,Parent consent,Choice 1|Ada,Yes,Oak|Bo,No,Oak");
        var letters = LettersOf(people, Table("h.csv", "Club,Places|Oak,2"), "--carry", "Parent consent");
        Assert.StartsWith("Dear Ada,", letters[0]);
    }

    [Theory]
    [InlineData("lottery")]
    [InlineData("separate-lotteries")]
    public void ALetter_QuotesOneTicket_HoweverManyTiesWereLost(string ties)
    {
        var lists = Enumerable.Range(0, 9).Select(number => $"Kid{(char)('A' + number)},Oak,Elm,Ash");
        var pupils = Table("a.csv", $"Name,Choice 1,Choice 2,Choice 3|{string.Join('|', lists)}");
        string[] input = [pupils, Table("h.csv", "School,Places|Oak,1|Elm,1|Ash,1"), "--ties", ties];
        Run(["solve", .. input, "--letters", At("l.csv")]).Succeeded();
        Run(["explain", .. input, "--all", "--out", At("all.csv")]).Succeeded();

        foreach (var file in new[] { "l.csv", "all.csv" })
        {
            var tickets = Sheets(file)
                .Single()
                .Value[1..]
                .Select(row => Regex.Count(string.Join(' ', row), "[0-9a-f]{8}"));
            Assert.Equal([0, 1, 1, 1, 1, 1, 1, 1, 1], tickets.Order());
        }
    }

    [Fact]
    public void ARule_IsToldWithoutTheOtherPerson_OrItsReason()
    {
        var people = Table("a.csv", "Mentee,Choice 1,Choice 2,Choice 3|Ada,Kim,Lee,Max|Bo,Lee,,");
        var mentors = Table("h.csv", "Mentor,Places|Kim,2|Lee,2|Max,2");
        var conflicts = Table("never.csv", "Mentee,Mentor,Reason|Ada,Kim,grievance");
        var rules = Table("rules.csv", "rule,who,whom|apart,Ada,Bo");
        Run("allocate", people, mentors, "--never", conflicts, "--rules", rules, "--letters", At("l.csv")).Succeeded();

        var letter = Sheets("l.csv").Single().Value[1][^1];
        Assert.Contains("Your mentor is Max, your 3rd choice.", letter);
        Assert.Contains("1st choice: Kim was not open to you under the organiser's rules.", letter);
        Assert.Contains("2nd choice: Lee could not be offered. Giving you this choice would have left more", letter);
        Assert.DoesNotMatch("Bo|grievance|never|apart", letter);
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("allocate")]
    public void ARoommate_IsNamed_ButTheirColumnsAndWishesAreNotTold(string command)
    {
        var people = Table(
            "a.csv",
            "Name,Email,Roommate 1,Roommate 2|Ada,ada@x,Cy,Bo|Bo,bo@x,Ada,|Cy,cy@x,Di,|Di,di@x,Cy,"
        );
        string[] input = [people, "--people", "--carry", "Email", "--host-carry", "Email"];
        var outcome = Run([command, .. input, "--letters", At("l.csv")]).Succeeded();

        var row = string.Join('|', Sheets("l.csv").Single().Value[1]);
        Assert.Contains("Your roommate is Bo, your 2nd choice.", row);
        Assert.Contains("Taking everyone's wishes together, we could not pair you with Cy.", row);
        Assert.DoesNotMatch("bo@x|Di|list", row);
        Assert.Contains("the letters leave them out", outcome.Errors);
        Assert.Equal(1, Regex.Count(Run(["explain", .. input, "--all"]).Succeeded().Output, "bo@x"));
    }

    [Fact]
    public void TheRoll_GivesTheAddress_OfThoseWhoDidNotAnswerOrLeftItBlank()
    {
        var answers = Table("a.csv", "Name,Email Address,Choice 1|Ada,ada@x.example,Oak|Bo,,Oak|Di,di@x.example,Oak");
        var roll = Table(
            "roll.csv",
            "Name,Email|Ada,ada@x.example|Bo,bo@x.example|Cy,cy@x.example|Di,di@x.example|Ed,"
        );
        string[] input = ["allocate", answers, Table("h.csv", "Club,Places|Oak,5"), "--roll", roll, "--place-everyone"];

        Assert.Contains("give --carry 'Email Address'", Run([.. input, "--letters", At("l.csv")]).Succeeded().Errors);
        var outcome = Run([.. input, "--carry", "Email Address", "--letters", At("l.csv")]).Succeeded();

        var rows = Sheets("l.csv").Single().Value[1..];
        Assert.Equal(["ada@x.example", "bo@x.example", "di@x.example", "cy@x.example", ""], rows.Select(row => row[1]));
        Assert.Contains("No choices were recorded for you, so we chose this one.", rows[3][^1]);
        Assert.Contains("There is no address for Ed.", outcome.Errors);
    }

    [Fact]
    public void InALaterRound_OnlyThoseWhoseResultChanged_NeedALetter()
    {
        Projects("solve", "--out", At("first.xlsx")).Succeeded();
        string[] later = ["--rules", Table("rules.csv", "rule,who,whom|out,003,"), "--keep", At("first.xlsx")];
        var outcome = Projects("solve", [.. later, "--changed-only", "--letters", At("l.xlsx")]).Succeeded();

        var rows = Sheets("l.xlsx")["Letters"][1..];
        Assert.Equal(["003", "004"], rows.Select(row => row[0]));
        Assert.Contains("You have withdrawn", rows[0][^1]);
        Assert.Contains("This replaces the result of the earlier round, in which you had no place.", rows[1][^1]);
        Assert.Contains("Wrote 2 letters, for those whose result has changed.", outcome.Errors);
        var explained = Projects("explain", [.. later, "--all", "--changed-only"]).Succeeded();
        Assert.Equal(["003", "004"], explained.Output.Split('\n')[1..^1].Select(line => line[..3]));
    }

    [Fact]
    public void WhenOneOfACoupleMoves_BothAreTold()
    {
        Run("solve", Example("couples.json"), "--out", At("first.csv")).Succeeded();
        string[] later = ["--rules", Table("rules.csv", "rule,who,whom|seats,Elm,2"), "--since", At("first.csv")];

        var letters = LettersOf([Example("couples.json"), .. later, "--changed-only"]);

        Assert.Equal(["Dear Ines", "Dear Joss"], letters.Select(letter => letter.Split(',')[0]));
        Assert.Contains("your partner Joss has Elm.", letters[0]);
        Assert.Contains("the earlier round, in which Joss had Yew. Your own result is the same.", letters[0]);
    }

    [Fact]
    public void CarriedText_StaysText()
    {
        var people = Table("a.csv", "Name,Note,Code,Choice 1|Ada,=1+1,007,Oak|Bo,<script>x</script>,1e3,Oak");
        string[] input = ["solve", people, Table("h.csv", "Club,Places|Oak,2"), "--carry", "Note,Code"];
        foreach (var letters in new[] { "l.csv", "l.xlsx", "l.html" })
        {
            Run([.. input, "--letters", At(letters), "--lists", At("lists.html")]).Succeeded();
        }

        Assert.Equal(["Ada", "'=1+1", "007"], Sheets("l.csv").Single().Value[1][..3]);
        Assert.Equal(["Ada", "=1+1", "007"], Sheets("l.xlsx")["Letters"][1][..3]);
        Assert.All(["l.html", "lists.html"], file =>
        {
            Assert.Contains("<script>x</script>", Page(file).Text);
            Assert.Empty(Page(file).Texts("script"));
        });
    }

    [Theory]
    [InlineData("--letters l.pdf", "ends in .html to print them")]
    [InlineData("--lists l.xlsx", "use --out FILE.xlsx")]
    [InlineData("--letters l.html --lists l.html", "l.html")]
    [InlineData("--letters l.csv --out l.csv", "l.csv")]
    [InlineData("--letters l.html --report l.html", "l.html")]
    [InlineData("--letters students.csv", "students.csv")]
    [InlineData("--changed-only", "Add --letters FILE")]
    [InlineData("--changed-only --letters l.csv", "Give one with --since or --keep")]
    public void WhatCannotBeWritten_IsRefused_AndNothingAppears(string options, string saying)
    {
        Projects("solve", [.. options.Split(' ').Select(word => word.Contains('.') ? At(word) : word)]).Refused(saying);
        Assert.Empty(Directory.GetFiles(Folder, "l.*"));
    }

    [Fact]
    public void WithoutAResult_EarlierLettersAreLeftAlone()
    {
        var letters = Write("l.html", "earlier");
        var hosts = Table("h.csv", "Club,Min,Max|Oak,3,5");
        var outcome = Run("allocate", Table("a.csv", "Name,Choice 1|Ada,Oak|Bo,Oak"), hosts, "--letters", letters);

        Assert.Equal((1, "earlier"), (outcome.Code, File.ReadAllText(letters)));
        Assert.Contains("is left as it was", outcome.Errors);
    }

    private string[] LettersOf(params string[] input)
    {
        Run(["solve", .. input, "--letters", At("l.csv")]).Succeeded();
        return [.. Sheets("l.csv").Single().Value[1..].Select(row => row[^1])];
    }
}
