using System.Globalization;

namespace StableMatching.Formats.Reports;

/// <summary>The date that a report bears.</summary>
internal static class ReportDate
{
    /// <summary>The usual way to make a program's output reproducible.</summary>
    private const string Variable = "SOURCE_DATE_EPOCH";

    /// <summary>Where there is no time zone data, the local date is that of UTC.</summary>
    /// <exception cref="InvalidInputException">The variable holds no time.</exception>
    public static DateOnly Today() =>
        Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } stated
            ? FromEpoch(stated)
            : DateOnly.FromDateTime(DateTime.Now);

    public static DateOnly FromEpoch(string stated)
    {
        var isNumber = long.TryParse(stated, NumberStyles.None, CultureInfo.InvariantCulture, out var seconds);
        return isNumber && seconds <= DateTimeOffset.MaxValue.ToUnixTimeSeconds()
            ? DateOnly.FromDateTime(DateTimeOffset.FromUnixTimeSeconds(seconds).UtcDateTime)
            : throw new InvalidInputException(ResultFaults.NotAnEpoch(Variable, stated));
    }
}
