namespace StableMatching.Formats.Files;

/// <summary>The checksum of a zip's entries, which .NET writes but does not check when it reads.</summary>
internal static class Crc32
{
    private const uint ReversedPolynomial = 0xEDB88320;

    private static readonly uint[] OfByte = [.. Enumerable.Range(0, 256).Select(value => Divide((uint)value))];

    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        var table = OfByte;
        var sum = uint.MaxValue;
        foreach (var next in bytes)
        {
            sum = table[(byte)(sum ^ next)] ^ (sum >> 8);
        }

        return ~sum;
    }

    private static uint Divide(uint remainder)
    {
        for (var bit = 0; bit < 8; bit++)
        {
            remainder = (remainder >> 1) ^ ((remainder & 1) * ReversedPolynomial);
        }

        return remainder;
    }
}
