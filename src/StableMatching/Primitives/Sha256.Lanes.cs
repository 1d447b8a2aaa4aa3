using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StableMatching.Primitives;

// Many short messages at once, one in each lane of a vector.
internal static partial class Sha256
{
    private const int WordsPerBlock = BlockSize / sizeof(uint);
    private const int PaddingSize = 1 + sizeof(long);

    /// <summary>The first four bytes of the hash of each message, as a big-endian number.</summary>
    /// <param name="prefix">What every message starts with.</param>
    /// <param name="endings">The rest of each message, laid end to end.</param>
    /// <param name="starts">Where each ending starts, and then where the last one ends.</param>
    /// <param name="firstWords">Gets a number per message.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FirstWords(ReadOnlySpan<byte> prefix, byte[] endings, int[] starts, Span<uint> firstWords)
    {
        var lanes = Vector<uint>.Count;
        var state = new Vector<uint>[InitialState.Length];
        var schedule = new Vector<uint>[RoundConstants.Length];
        var words = MemoryMarshal.Cast<Vector<uint>, uint>(schedule.AsSpan());
        Span<int> blockCounts = stackalloc int[lanes];
        byte[] padded = [];
        for (var first = 0; first < firstWords.Length; first += lanes)
        {
            var used = Math.Min(lanes, firstWords.Length - first);
            var mostBlocks = 0;
            for (var lane = 0; lane < used; lane++)
            {
                var length = prefix.Length + starts[first + lane + 1] - starts[first + lane];
                blockCounts[lane] = (length + PaddingSize + BlockSize - 1) / BlockSize;
                mostBlocks = Math.Max(mostBlocks, blockCounts[lane]);
            }

            var stride = mostBlocks * BlockSize;
            padded = padded.Length < lanes * stride ? new byte[lanes * stride] : padded;
            padded.AsSpan(0, lanes * stride).Clear();
            for (var lane = 0; lane < used; lane++)
            {
                var ending = endings.AsSpan(starts[first + lane]..starts[first + lane + 1]);
                Pad(prefix, ending, padded.AsSpan(lane * stride, blockCounts[lane] * BlockSize));
            }

            for (var i = 0; i < state.Length; i++)
            {
                state[i] = new Vector<uint>(InitialState[i]);
            }

            for (var block = 0; block < mostBlocks; block++)
            {
                for (var lane = 0; lane < used; lane++)
                {
                    var bytes = padded.AsSpan((lane * stride) + (block * BlockSize), BlockSize);
                    for (var i = 0; i < WordsPerBlock; i++)
                    {
                        words[(i * lanes) + lane] = BinaryPrimitives.ReadUInt32BigEndian(bytes[(i * sizeof(uint))..]);
                    }
                }

                Compress(state, schedule);
                for (var lane = 0; lane < used; lane++)
                {
                    if (block < blockCounts[lane])
                    {
                        firstWords[first + lane] = state[0][lane];
                    }
                }
            }
        }
    }

    private static void Pad(ReadOnlySpan<byte> prefix, ReadOnlySpan<byte> ending, Span<byte> zeros)
    {
        var length = prefix.Length + ending.Length;
        prefix.CopyTo(zeros);
        ending.CopyTo(zeros[prefix.Length..]);
        zeros[length] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(zeros[^sizeof(long)..], length * 8L);
    }

    /// <summary>The schedule starts with the blocks' words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Compress(Vector<uint>[] state, Vector<uint>[] schedule)
    {
        var a = state[0];
        var b = state[1];
        var c = state[2];
        var d = state[3];
        var e = state[4];
        var f = state[5];
        var g = state[6];
        var h = state[7];
        var constants = RoundConstants;
        for (var i = 0; i < schedule.Length; i++)
        {
            // Done among the rounds, this fills the time in which each waits for the last.
            if (i >= WordsPerBlock)
            {
                var far = schedule[i - 15];
                var near = schedule[i - 2];
                schedule[i] =
                    schedule[i - 16]
                    + schedule[i - 7]
                    + (Rotated(far, 7) ^ Rotated(far, 18) ^ (far >>> 3))
                    + (Rotated(near, 17) ^ Rotated(near, 19) ^ (near >>> 10));
            }

            var choice = g ^ (e & (f ^ g));
            var majority = (a & b) | (c & (a | b));
            var known = h + new Vector<uint>(constants[i]) + schedule[i];
            var first = known + choice + (Rotated(e, 6) ^ Rotated(e, 11) ^ Rotated(e, 25));
            var second = majority + (Rotated(a, 2) ^ Rotated(a, 13) ^ Rotated(a, 22));
            h = g;
            g = f;
            f = e;
            e = d + first;
            d = c;
            c = b;
            b = a;
            a = first + second;
        }

        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
        state[4] += e;
        state[5] += f;
        state[6] += g;
        state[7] += h;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> Rotated(Vector<uint> words, int bits) => (words >>> bits) | (words << (32 - bits));
}
