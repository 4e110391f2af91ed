using System.Security.Cryptography;
using Sere.Formats;

namespace Sere.Tests.Formats;

public class Sha256HashTests
{
    [Fact]
    public void It_is_the_hash_that_the_runtime_gives_at_any_length_and_in_any_pieces()
    {
        using Sha256Hash pieces = new();
        foreach (int length in Enumerable.Range(0, 200).Append(100_000))
        {
            byte[] bytes = new byte[length];
            new Random(length).NextBytes(bytes);
            pieces.TransformBlock(bytes, 0, length / 3, null, 0);
            pieces.TransformFinalBlock(bytes, length / 3, length - length / 3);

            Assert.Equal(SHA256.HashData(bytes), Sha256Hash.Of(bytes));
            Assert.Equal(SHA256.HashData(bytes), pieces.Hash);
        }
    }
}
