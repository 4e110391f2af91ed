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
    private readonly double[] _inverses = new double[ForagingWeb.Capacity];
    private readonly int[] _dietSizes = new int[ForagingWeb.Capacity],
        _nextInDiet = new int[ForagingWeb.Capacity],
        _preyStarts = new int[ForagingWeb.Capacity];

    // The links are in order of predator, and these two lists are in order of prey.
    private Entry[] _links = [];
    private int[] _predators = [];
    private Load[] _loads = [];
    private double[] _crowding = [],
        _blocks = [];
    private int _count,
        _slots;

    /// <summary>
    /// G: each predator's gain for each unit of effort, which its efforts make equal on all its prey.
    /// </summary>
    public double[] Gains { get; } = new double[ForagingWeb.Capacity];

    /// <summary>What each prey loses to these links in unit time, as of the last sweep.</summary>
    public double[] Losses { get; } = new double[ForagingWeb.Capacity];

    /// <summary>Takes the links from the web's efforts.</summary>
    public void Gather()
    {
        FindLinks();
        for (int predator = 0, start = 0; predator < web.Count; start += _dietSizes[predator++])
        {
            _nextInDiet[predator] = start;
        }

        Grow(ref _links, _count);
        Grow(ref _loads, _count);
        _slots = 0;
        for (int prey = 0, row = 0; prey < web.Count; prey++)
        {
            row = AddBlock(prey, row);
        }

        Grow(ref _crowding, _slots);
        Reload();
    }

    /// <summary>Writes the efforts back to the web, and lists the loads. Returns whether any link is idle.</summary>
    public bool Scatter()
    {
        double[] efforts = web.AllEfforts,
            populations = web.Populations;
        Load[] loads = _loads;
        uint stride = (uint)web.Stride;
        bool anyIsIdle = false;
        foreach (ref Entry link in _links.AsSpan(0, _count))
        {
            efforts[link.Cell] = link.Effort;
            loads[link.Rank] = new Load(link.Predator * stride, link.Effort * link.Score * populations[link.Predator]);
            anyIsIdle |= link.Effort == 0;
        }

        return anyIsIdle;
    }

    public void ReadBackground()
    {
        ReadOnlySpan<double> background = web.AllBackground;
        foreach (ref Entry link in _links.AsSpan(0, _count))
        {
            link.Background = background[link.Cell];
        }
    }

    /// <summary>The loads on a prey, as of the last <see cref="Scatter"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Load> LoadsOn(int prey) =>
        _loads.AsSpan(_preyStarts[prey], _preyStarts[prey + 1] - _preyStarts[prey]);

    /// <summary>Sweeps once. Returns whether every load moved by less than a share of its denominator.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Sweep(double tolerance) => Sweep(tolerance, isJudged: true);

    /// <summary>Sweeps once, after populations have changed.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Follow()
    {
        Reload();
        Sweep(0, isJudged: false);
    }

    private void FindLinks()
    {
        Array.Clear(_dietSizes, 0, web.Count);
        int count = 0;
        for (int prey = 0; prey < web.Count; prey++)
        {
            Grow(ref _predators, count + web.Count + Lanes.Width);
            ReadOnlySpan<double> efforts = web.Efforts(prey);
            for (int from = 0; from < efforts.Length; from += 64)
            {
                ulong active = Lanes.MaskAbove(efforts[from..Math.Min(from + 64, efforts.Length)], 0);
                for (; active != 0; active &= active - 1)
                {
                    int predator = from + BitOperations.TrailingZeroCount(active);
                    _predators[count++] = predator;
                    _dietSizes[predator]++;
                }
            }

            _preyStarts[prey + 1] = count;
        }

        _count = count;
    }

    /// <summary>Lays out one prey's links and its block, and returns where the block ends.</summary>
    private int AddBlock(int prey, int row)
    {
        int first = _preyStarts[prey],
            count = _preyStarts[prey + 1] - first,
            width = Lanes.RoundUp(count),
            stride = web.Stride;
        Grow(ref _blocks, row + width * count);

        // The padding holds stale numbers of species, and its crowding is never read.
        ReadOnlySpan<int> predators = _predators.AsSpan(first, width);
        for (int i = 0; i < count; i++, row += width)
        {
            int predator = predators[i];
            ref Entry link = ref _links[_nextInDiet[predator]++];
            int cell = prey * stride + predator;
            link.Predator = (uint)predator;
            link.Prey = (uint)prey;
            link.Cell = cell;
            link.Rank = first + i;
            link.FirstSlot = (uint)_slots;
            link.Slot = (uint)(_slots + i);
            link.Width = (uint)width;
            link.Row = (uint)row;
            link.Effort = web.AllEfforts[cell];
            link.Background = web.AllBackground[cell];
            link.Score = web.AllScores[cell];
            link.InverseScore = 1 / link.Score;
            ReadOnlySpan<double> competition = web.AllCompetition.AsSpan(predator * stride, stride);
            Span<double> block = _blocks.AsSpan(row, predators.Length);
            for (int k = 0; k < predators.Length; k++)
            {
                block[k] = competition[predators[k]];
            }
        }

        _slots += width;
        return row;
    }

    /// <summary>Works out the loads and crowding from the efforts and populations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reload()
    {
        ref double populations = ref First(web.Populations),
            inverses = ref First(_inverses),
            crowding = ref First(_crowding),
            blocks = ref First(_blocks);
        for (nuint i = 0, end = (uint)web.Count; i < end; i += Lanes.Width)
        {
            (Vector256<double>.One / Vector256.LoadUnsafe(ref populations, i)).StoreUnsafe(ref inverses, i);
        }

        for (nuint i = 0, end = (uint)_slots; i < end; i += Lanes.Width)
        {
            Vector256<double>.Zero.StoreUnsafe(ref crowding, i);
        }

        ref Entry link = ref First(_links);
        for (int left = _count; left > 0; left--, link = ref Unsafe.Add(ref link, 1))
        {
            double load = link.Effort * link.Score * Unsafe.Add(ref populations, link.Predator);
            link.Load = load;
            Crowd(ref crowding, ref blocks, ref link, load);
        }
    }

    /// <summary>
    /// Gives each predator in turn its ideal free distribution, which is eqn 6's fixed point with the others held
    /// still. It is inlined so that a sweep that is not judged pays nothing for judging.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Sweep(double tolerance, bool isJudged)
    {
        ref double populations = ref First(web.Populations),
            inverses = ref First(_inverses),
            crowding = ref First(_crowding),
            blocks = ref First(_blocks),
            losses = ref First(Losses);
        nuint count = (uint)web.Count;
        for (nuint i = 0; i < count; i += Lanes.Width)
        {
            Vector256<double>.Zero.StoreUnsafe(ref losses, i);
        }

        (double excess, double b) = (0, saturation);
        ref Entry link = ref First(_links);
        for (nuint predator = 1; predator < count; predator++)
        {
            int size = Unsafe.Add(ref First(_dietSizes), predator);
            double own = Unsafe.Add(ref populations, predator),
                gain = 0;
            if (size == 1)
            {
                double supply = Unsafe.Add(ref populations, link.Prey),
                    rivals = Rivals(ref link, b * supply, ref crowding);
                gain = supply / (own + rivals);
                Unsafe.Add(ref losses, link.Prey) += own * gain;

                // A specialist's load moves only when it has just become one.
                if (link.Effort != 1)
                {
                    link.Rivals = rivals;
                    link.Effort = 1;
                    excess = Move(ref link, own, ref crowding, ref blocks, excess, tolerance, isJudged);
                }

                link = ref Unsafe.Add(ref link, 1);
            }
            else if (size > 1)
            {
                double demand = own,
                    supply = 0,
                    dearest = 0;
                ref Entry end = ref link;
                int left = size;
                do
                {
                    double prey = Unsafe.Add(ref populations, end.Prey),
                        rivals = Rivals(ref end, b * prey, ref crowding);
                    end.Rivals = rivals;
                    supply += prey;
                    demand += rivals;
                    dearest = double.MaxNative(dearest, rivals * Unsafe.Add(ref inverses, end.Prey));
                    end = ref Unsafe.Add(ref end, 1);
                } while (--left != 0);

                // Some prey may cost more for each individual than the diet as a whole. The margin is for rounding.
                if (dearest * supply * (1 + 1e-12) > demand)
                {
                    (demand, supply) = WithoutPoorPrey(
                        MemoryMarshal.CreateSpan(ref link, size),
                        ref populations,
                        own,
                        demand,
                        supply
                    );
                }

                double cost = demand * (1 / supply),
                    perHead = Unsafe.Add(ref inverses, predator);
                gain = supply / demand;
                do
                {
                    nuint prey = link.Prey;
                    double hunters = double.MaxNative(cost * Unsafe.Add(ref populations, prey) - link.Rivals, 0);
                    link.Effort = hunters * perHead;
                    Unsafe.Add(ref losses, prey) += hunters * gain;
                    excess = Move(ref link, hunters, ref crowding, ref blocks, excess, tolerance, isJudged);
                    link = ref Unsafe.Add(ref link, 1);
                } while (--size != 0);
            }

            Unsafe.Add(ref First(Gains), predator) = gain;
        }

        return excess == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Rivals(ref Entry link, double saturated, ref double crowding) =>
        (saturated + link.Background - link.Load + Unsafe.Add(ref crowding, link.Slot)) * link.InverseScore;

    /// <summary>Puts hunters on a link. Returns the most by which any load has moved beyond its tolerance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Move(
        ref Entry link,
        double hunters,
        ref double crowding,
        ref double blocks,
        double excess,
        double tolerance,
        bool isJudged
    )
    {
        double load = hunters * link.Score,
            change = load - link.Load;
        Crowd(ref crowding, ref blocks, ref link, change);
        if (!isJudged)
        {
            return excess;
        }

        link.Load = load;
        return double.MaxNative(excess, Math.Abs(change) - tolerance * (link.Rivals * link.Score + load));
    }

    /// <summary>Leaves out prey that are not worth any effort, until all that remain are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Demand, double Supply) WithoutPoorPrey(
        Span<Entry> diet,
        ref double populations,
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
                double prey = Unsafe.Add(ref populations, link.Prey);
                if (demand * prey >= supply * link.Rivals)
                {
                    (nextDemand, nextSupply, count) = (nextDemand + link.Rivals, nextSupply + prey, count + 1);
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
    private static void Crowd(ref double crowding, ref double blocks, ref Entry link, double load)
    {
        nuint slot = link.FirstSlot,
            row = link.Row;
        var scale = Vector256.Create(load);
        (scale * Vector256.LoadUnsafe(ref blocks, row) + Vector256.LoadUnsafe(ref crowding, slot)).StoreUnsafe(
            ref crowding,
            slot
        );
        for (nuint i = Lanes.Width; i < link.Width; i += Lanes.Width)
        {
            (
                scale * Vector256.LoadUnsafe(ref blocks, row + i) + Vector256.LoadUnsafe(ref crowding, slot + i)
            ).StoreUnsafe(ref crowding, slot + i);
        }
    }

    private static ref T First<T>(T[] array) => ref MemoryMarshal.GetArrayDataReference(array);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Grow<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            Array.Resize(ref array, 2 * length);
        }
    }

    /// <summary>A link's load, and where its predator's column starts in the web's matrices.</summary>
    public readonly record struct Load(uint Column, double Amount);

    private struct Entry
    {
        public uint Predator,
            Prey;

        // Its place in the web's matrices, and among the links in order of prey.
        public int Cell,
            Rank;

        // Its own place in the crowding, its prey's range there, and its row of competition in the prey's block.
        public uint Slot,
            FirstSlot,
            Width,
            Row;
        public double Score,
            InverseScore,
            Background,
            Effort,
            Load;

        // Within a sweep: the denominator without this link's load, over the score.
        public double Rivals;
    }
}
