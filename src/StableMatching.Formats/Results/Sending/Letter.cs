namespace StableMatching.Formats.Results;

/// <summary>A whole letter to one applicant, or to their parent. It holds nothing of anyone else's.</summary>
internal sealed record Letter
{
    public const string UsualClosing = "If you have any questions, please get in touch.";

    /// <summary>More would not fit on a sheet.</summary>
    private const int MostReasons = 8;

    private Letter() { }

    public required int Applicant { get; init; }

    /// <summary>The name, and any postal and e-mail addresses, a line each.</summary>
    public required string[] Address { get; init; }

    /// <summary>The applicant's other carried cells, such as a class.</summary>
    public required Detail[] References { get; init; }

    public required string Subject { get; init; }

    public required string Greeting { get; init; }

    public required string Result { get; init; }

    /// <summary>What is carried of the hosts, such as a room.</summary>
    public required Detail[] Arrangements { get; init; }

    public required string? Change { get; init; }

    /// <summary>Null unless there are reasons.</summary>
    public required string? BeforeReasons { get; init; }

    public required Detail[] Reasons { get; init; }

    public required string? AfterReasons { get; init; }

    public required string Closing { get; init; }

    /// <summary>All but the address and the subject, as plain text.</summary>
    public string Text
    {
        get
        {
            static string Lines(Detail[] details) =>
                string.Join('\n', details.Select(detail => $"{detail.Label}: {detail.Text}"));
            string?[] paragraphs =
            [
                Greeting,
                Result,
                Lines(Arrangements),
                Change,
                BeforeReasons,
                Lines(Reasons),
                AfterReasons,
                Closing,
                Lines(References),
            ];
            return string.Join("\n\n", paragraphs.Where(paragraph => !string.IsNullOrEmpty(paragraph)));
        }
    }

    public static Letter To(int who, Announcement sent)
    {
        var market = sent.Market;
        var parent = sent.Applicants.TextsOf(who, ColumnPurpose.ParentsName).FirstOrDefault();
        var isToParent = parent is not null || IsForParents(sent);
        var to = isToParent ? sent.ByName(who) : Addressee.You;
        var narrator = sent.Subject.Explainer.LetterNarrator(who, sent, to);
        var told = sent.Subject.Explainer.ExplainAmongAll(market.Seekers, who, Disclosure.Private).RetoldBy(narrator);
        var held = sent.Placements.OfApplicant(who);
        var reader = parent ?? (isToParent ? $"parent or carer of {to.Who}" : sent.Applicant(who));
        var about = held.Count == 1 ? sent.HostNoun?.One : null;
        var hasReasons = told.Reasons.Count > 0 && !market.IsRoommates;
        var untold = told.Reasons.Count - MostReasons;
        string?[] after =
        [
            untold > 0 ? $"We can tell you about {Wording.Count(untold, "more choice")} if you ask." : null,
            narrator.Method,
            held.Count == 0 ? Waiting(told, sent, to) : null,
        ];
        return new Letter
        {
            Applicant = who,
            Address =
            [
                parent ?? (isToParent ? Wording.Capital(reader) : sent.Applicant(who, first: true)),
                .. sent.Applicants.AddressOf(who),
            ],
            References = [.. ReferencesOf(who, sent)],
            Subject = $"{to.WhoseFirst} {about ?? "result"}",
            Greeting = $"Dear {reader},",
            Result = told.Verdict,
            Closing = sent.Closing ?? UsualClosing,
            Arrangements = [.. held.SelectMany(place => ArrangementsAt(place.Host, sent, isOnly: held.Count == 1))],
            Change = ChangeOf(who, sent, narrator),
            BeforeReasons = (hasReasons, told.Reasons.Count) switch
            {
                (true, _) => $"Here is what happened with {to.Whose} {Which(held, told.Reasons.Count)}.",
                (false, > 0) => narrator.NotPairedWith(told.Reasons.Select(reason => reason.Finding.Other)),
                _ => null,
            },
            Reasons = hasReasons ? [.. told.Reasons.Take(MostReasons).Select(Labelled)] : [],
            AfterReasons = hasReasons && string.Join(' ', after.OfType<string>()) is { Length: > 0 } text ? text : null,
        };
    }

    private static bool IsForParents(Announcement sent) =>
        sent.Market.Nouns.FoundApplicant?.One is "pupil" or "child" or "kid" || sent.Applicants.HasParentsDetails;

    /// <summary>The hosts that would have taken the reader but for others, and so have them waiting.</summary>
    private static string? Waiting(Explanation told, Announcement sent, Addressee to)
    {
        string[] hosts =
        [
            .. told
                .Reasons.Select(reason => reason.Finding)
                .Where(finding => finding is { Rule: null, Joint: null })
                .Where(finding => finding.Cause is Cause.Outranked or Cause.LostTie or Cause.Kept or Cause.Rule)
                .Select(finding => sent.Host(finding.Other))
                .Distinct(),
        ];
        return hosts.Length > 0 && AdmissionSheets.Apply(sent)
            ? $"{to.WhoFirst} {to.Is} on the waiting list for {Wording.List(hosts, most: MostReasons)}."
            : null;
    }

    private static string Which(ArraySegment<Placement> held, int reasons) =>
        (held.Count, held is [{ Position: >= 0 }]) switch
        {
            (0, _) or (1, false) => "",
            (1, true) => "higher ",
            _ => "other ",
        } + (reasons == 1 ? "choice" : "choices");

    private static Detail Labelled(Reason reason) =>
        new($"{(reason.Finding.IsTied ? "Joint " : "")}{Wording.Ordinal(reason.Rank!.Value)} choice", reason.Text);

    private static IEnumerable<Detail> ReferencesOf(int who, Announcement sent)
    {
        var name = sent.Market.Applicants[who];
        var details = sent.Applicants.DetailsOf(
            who,
            ColumnPurpose.Post,
            ColumnPurpose.Email,
            ColumnPurpose.ParentsName
        );
        return sent.ApplicantsName(who) == name ? details : details.Prepend(new("Reference", name));
    }

    private static IEnumerable<Detail> ArrangementsAt(int host, Announcement sent, bool isOnly) =>
        sent.DetailsOfHost(host)
            .Select(detail =>
                isOnly ? detail : detail with { Label = $"{sent.Host(host, first: true)}, {detail.Label}" }
            );

    private static string? ChangeOf(int who, Announcement sent, LetterNarrator narrator)
    {
        if (sent.Comparison is not { } comparison)
        {
            return null;
        }

        var before = comparison.PreviousHostsOf(who);
        var now = sent.Placements.OfApplicant(who).Select(place => sent.Market.Hosts[place.Host]);
        string Called(string host) =>
            sent.Market.HostSide.Names.IndexOf(host) is >= 0 and var at ? sent.Host(at) : host;
        if (comparison.Kinds[who] == ChangeKind.Same && sent.ChangedPartnerOf(who) is { } partner)
        {
            var theirs = Array.ConvertAll(comparison.PreviousHostsOf(partner), Called);
            return narrator.SinceForPartner(partner, comparison.Kinds[partner], theirs);
        }

        return narrator.Since(comparison.Kinds[who], Array.ConvertAll(before, Called), before.SequenceEqual(now));
    }
}
