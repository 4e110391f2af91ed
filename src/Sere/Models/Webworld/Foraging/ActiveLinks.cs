using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Sere.Numerics;

namespace Sere.Models.Webworld;

/// <summary>
/// The few links whose effort is above the floor, packed for speed. A link's load is effort × score × predators, and
/// each prey has a small dense block that turns the loads on it into each predator's crowding (the sum in eqn 3).
/// </summary>
internal sealed class ActiveLinks(ForagingWeb web, double saturation)
{
    private Entry[] _links = [],
        _byPrey = [];
    private double[] _crowding = [],
        _blocks = [];
    private int[] _starts = [];
    private int _count,
        _slots;

    /// <summary>
    /// G: each predator's gain for each unit of effort, which its efforts make equal on all its prey.
    /// </summary>
    public double[] Gains { get; } = new double[web.Populations.Length];

    /// <summary>What each prey loses to these links in unit time, as of the last sweep.</summary>
    public double[] Losses { get; } = new double[web.Populations.Length];

    /// <summary>Takes the links from the web's efforts.</summary>
    public void Gather()
    {
        Grow(ref _starts, web.Count + 2);
        Array.Clear(_starts);
        (_count, _slots) = (0, 0);
        for (int prey = 0, blockEnd = 0; prey < web.Count; prey++)
        {
            int first = _count;
            ReadOnlySpan<double> efforts = web.Efforts(prey),
                scores = web.Scores(prey);
            for (int from = 0; from < efforts.Length; from += 64)
            {
                for (
                    ulong active = Lanes.MaskAbove(efforts[from..Math.Min(from + 64, efforts.Length)], 0);
                    active != 0;
                    active &= active - 1
                )
                {
                    int predator = from + BitOperations.TrailingZeroCount(active);
                    Grow(ref _byPrey, _count + 1);
                    _byPrey[_count++] = new Entry
                    {
                        Predator = predator,
                        Prey = prey,
                        Effort = efforts[predator],
                        Score = scores[predator],
                        InverseScore = 1 / scores[predator],
                    };
                    _starts[predator + 2]++;
                }
            }

            blockEnd = AddBlock(_byPrey.AsSpan(first.._count), blockEnd);
        }

        for (int species = 2; species < web.Count + 2; species++)
        {
            _starts[species] += _starts[species - 1];
        }

        Grow(ref _links, _count);
        Grow(ref _crowding, _slots);
        foreach (ref Entry link in _byPrey.AsSpan(0, _count))
        {
            _links[_starts[link.Predator + 1]++] = link;
        }

        ReadBackground();
        Reload();
    }

    /// <summary>Writes the efforts back to the web.</summary>
    public void Scatter()
    {
        foreach (ref Entry link in _links.AsSpan(0, _count))
        {
            web.Efforts(link.Prey)[link.Predator] = link.Effort;
        }
    }

    public void ReadBackground()
    {
        foreach (ref Entry link in _links.AsSpan(0, _count))
        {
            link.Background = web.Background(link.Prey)[link.Predator];
        }
    }

    /// <summary>Works the loads out again, after populations have changed.</summary>
    public void Reload()
    {
        Array.Clear(_crowding, 0, _slots);
        ref double populations = ref MemoryMarshal.GetArrayDataReference(web.Populations);
        ref double crowding = ref MemoryMarshal.GetArrayDataReference(_crowding),
            blocks = ref MemoryMarshal.GetArrayDataReference(_blocks);
        foreach (ref Entry link in _links.AsSpan(0, _count))
        {
            Crowd(
                ref crowding,
                ref blocks,
                link,
                link.Load = link.Effort * link.Score * Unsafe.Add(ref populations, link.Predator)
            );
        }
    }

    /// <summary>
    /// Gives each predator in turn its ideal free distribution, which is eqn 6's fixed point with the others held
    /// still. Returns whether every load moved by less than a share of its denominator.
    /// </summary>
    public bool Sweep(double tolerance)
    {
        ref double populations = ref MemoryMarshal.GetArrayDataReference(web.Populations);
        ref double crowding = ref MemoryMarshal.GetArrayDataReference(_crowding),
            blocks = ref MemoryMarshal.GetArrayDataReference(_blocks);
        ref double losses = ref MemoryMarshal.GetArrayDataReference(Losses);
        Array.Clear(Losses, 0, web.Count);
        (double excess, double b) = (0, saturation);
        for (int predator = 1, count = web.Count; predator < count; predator++)
        {
            Span<Entry> diet = _links.AsSpan(_starts[predator], _starts[predator + 1] - _starts[predator]);
            double own = Unsafe.Add(ref populations, predator),
                demand = own,
                supply = 0;
            foreach (ref Entry link in diet)
            {
                supply += link.Supply = Unsafe.Add(ref populations, link.Prey);
                demand += link.Rivals =
                    (b * link.Supply + link.Background - link.Load + Unsafe.Add(ref crowding, link.Slot))
                    * link.InverseScore;
            }

            // A specialist's load does not move, so the next predator need not wait for this division.
            if (diet is [{ Effort: 1 }])
            {
                Unsafe.Add(ref losses, diet[0].Prey) += own * (Gains[predator] = supply / demand);
                continue;
            }

            (demand, supply) = HasPoorPrey(diet, demand, supply)
                ? WithoutPoorPrey(diet, own, demand, supply)
                : (demand, supply);
            (double cost, double perHead, double gain) = (
                demand * (1 / supply),
                1 / own,
                Gains[predator] = supply / demand
            );
            foreach (ref Entry link in diet)
            {
                double hunters = diet.Length == 1 ? own : double.MaxNative(cost * link.Supply - link.Rivals, 0),
                    load = hunters * link.Score,
                    change = load - link.Load;
                excess = double.MaxNative(excess, Math.Abs(change) - tolerance * (link.Rivals * link.Score + load));
                (link.Effort, link.Load) = (diet.Length == 1 ? 1 : hunters * perHead, load);
                Unsafe.Add(ref losses, link.Prey) += hunters * gain;
                Crowd(ref crowding, ref blocks, link, change);
            }
        }

        return excess == 0;
    }

    /// <summary>
    /// Adds the crowding that the active predators of a prey cause to every species, as of the last
    /// <see cref="Scatter"/>.
    /// </summary>
    /// <returns>The position of the next prey's first link.</returns>
    public int AddCrowding(int prey, int position, Span<double> crowding)
    {
        for (; position < _count && _byPrey[position].Prey == prey; position++)
        {
            int predator = _byPrey[position].Predator;
            Lanes.AddScaled(
                crowding,
                web.Efforts(prey)[predator] * _byPrey[position].Score * web.Populations[predator],
                web.Competition(predator)
            );
        }

        return position;
    }

    /// <summary>Whether some link's effort has fallen to the floor.</summary>
    public bool HasIdle()
    {
        foreach (ref Entry link in _links.AsSpan(0, _count))
        {
            if (link.Effort == 0)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasPoorPrey(Span<Entry> diet, double demand, double supply)
    {
        foreach (ref Entry link in diet)
        {
            if (demand * link.Supply < supply * link.Rivals)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Leaves out prey that are not worth any effort, until all that remain are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Demand, double Supply) WithoutPoorPrey(
        Span<Entry> diet,
        double own,
        double demand,
        double supply
    )
    {
        for (int worth = diet.Length; ; )
        {
            (double nextDemand, double nextSupply, int count) = (own, 0, 0);
            foreach (ref Entry link in diet)
            {
                if (demand * link.Supply >= supply * link.Rivals)
                {
                    (nextDemand, nextSupply, count) = (nextDemand + link.Rivals, nextSupply + link.Supply, count + 1);
                }
            }

            if (count >= worth || count == 0)
            {
                return (demand, supply);
            }

            (demand, supply, worth) = (nextDemand, nextSupply, count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Crowd(ref double crowding, ref double blocks, in Entry link, double load)
    {
        (nuint slot, nuint row, nuint end) = ((uint)link.FirstSlot, (uint)link.Row, (uint)link.EndSlot);
        var scale = Vector256.Create(load);
        do
        {
            (Vector256.LoadUnsafe(ref crowding, slot) + scale * Vector256.LoadUnsafe(ref blocks, row)).StoreUnsafe(
                ref crowding,
                slot
            );
            row += Lanes.Width;
        } while ((slot += Lanes.Width) < end);
    }

    private static void Grow<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            Array.Resize(ref array, 2 * length);
        }
    }

    /// <summary>Lays out the block of one prey's links, and returns where it ends.</summary>
    private int AddBlock(Span<Entry> links, int row)
    {
        int width = Lanes.RoundUp(links.Length);
        Grow(ref _blocks, row + width * links.Length);
        for (int i = 0; i < links.Length; i++, row += width)
        {
            (links[i].FirstSlot, links[i].Slot, links[i].EndSlot, links[i].Row) = (
                _slots,
                _slots + i,
                _slots + width,
                row
            );
            ReadOnlySpan<double> competition = web.Competition(links[i].Predator);
            for (int k = 0; k < width; k++)
            {
                _blocks[row + k] = k < links.Length ? competition[links[k].Predator] : 0;
            }
        }

        _slots += width;
        return row;
    }

    private struct Entry
    {
        public int Predator,
            Prey;

        // Its own place in the crowding, its prey's range there, and its row of competition in the prey's block.
        public int Slot,
            FirstSlot,
            EndSlot,
            Row;
        public double Score,
            InverseScore,
            Background,
            Effort,
            Load;

        // Within a sweep: the prey's population, and the denominator without this link's load, over the score.
        public double Supply,
            Rivals;
    }
}
