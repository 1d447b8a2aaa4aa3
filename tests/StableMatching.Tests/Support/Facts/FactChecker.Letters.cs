using System.Text.RegularExpressions;

namespace StableMatching.Tests;

/// <summary>The plain words of a letter, which is about the asker.</summary>
internal sealed partial class FactChecker
{
    private const string Had = "@ (had .*|comes under .* in all)";

    private static readonly Regex LetterLimit = new(
        @"^(?:comes under group (?<group>\w+), with|had) (?<capacity>\d+|no) places?"
            + @"(?: in all| on these (?<terms>terms)| of the kind ""(?<seats>\w+)"")?$"
    );

    private static Fact[] LetterFacts =>
        [
            new("@ is (?:placed at|paired with) @, their (?:joint )?# choice", (checker, words) =>
                checker.Held(words[0]).SequenceEqual([words[1]]) && checker.Rank(words[0], words[1]) == Number(words[2])
            ),
            new("The place is of the kind \"(.*)\"", (checker, words) =>
                checker.Pairs.Single(pair => pair.Applicant == checker.asker).Seats == words[0]
            ),
            new(
                "(?:We are sorry that we could not offer|No choices were recorded for @, and we have not given) "
                    + "@ a \\w+",
                (checker, words) =>
                    checker.Held(words[1]) is [] && checker.Member(words[1]).Listed.Any() == (words[0] == "")
            ),
            new("No place was asked for @", (checker, words) => checker.Capacity(words[0]) == 0),
            new("@ has # places?, out of at most #: (.*)", (checker, words) =>
                (checker.Held(words[0]).Length, checker.Capacity(words[0])) == (Number(words[1]), Number(words[2]))
                && checker
                    .Held(words[0])
                    .All(held => Regex.IsMatch(words[3], $@"{held} \((joint )?{checker.Rank(words[0], held)}\D"))
            ),
            new("@ (?:is placed at @|has no place), and their partner @ has (?:@|no place)", (checker, words) =>
                checker.HostOf(words[0]) == words[1] && checker.HostOf(words[2]) == words[3]
            ),
            new("That is their # choice as a couple", (checker, words) =>
                checker.PreferredEntries(checker.asker).Count() + 1 == Number(words[0])
            ),
            new("We are sorry that we could not place @ and their partner @", (checker, words) =>
                checker.HostOf(words[0]) + checker.HostOf(words[1]) == ""
            ),
            new("Taking everyone's wishes together, we could not pair @ with @", (checker, words) =>
                checker.Member(words[0]).Lists(words[1]) && !checker.Held(words[0]).Contains(words[1])
            ),
            new("The list for @ did not include @", (checker, words) =>
                !checker.Member(words[0]).Lists(Scene.EntryFor(words[1], words[0]))
            ),
            new("@ was not offered", (checker, words) => !checker.Held(checker.asker).Contains(words[0])),
            new("@ had no places to give", (checker, words) => checker.Capacity(words[0]) == 0),
            new("@ gave @ a place on other terms instead", (checker, words) =>
                checker.Held(words[1]).Select(Scene.NameIn).Contains(words[0])
            ),
            new($"{Had}, and (?:it|they) went to (?:someone|people) with a higher priority", (checker, words) =>
                checker.IsFullWithin(words[0], words[1], out var block) && checker.AllComeFirst(block)
            ),
            new($"{Had}, and (?:it|they) went to those with \"(\\w+)\", who come first", (checker, words) =>
                checker.IsFullWithin(words[0], words[1], out var block)
                && block!.First == words[2]
                && !checker.HasTag(checker.asker, words[2])
                && checker.rivals.All(rival => checker.HasTag(rival, words[2]))
            ),
            new($"{Had}, and they went to those with \"(\\w+)\", who come first, or to people .*", (checker, words) =>
                checker.IsFullWithin(words[0], words[1], out var block)
                && block!.First == words[2]
                && checker.AllComeFirst(block)
            ),
            new($"{Had}, only for those with \"(\\w+)\"", (checker, words) =>
                checker.LimitIn(words[0], words[1]).Block!.Only == words[2] && !checker.HasTag(checker.asker, words[2])
            ),
            new($"{Had}, and @ tied for the last one to be given", (checker, words) =>
                checker.IsFullWithin(words[0], words[1], out var block) && checker.KeepEquallyFavoured(block) == 0
            ),
            new("@ (had no places.*|comes under group \\w+, with no places in all)", (checker, words) =>
                checker.LimitIn(words[0], words[1]).Capacity == 0
            ),
            new(
                "A lottery decided(?:, and another ticket was drawn ahead of @'s \\((\\w+)\\)| here too)",
                (checker, words) =>
                    checker.Matching.Options.Ties != TieBreak.Listed
                    && !checker.WasAheadOfSomeone()
                    && checker.Scene.Ticket(checker.owner, checker.loser).StartsWith(words[1], StringComparison.Ordinal)
            ),
            new("The order in which the names were given decided", (checker, _) => checker.CameLater(checker.asker)),
            new("That was not enough to take it from someone else", (checker, _) => checker.TiedRivals().Any()),
            new("This was @ for both", (checker, words) =>
                checker.AskedFor(checker.asker, words[0], checker.PartnerOfAsker, words[0])
            ),
            new("This was (?:@|no place) for @ and (?:@|no place) for @", (checker, words) =>
                checker.AskedFor(words[1], words[0], words[3], words[2])
            ),
            new("@ could not offer two places", (checker, words) =>
                checker.CountAheadOfCouple(words[0]) + 2 > checker.Capacity(words[0])
            ),
            new("@ could not offer @ a place", (checker, words) =>
                !checker.Member(words[0]).Lists(words[1])
                || (
                    checker.Scene.IsFull(words[0])
                    && checker
                        .Held(words[0])
                        .All(held => checker.Rank(words[0], held) <= checker.Rank(words[0], words[1]))
                )
            ),
            new("No result was found that keeps to everyone's choices and priorities, and .*", (checker, _) =>
                !checker.Scene.Coupled!.IsStable([.. checker.Pairs])
            ),
        ];

    private string PartnerOfAsker => asker[..^1] + (asker[^1] == 'x' ? 'y' : 'x');

    /// <summary>Makes the host's refusal of the asker the one that later sentences speak of.</summary>
    private (int Capacity, string[] Held, SeatBlock? Block) LimitIn(string host, string words)
    {
        Assert.True(FocusOnRefusal(host, asker));
        var parts = LetterLimit.Match(words);
        Assert.True(parts.Success, words);
        var kind = LimitKinds.FirstOrDefault(kind => parts.Groups[kind].Success, "host");
        var limit = LimitOf(kind, parts.Groups[kind].Value);
        Assert.Equal(parts.Groups["capacity"].Value.Replace("no", "0"), $"{limit.Capacity}");
        rivals = limit.Held;
        return limit;
    }

    private bool IsFullWithin(string host, string words, out SeatBlock? block)
    {
        (var capacity, _, block) = LimitIn(host, words);
        return rivals.Length == capacity;
    }

    private bool AllComeFirst(SeatBlock? block) => KeepEquallyFavoured(block) < 0;

    /// <summary>Leaves out the rivals whose tag puts them first, and gives the margin against the rest.</summary>
    private int KeepEquallyFavoured(SeatBlock? block)
    {
        if (block?.First is { } tag)
        {
            Assert.True(!HasTag(asker, tag) || rivals.All(rival => HasTag(rival, tag)));
            rivals = Array.FindAll(rivals, rival => HasTag(rival, tag) == HasTag(asker, tag));
        }

        return Margin();
    }
}
