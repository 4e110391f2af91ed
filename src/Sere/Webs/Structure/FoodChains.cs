using Sere.Numerics;

namespace Sere.Webs;

/// <summary>
/// The paths from basal species on which no species comes twice. They are counted without being listed, except inside
/// feeding loops, where there is no other way.
/// </summary>
internal sealed class FoodChains
{
    private readonly FoodWeb _web;
    private readonly StrongComponents _components;
    private readonly PathLengths[] _entering;
    private readonly bool[] _isOnPath;
    private readonly SearchBudget _budget = new();

    private FoodChains(FoodWeb web)
    {
        _web = web;
        _components = StrongComponents.Of(web.Consumers);
        _entering = [.. web.Each.Select(species => web.IsBasal(species) ? PathLengths.Start : default)];
        _isOnPath = new bool[web.Count];
        ToSpecies = new PathLengths[web.Count];
    }

    /// <summary>For each species, the paths that end at it.</summary>
    public PathLengths[] ToSpecies { get; }

    /// <summary>The paths of at least one link that can go no further, which cheddar calls trophic chains.</summary>
    public PathLengths Complete { get; private set; }

    /// <summary>One more than the longest path to each species.</summary>
    public double[] LongestLevels => field ??= [.. ToSpecies.Select(paths => paths.Longest + 1.0)];

    public static Known<FoodChains> Of(FoodWeb web)
    {
        FoodChains chains = new(web);
        return chains._components.InOrder().All(chains.TryCross)
            ? chains
            : new Undefined(
                $"the web's feeding loops hold too many paths to follow, past the limit of {SearchBudget.Description}"
            );
    }

    private bool TryCross(ArraySegment<int> component)
    {
        if (!component.All(entry => _entering[entry].IsEmpty || TryFollow(entry, _entering[entry], 0)))
        {
            return false;
        }

        foreach (int species in component)
        {
            foreach (int consumer in _web.Consumers[species].AsSpan())
            {
                if (!AreInOneLoop(species, consumer))
                {
                    _entering[consumer] += ToSpecies[species].Extended(1);
                }
            }
        }

        return true;
    }

    private bool TryFollow(int species, PathLengths entered, int depth)
    {
        // A species outside any loop is passed once, and costs nothing.
        ReadOnlySpan<int> consumers = _web.Consumers[species];
        if (depth > 0 && !_budget.TrySpend(consumers.Length + 4, depth))
        {
            return false;
        }

        PathLengths paths = entered.Extended(depth);
        ToSpecies[species] += paths;
        _isOnPath[species] = true;
        bool goesOn = false;
        foreach (int consumer in consumers)
        {
            goesOn |= !_isOnPath[consumer];
            if (!_isOnPath[consumer] && AreInOneLoop(species, consumer) && !TryFollow(consumer, entered, depth + 1))
            {
                return false;
            }
        }

        _isOnPath[species] = false;
        Complete += goesOn || paths.Longest == 0 ? default : paths;
        return true;
    }

    private bool AreInOneLoop(int first, int second) =>
        _components.ComponentOf(first) == _components.ComponentOf(second);
}
