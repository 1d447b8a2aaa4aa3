using System.Text.Json.Nodes;
using StableMatching.Formats;

namespace StableMatching.Tests;

/// <summary>
/// Version 1 of the saved match, as docs/saved-match.md defines it. What opens here must always open.
/// </summary>
public class SavedFormatTests : Workspace
{
    private const string Manifest = """
        {
          "format": "StableMatching saved match",
          "version": 1,
          "command": "solve",
          "title": "Clubs",
          "files": [
            { "role": "applicants", "name": "pupils.csv" },
            { "role": "hosts", "name": "clubs_.csv", "original": "clubs?.csv" },
            { "role": "add", "name": "läte.csv" },
            { "role": "rules", "name": "rules.csv" },
            { "role": "keep", "name": "before.json" }
          ],
          "settings": { "goal": "applicants", "accept-unlisted": "", "ties": "lottery", "seed": "spring" },
          "page": { "job": "workshops", "confirmed": [] },
          "a key of the future": true
        }
        """;

    private const string Pairs =
        "applicant,host,applicant_rank,host_rank,previous_host,change\n"
        + "Ada,Oak,1,2,Oak,same\nBo,,,,Elm,withdrawn\nCy,Elm,2,2,,new\n";

    private static readonly (string Name, string Text)[] Entries =
    [
        ("saved-match.json", Manifest),
        (
            "result.json",
            """
            {"pairs": [{"applicant": "Ada", "host": "Oak"}, {"applicant": "Cy", "host": "Elm"}], "ties": "lottery"}
            """
        ),
        ("inputs/pupils.csv", "pupil,choice 1,choice 2\nAda,Oak,Elm\nBo,Elm,Oak\n"),
        ("inputs/clubs_.csv", "club,seats,choice 1\nOak,1,Bo\nElm,1,Ada\n"),
        ("inputs/läte.csv", "pupil,choice 1,choice 2\nCy,Oak,Elm\n"),
        ("inputs/rules.csv", "rule,who,whom\nout,Bo,\n"),
        ("inputs/before.json", """{"pairs": [["Ada", "Oak"], ["Bo", "Elm"]], "seed": "spring"}"""),
    ];

    private static byte[] Version1 => Zips.Pack(Entries);

    [Fact]
    public void Version1_Opens()
    {
        var outcome = Solve(Version1).Succeeded();
        Assert.Equal(Pairs, outcome.Output.ReplaceLineEndings("\n"));
        Assert.Contains("The pairs are the same as those saved", outcome.Errors);
    }

    [Fact]
    public void WhatIsWritten_IsVersion1()
    {
        Run("solve", Write("m.zip", Version1), "--save", At("again.zip")).Succeeded();
        var entries = Zips.Unpack(At("again.zip"));
        Assert.Equal(Entries.Select(entry => entry.Name), entries.Keys);
        Assert.Equal(Entries[2..].Select(entry => entry.Text), entries.Values.Skip(2));

        var expected = JsonNode.Parse(Manifest)!.AsObject();
        expected.Remove("a key of the future");
        expected["settings"]!["stability"] = "weak";
        Assert.True(JsonNode.DeepEquals(expected, JsonNode.Parse(entries["saved-match.json"])));
    }

    [Fact]
    public void TheRolesOfFiles_KeepTheirKeys() =>
        Assert.Superset(
            "capacities groups couples add roll rules never corrections since keep".Split(' ').ToHashSet(),
            App.SettingCatalogue.Files.Values.Select(setting => setting.Key).ToHashSet()
        );

    [Fact]
    public void TheLibrary_ReadsItsResult()
    {
        var input = MarketReader.Read(
            Write("m.json", """{"applicants": {"Ada": [], "Cy": []}, "hosts": {"Oak": [], "Elm": []}}""")
        );
        var file = Write("m.zip", Version1);
        var earlier = ResultFile.ReadEarlier(file, input);
        Assert.Equal([new("Ada", "Oak"), new("Cy", "Elm")], earlier.Pairs);
        Assert.Equal(("spring", TieBreak.Lottery), (earlier.Seed, earlier.Ties));
        Assert.Equal(earlier.Pairs, ResultFile.Read(file, input.Market));
        Assert.Equal(
            "saved-match-as-table",
            Assert.Throws<InvalidInputException>(() => MarketReader.Read(file)).Problems[0].Code
        );
    }

    [Theory]
    [InlineData("m/")]
    [InlineData("m\\")]
    public void OneThatWasUnpackedAndPackedAgain_Opens(string folder)
    {
        var entries = Entries.Reverse().Select(entry => (folder + entry.Name.Replace("ä", "a\u0308"), entry.Text));
        var packed = Zips.Pack([(folder, ""), .. entries, ("__MACOSX/m/._saved-match.json", "x")]);
        Assert.Equal(Solve(Version1).Output, Solve(packed).Succeeded().Output);
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "has version 2 of the format", "Open it with a newer")]
    [InlineData("\"version\": 1", "\"version\": \"1\"", "damaged", "\"version\" is missing or wrong")]
    [InlineData("\"version\": 1", "\"version\": 0", "damaged", "\"version\" is missing or wrong")]
    [InlineData("\"version\": 1", "\"version\": 1, \"version\": 1", "damaged", "not a JSON object")]
    [InlineData("StableMatching saved", "other", "damaged", "\"format\"")]
    [InlineData("\"solve\"", "\"serve\"", "damaged", "\"command\"")]
    [InlineData("\"spring\"", "7", "damaged", "\"settings\"")]
    [InlineData("\"spring\"", "\"\\ud800\"", "damaged", "\"settings\"")]
    [InlineData("\"confirmed\": []", "\"confirmed\": [null]", "damaged", "\"confirmed\"")]
    [InlineData("rules.csv", "../../rules.csv", "damaged", "\"inputs/../../rules.csv\" is missing")]
    [InlineData("\"role\": \"applicants\"", "\"role\": \"roll\"", "damaged", "no applicants")]
    [InlineData("\"role\": \"rules\"", "\"role\": \"wishes\"", "the role \"wishes\"", "newer")]
    [InlineData("accept-unlisted", "out", "the setting \"out\"", "newer")]
    [InlineData("\"accept-unlisted\": \"\"", "\"accept-unlisted\": \"no\"", "the value \"no\"", "newer")]
    [InlineData("\"lottery\"", "\"dice\"", "the value \"dice\" for \"ties\"", "newer")]
    public void AWrongManifest_IsRefused(string text, string replacement, string cause, string detail) =>
        Solve(Zips.Altered(Version1, "saved-match.json", text, replacement)).Refused("m.zip", cause, detail);

    [Fact]
    public void ANewerVersion_IsSaidToBe_WhateverElseItHolds() =>
        Solve(Zips.Pack(("saved-match.json", """{"format": "StableMatching saved match", "version": 9}""")))
            .Refused("version 9", "reads up to version 1");

    [Fact]
    public void AMissingRepeatedOrBrokenEntry_RefusesAllOfIt()
    {
        Assert.All(Entries[1..], entry => Solve(Zips.Pack(Entries.Except([entry]))).Refused("damaged", entry.Name));
        Solve(Zips.Pack([.. Entries, Entries[2]])).Refused("damaged", "twice");
        Solve(Zips.Altered(Version1, "result.json", "\"lottery\"}", "")).Refused("damaged", "result.json");
        Solve(Zips.Altered(Version1, "result.json", "pairs", "pears")).Refused("damaged", "no list of pairs");
    }

    [Fact]
    public void NoChangedByteOrCut_GivesOtherContent()
    {
        var whole = Version1;
        var original = Content(whole);
        for (var at = 0; at < whole.Length; at++)
        {
            byte[] changed = [.. whole];
            changed[at] ^= (byte)(1 << (at % 8));
            Assert.Contains(Content(changed), new[] { original, null });
            Assert.Null(Content(whole[..at]));
        }

        Solve(whole[..^40]).Refused("this saved match is damaged", "cut short", "None of it was used");
    }

    [Fact]
    public void AnEntryThatNothingNames_IsCheckedToo()
    {
        var packed = Zips.Pack([.. Entries, ("notes.txt", "Notes")]);
        const int ChecksumAt = 16;
        packed[packed.AsSpan().LastIndexOf("PK\x01\x02"u8) + ChecksumAt] ^= 1;
        Solve(packed).Refused("\"notes.txt\" does not match its checksum");
    }

    [Fact]
    public void TooManyEntries_AreRefused() =>
        Solve(Zips.Pack([.. Entries, .. Enumerable.Range(0, 1000).Select(number => ($"{number}", ""))]))
            .Refused("limit of 1,000 files");

    [Fact]
    public void OneThatUnpacksToTooMuch_IsRefused_EvenIfItSaysOtherwise()
    {
        var entries = Entries.Select(entry => (entry.Name, System.Text.Encoding.UTF8.GetBytes(entry.Text)));
        var packed = Zips.Pack(entries.Append(("zeros", new byte[100_000_001])));
        Solve(packed).Refused("unpacks to more than the limit of 100,000,000 bytes");

        const int SizeAt = 24;
        BitConverter.GetBytes(10).CopyTo(packed, packed.AsSpan().LastIndexOf("PK\x01\x02"u8) + SizeAt);
        Solve(packed).Refused("damaged", "\"zeros\"");
    }

    [Fact]
    public void ContentAndNotTheName_TellsItFromOtherZips()
    {
        Assert.Equal(Solve(Version1).Output, Run("solve", Write("m.xlsx", Version1)).Succeeded().Output);
        Solve(Zips.Pack(Entries[2..])).Refused("neither a saved match nor a workbook", "Unpack it");

        var workbook = Workbook("w.xlsx", ("Pupils", "pupil,choice 1|Ada,Oak"), ("Clubs", "club,seats|Oak,1"));
        var parts = Zips.Unpack(workbook).Select(part => (part.Key, part.Value));
        Assert.Contains("Ada,Oak", Solve(Zips.Pack([Entries[0], .. parts])).Succeeded().Output);
        Run("solve", workbook, "--rules", Write("m.zip", Version1)).Refused("this is a saved match, and a table");
    }

    /// <summary>Null if it is refused, or is not taken for a saved match.</summary>
    private static string? Content(byte[] bytes)
    {
        try
        {
            return SavedMatchReader.Open(InputFile.FromBytes(bytes, "m.zip"), default) is { } match
                ? string.Join(
                    ' ',
                    [
                        .. match.Settings.Select(setting => $"{setting}"),
                        .. match
                            .Files.Select(each => each.File)
                            .Append(match.Result)
                            .Select(file => System.Convert.ToHexString(file.ReadAllBytes())),
                    ]
                )
                : null;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    private Outcome Solve(byte[] zip) => Run("solve", Write("m.zip", zip));
}
