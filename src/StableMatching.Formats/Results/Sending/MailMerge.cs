namespace StableMatching.Formats.Results;

/// <summary>A row per letter, with its address beside it.</summary>
internal static class MailMerge
{
    public static Sheet Of(Announcement sent, bool changedOnly)
    {
        var placements = sent.Placements;
        var letters = sent.Recipients(changedOnly).Select(who => Letter.To(who, sent));
        return new ReadableTable<Letter>(sent, letters)
            .WithApplicant(letter => letter.Applicant)
            .WithHosts(letter => placements.OfApplicant(letter.Applicant).Select(at => at.Host), withDetails: true)
            .Always("Choice", letter => Choices(placements, letter.Applicant))
            .WithChange(letter => letter.Applicant)
            .Always("Subject", letter => sent.Title is { } title ? $"{title}: {letter.Subject}" : letter.Subject)
            .Always("Letter", letter => letter.Text)
            .Named("Letters");
    }

    /// <summary>Such as "2nd", or "1st; not listed".</summary>
    public static string Choices(Placements placements, int applicant) =>
        string.Join(
            "; ",
            placements.OfApplicant(applicant).Select(at => Wording.Rank(placements.ApplicantsRankOf(at)))
        );
}
