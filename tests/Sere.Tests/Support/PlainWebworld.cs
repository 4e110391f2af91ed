using Sere.Models.Webworld;

namespace Sere.Tests;

/// <summary>
/// The published method with the default parameters: every effort is iterated to its fixed point before every Euler
/// step.
/// </summary>
internal sealed class PlainWebworld(World world, double resources, Overlap overlap)
{
    private const double Floor = 1e-6;

    /// <summary>The names of those left after a mutant has come to a web.</summary>
    public IEnumerable<string> Survivors(WebState web, Genome mutant, int parent)
    {
        Genome[] genomes = [world.Environment, .. web.Genomes, mutant];
        double[] populations = [resources, .. web.Populations, 1];
        populations[parent] = parent > 0 ? Math.Max(populations[parent] - 1, 1e-9) : resources;
        Dictionary<(int, int), double> efforts = web.Efforts.ToDictionary(
            effort => (effort.Predator, effort.Prey),
            effort => effort.Share
        );
        double[,] competition = new double[genomes.Length, genomes.Length];
        List<Feeding>[] on = [.. genomes.Select(_ => new List<Feeding>())];
        for (int i = 1; i < genomes.Length; i++)
        {
            for (int j = 0; j < genomes.Length; j++)
            {
                int[] own = genomes[i].Attributes,
                    other = genomes[j].Attributes;
                int outOf = overlap == Overlap.Union ? own.Union(other).Count() : own.Length;
                competition[i, j] = 0.5 + 0.5 * own.Intersect(other).Count() / outOf;
                if (i != j && world.Score(genomes[i], genomes[j]) is var score and > 0)
                {
                    on[j]
                        .Add(
                            new Feeding(i, score)
                            {
                                Effort = Math.Max(
                                    efforts.GetValueOrDefault((i == genomes.Length - 1 ? parent : i, j)),
                                    Floor
                                ),
                            }
                        );
                }
            }
        }

        while (Step(on, competition, populations)) { }

        return genomes.Where((_, i) => i > 0 && populations[i] > 0).Select(genome => genome.Name);
    }

    private static bool Step(List<Feeding>[] on, double[,] competition, double[] populations)
    {
        double[] gains = new double[on.Length];
        for (int sweeps = 0; sweeps < 10_000 && Sweep(on, competition, populations, gains) >= 1e-2; sweeps++) { }

        double[] rates =
        [
            .. populations.Select(
                (own, j) =>
                    j == 0 || own == 0
                        ? 0
                        : 0.1 * gains[j] - 1 - on[j].Sum(link => link.Gain * populations[link.Predator]) / own
            ),
        ];
        bool goesOn = rates.Max(Math.Abs) >= 1e-3;
        for (int j = 1; j < on.Length; j++)
        {
            if (populations[j] > 0 && (populations[j] *= 1 + 0.2 * rates[j]) < 1)
            {
                (populations[j], goesOn) = (0, true);
                on[j].Clear();
                Array.ForEach(on, links => links.RemoveAll(link => link.Predator == j));
            }
        }

        return goesOn;
    }

    /// <summary>Eqns 3 and 6. Returns the largest relative change in an effort.</summary>
    private static double Sweep(List<Feeding>[] on, double[,] competition, double[] populations, double[] gains)
    {
        Array.Clear(gains);
        for (int j = 0; j < on.Length; j++)
        {
            foreach (Feeding link in on[j])
            {
                double denominator = 0.005 * populations[j];
                foreach (Feeding rival in on[j])
                {
                    denominator +=
                        competition[link.Predator, rival.Predator]
                        * rival.Effort
                        * rival.Score
                        * populations[rival.Predator];
                }

                gains[link.Predator] += link.Gain = link.Effort * link.Score * populations[j] / denominator;
            }
        }

        double change = 0;
        foreach (List<Feeding> links in on)
        {
            foreach (Feeding link in links)
            {
                double next = Math.Max(link.Gain / gains[link.Predator], Floor);
                (change, link.Effort) = (Math.Max(change, Math.Abs(next / link.Effort - 1)), next);
            }
        }

        return change;
    }

    private sealed record Feeding(int Predator, double Score)
    {
        public double Effort { get; set; }

        public double Gain { get; set; }
    }
}
