using System.Runtime.InteropServices;
using System.Text;
using Sere.Formats;

namespace Sere.Tests.Bindings;

public class PassedPoolTests
{
    private const string Header = """
        {"names":["NA"," two\nlines"],"parts":[{"name":"growth","draws":2},{"name":"interactions","draws":0}]}

        """;

    [Fact]
    public void Names_are_kept_and_draws_may_be_as_many_as_the_species()
    {
        PoolFile file = Read(Header, [1, 2, 3, 4, -5, -6, -7, -8], new() { Species = ["NA,two lines"] });

        Assert.Equal(["NA", " two\nlines"], file.Pool.Names);
        Assert.Equal([3, 4], file.Draws[1].GrowthRates);
        Assert.Equal(-6, file.Draws[1].Effect(0, 1));
    }

    [Theory]
    [InlineData(Header)]
    [InlineData("{}\n")]
    [InlineData("")]
    public void A_file_that_is_cut_short_is_refused(string header) =>
        Assert.Contains(
            "is not a pool",
            Assert.Throws<InputException>(() => Read(header, [1, 2])).Message,
            StringComparison.Ordinal
        );

    private static PoolFile Read(string header, double[] numbers, PoolReadOptions? options = null)
    {
        using Scratch scratch = new();
        string path = scratch["pool.sere-pool"];
        File.WriteAllBytes(path, [.. Encoding.UTF8.GetBytes(header), .. MemoryMarshal.AsBytes(numbers.AsSpan())]);
        return PoolReader.Read(path, options);
    }
}
