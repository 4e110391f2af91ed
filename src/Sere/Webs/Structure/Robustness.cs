using Sere.Numerics;

namespace Sere.Webs;

/// <summary>
/// The share of species that must be removed, one at a time, for half of all to be lost (Dunne, Williams and Martinez
/// 2002). A consumer dies when it has no prey left but itself. Ties go by name, so the order of a file has no effect.
/// </summary>
internal sealed class Robustness
{
    private const int RandomOrders = 100;

    private readonly FoodWeb _web;
    private readonly int[] _preyLeft;
    private readonly int[] _linksLeft;
    private readonly bool[] _isLost;
    private readonly Stack<int> _dying = [];
    private int _lost;

    private Robustness(FoodWeb web)
    {
        _web = web;
        _preyLeft = [.. web.Each.Select(species => web.Prey[species].Count)];
        _linksLeft = [.. web.Each.Select(species => web.Prey[species].Count + web.Consumers[species].Count)];
        _isLost = new bool[web.Count];
    }

    public static double ToMostConnected(FoodWeb web) => new Robustness(web).ByLinks(+1);

    public static double ToLeastConnected(FoodWeb web) => new Robustness(web).ByLinks(-1);

    /// <summary>The mean over random orders that are always the same, so that a web has one value.</summary>
    public static double ToRandom(FoodWeb web) =>
        Enumerable
            .Range(0, RandomOrders)
            .Average(index =>
            {
                int[] order = [.. web.ByName];
                new RandomStream(0, StreamPurpose.Removals, index).Shuffle<int>(order);
                Robustness robustness = new(web);
                return robustness.RemoveUntilHalfAreLost(order.Where(species => !robustness._isLost[species]));
            });

    private double ByLinks(int sign) =>
        RemoveUntilHalfAreLost(
            _web.Each.Select(_ =>
            {
                int best = -1;
                foreach (int species in _web.ByName)
                {
                    best =
                        !_isLost[species] && (best < 0 || sign * _linksLeft[species] > sign * _linksLeft[best])
                            ? species
                            : best;
                }

                return best;
            })
        );

    /// <summary>The victims are chosen lazily, each after the losses that followed the last.</summary>
    private double RemoveUntilHalfAreLost(IEnumerable<int> victims)
    {
        int removals = 0;
        foreach (int victim in victims.TakeWhile(_ => 2 * _lost < _web.Count))
        {
            removals++;
            Lose(victim);
            while (_dying.TryPop(out int species))
            {
                Unlink(species);
            }
        }

        return (double)removals / _web.Count;
    }

    private void Lose(int species)
    {
        (_isLost[species], _lost) = (true, _lost + 1);
        _dying.Push(species);
    }

    private void Unlink(int species)
    {
        foreach (int prey in _web.Prey[species].AsSpan())
        {
            _linksLeft[prey]--;
        }

        foreach (int consumer in _web.Consumers[species].AsSpan())
        {
            _linksLeft[consumer]--;
            if (--_preyLeft[consumer] == 0 && !_isLost[consumer])
            {
                Lose(consumer);
            }
        }
    }
}
