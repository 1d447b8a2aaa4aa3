namespace StableMatching.Explaining;

/// <summary>The questions that can be asked of a matching and of an allocation alike.</summary>
internal interface IExplainer
{
    Explanation Explain(Side side, int who, Disclosure disclosure = Disclosure.Full);

    /// <summary>For a caller who goes on to explain everyone, and so cannot spend long on each.</summary>
    Explanation ExplainAmongAll(Side side, int who, Disclosure disclosure) => Explain(side, who, disclosure);

    /// <summary>The words for a letter to one applicant.</summary>
    LetterNarrator LetterNarrator(int applicant, LetterNames names, Addressee to);

    /// <summary>An applicant's explanation in a letter's words, which speaks of them by name.</summary>
    Explanation LetterTo(int applicant, Side seekers, LetterNames names) =>
        ExplainAmongAll(seekers, applicant, Disclosure.Private)
            .RetoldBy(LetterNarrator(applicant, names, names.ByName(applicant)));

    /// <summary>The facts of each of a participant's own pairs, in the order of its list.</summary>
    IEnumerable<Reason> Matches(Side side, int who);

    /// <summary>Why two are or are not a pair.</summary>
    Reason WhyNot(Side side, int who, int other, string? terms = null);
}
