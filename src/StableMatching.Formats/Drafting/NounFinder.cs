using System.Text;

namespace StableMatching.Formats.Drafting;

/// <summary>
/// Finds what the organiser calls the participants. A word counts if it is a known noun, or if two places agree on it.
/// </summary>
internal static class NounFinder
{
    private const int LongestLabel = 200;

    public static Nouns In(MarketDraft market)
    {
        var ofApplicants = market.Applicants.Labels;
        var applicant = Known(ofApplicants.OfNames).FirstOrDefault(NounVocabulary.MaySeek);
        if (market.IsRoommates)
        {
            var partner = Known(ofApplicants.OfLists).FirstOrDefault(IsPartner);
            applicant ??= Known(OwnLabels(market.Applicants)).FirstOrDefault(noun => Seeks(noun, partner));
            return new Nouns(applicant, partner == applicant ? null : partner) { OfRoommates = true };
        }

        var ofHosts = market.Hosts.Labels;
        var host = Known(ofHosts.OfNames)
            .Concat(Agreed(ofHosts, ofApplicants))
            .Concat(Known(ofApplicants.OfLists).OrderBy(NounVocabulary.MaySeek))
            .Concat(Known(SourceOf(ofHosts)))
            .FirstOrDefault(noun => noun != applicant);
        var group = market.Groups?.Labels is { } ofGroups
            ? Known([.. ofGroups.OfNames, .. SourceOf(ofGroups)])
                .Concat(Agreed(ofGroups, SideLabels.None))
                .FirstOrDefault(noun => noun != applicant && noun != host)
            : null;
        applicant ??= Agreed(ofApplicants, ofHosts)
            .Concat(
                Known([.. ofHosts.OfLists, ofHosts.OfCapacity, .. OwnLabels(market.Applicants)])
                    .Where(NounVocabulary.MaySeek)
            )
            .FirstOrDefault(noun => noun != host && noun != group);
        return new Nouns(applicant, host, group);
    }

    /// <summary>From the readings that a refusal left, where it came before the sides were drafted.</summary>
    public static Nouns In(Findings findings, bool ofPeople)
    {
        SideDraft Labelled(TablePurpose purpose, Side side) =>
            new(side, new TextPool(), new ProblemList(), (_, _) => new Place())
            {
                Labels = findings[purpose]?.Reading?.Labels ?? SideLabels.None,
                Headers = findings[purpose]?.Reading?.Headers ?? [],
            };

        var applicants = Labelled(TablePurpose.Applicants, Side.Applicants);
        return In(new MarketDraft(applicants, ofPeople ? applicants : Labelled(TablePurpose.Hosts, Side.Hosts)));
    }

    private static bool Seeks(Noun noun, Noun? partner) => NounVocabulary.MaySeek(noun) && noun != partner;

    private static bool IsPartner(Noun noun) =>
        noun.One is "partner" or "buddy" || noun.One.EndsWith("mate", StringComparison.Ordinal);

    /// <summary>Of the other headers only such as "Student ID" count: "Teacher's name" is somebody else's.</summary>
    private static IEnumerable<string> OwnLabels(SideDraft side) =>
        side.Headers.Where(header => Words(header) is [_, "id" or "number" or "no"]).Concat(SourceOf(side.Labels));

    private static string[] SourceOf(SideLabels labels) =>
        [labels.Source.Sheet ?? "", Path.GetFileNameWithoutExtension(labels.Source.File ?? "")];

    /// <summary>Of nouns that stand together the last is meant, as in "After school club".</summary>
    private static IEnumerable<Noun> Known(IEnumerable<string> labels)
    {
        foreach (var words in labels.Select(Words))
        {
            for (var at = 0; at < words.Length; at++)
            {
                var isLast = at + 1 == words.Length || NounVocabulary.Find(words[at + 1]) is null;
                if (isLast && NounVocabulary.Find(words[at]) is { } noun)
                {
                    yield return noun;
                }
            }
        }
    }

    /// <summary>
    /// The one telling word over the names, as in "Boat ID", if the file or the others' lists have it.
    /// </summary>
    private static IEnumerable<Noun> Agreed(SideLabels own, SideLabels others)
    {
        string[] telling = [.. own.OfNames.SelectMany(Words).Where(word => !NounVocabulary.IsAboutTheTable(word))];
        if (telling is not [{ Length: > 2 and < 20 } word] || word.EndsWith('s'))
        {
            return [];
        }

        var noun = NounVocabulary.Find(word) ?? new Noun(word);
        var isAgreed =
            SourceOf(own).SelectMany(Words).Contains(noun.Many)
            || (others.OfLists.SelectMany(Words).Contains(word) && !others.OfNames.SelectMany(Words).Contains(word));
        return isAgreed ? [noun] : [];
    }

    /// <summary>In lower case. "StudentID" and "student_id" are both two words.</summary>
    private static string[] Words(string label)
    {
        var spaced = new StringBuilder();
        var before = ' ';
        foreach (var letter in label.Take(LongestLabel))
        {
            if (char.IsUpper(letter) && char.IsLower(before))
            {
                spaced.Append(' ');
            }

            spaced.Append(char.IsLetter(letter) ? char.ToLowerInvariant(letter) : ' ');
            before = letter;
        }

        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
