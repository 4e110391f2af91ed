using Sere.Assembly;

namespace Sere.Models.Pools;

/// <summary>Adds up histories, or draws, by who was first to establish and by where they ended.</summary>
internal sealed class FirstArrivalTally
{
    private readonly Dictionary<string, double> _firsts = [];
    private readonly Dictionary<(string First, int End), double> _both = [];

    /// <summary>Ends are numbered by the caller. Null is a history that was left unfinished.</summary>
    public void Add(string first, int? end, double weight)
    {
        _firsts[first] = _firsts.GetValueOrDefault(first) + weight;
        if (end is int known)
        {
            _both[(first, known)] = _both.GetValueOrDefault((first, known)) + weight;
        }
    }

    /// <summary>Null if the table would be too large to be of use.</summary>
    public FirstArrival[]? Finish(IEnumerable<string> species, int[] ends, double total) =>
        (long)_firsts.Count * ends.Length > FirstArrival.MostOdds
            ? null
            :
            [
                .. species
                    .Where(_firsts.ContainsKey)
                    .Select(name => new FirstArrival(
                        name,
                        _firsts[name] / total,
                        [.. ends.Select(end => _both.GetValueOrDefault((name, end)) / _firsts[name])]
                    )),
            ];
}
