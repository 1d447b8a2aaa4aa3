using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace StableMatching.Primitives;

/// <summary>SHA-256. The platform's needs OpenSSL on Linux, and ends the process without it.</summary>
/// <remarks>
/// <para>Problem: hash a message to 32 bytes, alike on every machine.</para>
/// <para>Invariant: the state is the hash value of the 64-byte blocks absorbed so far.</para>
/// <para>Cost: linear in the message, in constant memory.</para>
/// <para>Overflow: sums of words wrap, as the standard requires. A message must be shorter than 2⁶⁰ bytes.</para>
/// <para>Source: FIPS 180-4, "Secure Hash Standard".</para>
/// </remarks>
internal static partial class Sha256
{
    public const int Size = 32;

    private const int BlockSize = 64;

    /// <summary>The fractions of the square roots of the first 8 primes.</summary>
    private static ReadOnlySpan<uint> InitialState =>
        [0x6A09E667, 0xBB67AE85, 0x3C6EF372, 0xA54FF53A, 0x510E527F, 0x9B05688C, 0x1F83D9AB, 0x5BE0CD19];

    /// <summary>The fractions of the cube roots of the first 64 primes.</summary>
    private static ReadOnlySpan<uint> RoundConstants =>
        [
            0x428A2F98,
            0x71374491,
            0xB5C0FBCF,
            0xE9B5DBA5,
            0x3956C25B,
            0x59F111F1,
            0x923F82A4,
            0xAB1C5ED5,
            0xD807AA98,
            0x12835B01,
            0x243185BE,
            0x550C7DC3,
            0x72BE5D74,
            0x80DEB1FE,
            0x9BDC06A7,
            0xC19BF174,
            0xE49B69C1,
            0xEFBE4786,
            0x0FC19DC6,
            0x240CA1CC,
            0x2DE92C6F,
            0x4A7484AA,
            0x5CB0A9DC,
            0x76F988DA,
            0x983E5152,
            0xA831C66D,
            0xB00327C8,
            0xBF597FC7,
            0xC6E00BF3,
            0xD5A79147,
            0x06CA6351,
            0x14292967,
            0x27B70A85,
            0x2E1B2138,
            0x4D2C6DFC,
            0x53380D13,
            0x650A7354,
            0x766A0ABB,
            0x81C2C92E,
            0x92722C85,
            0xA2BFE8A1,
            0xA81A664B,
            0xC24B8B70,
            0xC76C51A3,
            0xD192E819,
            0xD6990624,
            0xF40E3585,
            0x106AA070,
            0x19A4C116,
            0x1E376C08,
            0x2748774C,
            0x34B0BCB5,
            0x391C0CB3,
            0x4ED8AA4A,
            0x5B9CCA4F,
            0x682E6FF3,
            0x748F82EE,
            0x78A5636F,
            0x84C87814,
            0x8CC70208,
            0x90BEFFFA,
            0xA4506CEB,
            0xBEF9A3F7,
            0xC67178F2,
        ];

    public static void Hash(ReadOnlySpan<byte> message, Span<byte> hash)
    {
        Span<uint> state = stackalloc uint[InitialState.Length];
        InitialState.CopyTo(state);
        Finish(state, message, message.Length, hash);
    }

    public static byte[] Hash(ReadOnlySpan<byte> message)
    {
        var hash = new byte[Size];
        Hash(message, hash);
        return hash;
    }

    public static byte[] Hash(Stream message)
    {
        Span<uint> state = [.. InitialState];
        var buffer = new byte[1024 * BlockSize];
        var total = 0L;
        var read = message.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        while (read == buffer.Length)
        {
            Absorb(state, buffer);
            total += read;
            read = message.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        }

        var hash = new byte[Size];
        Finish(state, buffer.AsSpan(0, read), total + read, hash);
        return hash;
    }

    /// <summary>
    /// Takes in the rest of the message, then a 1 bit, zeros, and the whole message's length in bits.
    /// </summary>
    private static void Finish(Span<uint> state, ReadOnlySpan<byte> rest, long totalBytes, Span<byte> hash)
    {
        var left = rest.Length % BlockSize;
        Absorb(state, rest[..^left]);

        Span<byte> padded = stackalloc byte[2 * BlockSize];
        padded = left < BlockSize - sizeof(long) ? padded[..BlockSize] : padded;
        rest[^left..].CopyTo(padded);
        padded[left] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padded[^sizeof(long)..], totalBytes * 8);
        Absorb(state, padded);

        for (var i = 0; i < state.Length; i++)
        {
            BinaryPrimitives.WriteUInt32BigEndian(hash[(i * sizeof(uint))..], state[i]);
        }
    }

    private static void Absorb(Span<uint> state, ReadOnlySpan<byte> blocks)
    {
        for (; !blocks.IsEmpty; blocks = blocks[BlockSize..])
        {
            Compress(state, blocks);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Compress(Span<uint> state, ReadOnlySpan<byte> block)
    {
        Span<uint> schedule = stackalloc uint[64];
        for (var i = 0; i < 16; i++)
        {
            schedule[i] = BinaryPrimitives.ReadUInt32BigEndian(block[(i * sizeof(uint))..]);
        }

        for (var i = 16; i < schedule.Length; i++)
        {
            var far = schedule[i - 15];
            var near = schedule[i - 2];
            schedule[i] =
                schedule[i - 16]
                + schedule[i - 7]
                + (uint.RotateRight(far, 7) ^ uint.RotateRight(far, 18) ^ (far >> 3))
                + (uint.RotateRight(near, 17) ^ uint.RotateRight(near, 19) ^ (near >> 10));
        }

        uint a = state[0];
        uint b = state[1];
        uint c = state[2];
        uint d = state[3];
        uint e = state[4];
        uint f = state[5];
        uint g = state[6];
        uint h = state[7];

        // An interpreter would make the span anew in each round.
        var constants = RoundConstants;
        for (var i = 0; i < schedule.Length; i++)
        {
            var choice = g ^ (e & (f ^ g));
            var majority = (a & b) | (c & (a | b));
            var first =
                h
                + constants[i]
                + schedule[i]
                + choice
                + (uint.RotateRight(e, 6) ^ uint.RotateRight(e, 11) ^ uint.RotateRight(e, 25));
            var second = majority + (uint.RotateRight(a, 2) ^ uint.RotateRight(a, 13) ^ uint.RotateRight(a, 22));
            h = g;
            g = f;
            f = e;
            e = d + first;
            d = c;
            c = b;
            b = a;
            a = first + second;
        }

        ReadOnlySpan<uint> mixed = [a, b, c, d, e, f, g, h];
        for (var i = 0; i < mixed.Length; i++)
        {
            state[i] += mixed[i];
        }
    }
}
