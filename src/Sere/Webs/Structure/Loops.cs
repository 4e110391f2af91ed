using Sere.Numerics;

namespace Sere.Webs;

/// <summary>Some directed loops, in none of which a species comes twice.</summary>
/// <param name="Count">Their number.</param>
/// <param name="Weight">
/// The greatest geometric mean around a loop of the Jacobian's absolute entries; 0 without loops or rates.
/// </param>
/// <param name="WeightAsPrinted">The same of the interaction coefficients.</param>
internal sealed record Loops(long Count, double Weight, double WeightAsPrinted)
{
    /// <summary>
    /// The loops of three or more species, each of which affects the next. Without rates, a link is an effect both
    /// ways. A ring of links then counts twice, once in each direction.
    /// </summary>
    public static Known<Loops> OfInteractions(FoodWeb web, Rates? rates)
    {
        (double weight, double asPrinted) = (0, 0);
        Neighbours graph = rates is null ? web.Partners : new Neighbours(rates.Count, [.. rates.Interactions()]);
        return LoopSearch
            .Count(graph, shortest: 3, rates is null ? null : Weigh)
            .Select(count => new Loops((long)count, weight, asPrinted));

        void Weigh(List<int> loop)
        {
            (double logEffects, double logDensities) = (0, 0);
            for (int i = 0; i < loop.Count; i++)
            {
                logEffects += Portable.Log(Math.Abs(rates.Effect(loop[i], loop[(i + 1) % loop.Count])));
                logDensities += Portable.Log(rates.Densities[loop[i]]);
            }

            weight = Math.Max(weight, Portable.Exp((logEffects + logDensities) / loop.Count));
            asPrinted = Math.Max(asPrinted, Portable.Exp(logEffects / loop.Count));
        }
    }
}
