using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using static System.Numerics.BitOperations;

namespace Sere.Formats;

/// <summary>
/// SHA-256, as in FIPS 180-4. On Linux the runtime's own is OpenSSL's, and it aborts the process on a machine that has
/// no version of OpenSSL that suits it.
/// </summary>
internal sealed class Sha256Hash : HashAlgorithm
{
    public const int Length = 32;
    private const int BlockLength = 64;

    private static readonly uint[] Start = RootsOfPrimes(8, degree: 2);
    private static readonly uint[] RoundConstants = RootsOfPrimes(64, degree: 3);

    private readonly uint[] _state = [.. Start];
    private readonly byte[] _block = new byte[BlockLength];
    private long _count;

    public static byte[] Of(byte[] bytes)
    {
        using Sha256Hash hash = new();
        return hash.ComputeHash(bytes);
    }

    public override void Initialize()
    {
        Start.CopyTo(_state, 0);
        _count = 0;
    }

    protected override void HashCore(byte[] array, int ibStart, int cbSize) => Append(array.AsSpan(ibStart, cbSize));

    protected override byte[] HashFinal()
    {
        // A one, then zeros, then the length in bits, so as to end a block.
        byte[] padding = new byte[BlockLength - (_count + sizeof(long)) % BlockLength + sizeof(long)];
        padding[0] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padding.AsSpan(^sizeof(long)), _count * 8);
        Append(padding);

        byte[] hash = new byte[Length];
        for (int i = 0; i < _state.Length; i++)
        {
            BinaryPrimitives.WriteUInt32BigEndian(hash.AsSpan(4 * i), _state[i]);
        }

        return hash;
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            int filled = (int)(_count % BlockLength);
            int taken = Math.Min(BlockLength - filled, bytes.Length);
            bytes[..taken].CopyTo(_block.AsSpan(filled));
            bytes = bytes[taken..];
            _count += taken;
            if (filled + taken == BlockLength)
            {
                MixBlock();
            }
        }
    }

    private void MixBlock()
    {
        Span<uint> words = stackalloc uint[64];
        for (int i = 0; i < 16; i++)
        {
            words[i] = BinaryPrimitives.ReadUInt32BigEndian(_block.AsSpan(4 * i));
        }

        for (int i = 16; i < words.Length; i++)
        {
            (uint early, uint late) = (words[i - 15], words[i - 2]);
            words[i] = words[i - 16] + words[i - 7];
            words[i] += RotateRight(early, 7) ^ RotateRight(early, 18) ^ (early >> 3);
            words[i] += RotateRight(late, 17) ^ RotateRight(late, 19) ^ (late >> 10);
        }

        (uint a, uint b, uint c, uint d) = (_state[0], _state[1], _state[2], _state[3]);
        (uint e, uint f, uint g, uint h) = (_state[4], _state[5], _state[6], _state[7]);
        for (int i = 0; i < words.Length; i++)
        {
            uint first = h + RoundConstants[i] + words[i] + (g ^ (e & (f ^ g))) + Rotations(e, 6, 11, 25);
            uint second = ((a & b) | (c & (a | b))) + Rotations(a, 2, 13, 22);
            (h, g, f, e, d, c, b, a) = (g, f, e, d + first, c, b, a, first + second);
        }

        ReadOnlySpan<uint> mixed = [a, b, c, d, e, f, g, h];
        for (int i = 0; i < mixed.Length; i++)
        {
            _state[i] += mixed[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Rotations(uint word, int first, int second, int third) =>
        RotateRight(word, first) ^ RotateRight(word, second) ^ RotateRight(word, third);

    /// <summary>The first 32 bits after the point in a root of each of the first primes.</summary>
    private static uint[] RootsOfPrimes(int count, int degree) =>
        [
            .. Enumerable
                .Range(2, 310)
                .Where(number => Enumerable.Range(2, number - 2).All(factor => number % factor != 0))
                .Take(count)
                .Select(prime => (uint)(Portable.Pow(prime, 1.0 / degree) % 1 * (1L << 32))),
        ];
}
