namespace StableMatching.Formats.Output;

/// <summary>What may be wrong with a request to write a result.</summary>
internal static class ResultFaults
{
    public static Problem UnknownResultExtension(string path) =>
        Fault.At(new Place { File = path }, "the format cannot be told from this extension. Use .csv, .json or .xlsx.");

    public static Problem NotAnEpoch(string variable, string value) =>
        Fault.Of(
            $"The environment variable {variable} is {Wording.Quote(value)}, which gives the report no date. "
                + "Set it to a whole number of seconds since 1970, or unset it."
        );
}
