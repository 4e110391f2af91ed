using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Sere.Numerics;
using Lanewise = System.Runtime.Intrinsics.Vector256<double>;

namespace Sere.Models.Levels;

/// <summary>
/// Integrates several invasions side by side, one in each vector lane, by Taylor series. The field is quadratic, so the
/// terms follow from a recurrence (part I, eqn C.1). The last term sets the step, so none is rejected, and the series
/// is its own interpolant. Lanes never mix, so an invasion's result does not depend on its neighbours.
/// </summary>
internal sealed class TaylorLanes(LevelRates rates, double tolerance)
{
    // Its root is three square roots, which are exact on every processor.
    private const int Order = 8;
    private const int Terms = Order + 1;
    private const int Places = Densities.Invader + 1;
    private const int Invader = Densities.Invader;

    // For each place, the terms of its density and of its growth rate.
    private readonly Lanewise[] _density = new Lanewise[Places * Terms];
    private readonly Lanewise[] _growth = new Lanewise[Places * Terms];

    // For each place, the density at the end of the step, and the threshold if it is doomed or else 0.
    private readonly Lanewise[] _end = new Lanewise[Places];
    private readonly Lanewise[] _floor = new Lanewise[Places];

    // For each level, the number of residents, and 1 where the invader is.
    private readonly Lanewise[] _residents = new Lanewise[Places + 1];
    private readonly Lanewise[] _invaded = new Lanewise[Places + 1];
    private readonly int[] _tops = new int[Lanes.Width];
    private int _top;

    /// <summary>The length of the last step in each lane.</summary>
    public Lanewise StepSize { get; private set; }

    /// <summary>Starts an invasion in a lane from its present densities, or with null leaves the lane idle.</summary>
    public void Load(int lane, Invasion? invasion)
    {
        int top = invasion?.Present.Top ?? 0,
            doomed = invasion?.DoomedPlaces ?? 0;
        for (int level = Math.Max(top, _tops[lane]); level >= 0; level--)
        {
            int residents = invasion?.Residents(level) ?? 0;
            At(_residents, level, lane) = residents;
            At(_invaded, level, lane) = level > 0 && level == invasion?.InvaderLevel ? 1 : 0;
            At(_end, level, lane) = residents > 0 ? invasion!.Densities[level] : 0;
            At(_floor, level, lane) = (doomed >> level & 1) * LevelRates.Viable;
        }

        At(_end, Invader, lane) = invasion?.InvaderLevel > 0 ? invasion.Densities[Invader] : 0;
        At(_floor, Invader, lane) = (doomed >> Invader & 1) * LevelRates.Viable;
        _tops[lane] = top;
        _top = Math.Max(Math.Max(_tops[0], _tops[1]), Math.Max(_tops[2], _tops[3]));
    }

    /// <summary>
    /// Takes a step in every lane. Returns a bit for each lane in which a doomed population ends below the threshold.
    /// </summary>
    public uint Step()
    {
        for (int place = 0; place <= Invader; place = Next(place))
        {
            _density[place * Terms] = _end[place];
        }

        AddTerms<Order0>();
        AddTerms<Order1>();
        AddTerms<Order2>();
        AddTerms<Order3>();
        AddTerms<Order4>();
        AddTerms<Order5>();
        AddTerms<Order6>();
        AddTerms<Order7>();

        // Starting from the tolerance keeps a step within 1, also in an idle lane.
        Lanewise largest = Vector256.Create(tolerance),
            below = Lanewise.Zero;
        for (int place = 0; place <= Invader; place = Next(place))
        {
            largest = Vector256.MaxNative(
                largest,
                Vector256.Abs(_density[place * Terms + Order]) / (Lanewise.One + _end[place])
            );
        }

        Lanewise step = StepSize = Vector256.Sqrt(
            Vector256.Sqrt(Vector256.Sqrt(Vector256.Create(tolerance) / largest))
        );
        Lanewise square = step * step,
            fourth = square * square;
        for (int place = 0; place <= Invader; place = Next(place))
        {
            ref Lanewise terms = ref _density[place * Terms];
            Lanewise low =
                terms
                + step * Unsafe.Add(ref terms, 1)
                + square * (Unsafe.Add(ref terms, 2) + step * Unsafe.Add(ref terms, 3));
            Lanewise high =
                Unsafe.Add(ref terms, 4)
                + step * Unsafe.Add(ref terms, 5)
                + square * (Unsafe.Add(ref terms, 6) + step * Unsafe.Add(ref terms, 7));
            Lanewise value = low + fourth * (high + fourth * Unsafe.Add(ref terms, Order));
            _end[place] = value;
            below |= Vector256.LessThan(value, _floor[place]);
        }

        return below.ExtractMostSignificantBits();
    }

    /// <summary>
    /// The place of the first loss in a lane's last step, and its time within the step; null if there is none.
    /// </summary>
    public (int Place, double Time)? FindLoss(int lane, Invasion invasion)
    {
        (int Place, double Time)? first = null;
        for (int places = invasion.DoomedPlaces; places != 0; places &= places - 1)
        {
            int place = BitOperations.TrailingZeroCount(places);
            if (
                At(_end, place, lane) < LevelRates.Viable
                && Crossing(place, lane) is double time
                && !(first?.Time <= time)
            )
            {
                first = (place, time);
            }
        }

        return first;
    }

    /// <summary>Writes a lane's densities at a time within its last step.</summary>
    public void Read(int lane, double time, ref Densities densities)
    {
        for (int place = 0; place <= Invader; place = Next(place))
        {
            densities[place] = Evaluate(place, lane, time).Value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double At(Lanewise[] vectors, int index, int lane) =>
        ref Unsafe.Add(ref Unsafe.As<Lanewise, double>(ref vectors[index]), lane);

    /// <summary>The term of order k + 1 of a density, from x' = x·q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Convolve<TOrder>(ref Lanewise density, ref Lanewise growth, Lanewise newest)
        where TOrder : struct, IOrder
    {
        Unsafe.Add(ref growth, TOrder.Value) = newest;
        Lanewise sum = Lanewise.Zero;
        AddProduct<TOrder>(ref sum, ref density, ref growth, 7);
        AddProduct<TOrder>(ref sum, ref density, ref growth, 6);
        AddProduct<TOrder>(ref sum, ref density, ref growth, 5);
        AddProduct<TOrder>(ref sum, ref density, ref growth, 4);
        AddProduct<TOrder>(ref sum, ref density, ref growth, 3);
        AddProduct<TOrder>(ref sum, ref density, ref growth, 2);
        AddProduct<TOrder>(ref sum, ref density, ref growth, 1);
        sum = TOrder.Value == 0 ? density * newest : sum + density * newest;
        Unsafe.Add(ref density, TOrder.Value + 1) = sum * (1.0 / (TOrder.Value + 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProduct<TOrder>(ref Lanewise sum, ref Lanewise density, ref Lanewise growth, int term)
        where TOrder : struct, IOrder
    {
        if (term <= TOrder.Value)
        {
            Lanewise product = Unsafe.Add(ref density, term) * Unsafe.Add(ref growth, TOrder.Value - term);
            sum = term == TOrder.Value ? product : sum + product;
        }
    }

    private int Next(int place) => place == _top ? Invader : place + 1;

    /// <summary>The recurrence, in one pass up the levels. Every index is within the arrays' fixed sizes.</summary>
    private void AddTerms<TOrder>()
        where TOrder : struct, IOrder
    {
        int order = TOrder.Value;
        ref Lanewise density = ref MemoryMarshal.GetArrayDataReference(_density),
            growth = ref MemoryMarshal.GetArrayDataReference(_growth);
        ref Lanewise residents = ref MemoryMarshal.GetArrayDataReference(_residents),
            invaded = ref MemoryMarshal.GetArrayDataReference(_invaded);
        Lanewise gain = Vector256.Create(rates.Gain),
            loss = Vector256.Create(rates.Loss),
            shared = Vector256.Create(rates.Competition);
        Lanewise own = Lanewise.One - shared,
            death = Vector256.Create(order == 0 ? rates.Mortality : 0);
        Lanewise invader = Unsafe.Add(ref density, Invader * Terms + order),
            invaderGrowth = -own * invader;
        Lanewise below = Unsafe.Add(ref density, order);
        Lanewise beside =
            _top > 0
                ? Unsafe.Add(ref residents, 1) * Unsafe.Add(ref density, Terms + order)
                    + Unsafe.Add(ref invaded, 1) * invader
                : Lanewise.Zero;
        Convolve<TOrder>(
            ref density,
            ref growth,
            Vector256.Create(order == 0 ? rates.Resources : 0) - below - loss * beside
        );
        for (int level = 1, top = _top; level <= top; level++)
        {
            ref Lanewise terms = ref Unsafe.Add(ref density, level * Terms);
            Lanewise above =
                level < top
                    ? Unsafe.Add(ref residents, level + 1) * Unsafe.Add(ref terms, Terms + order)
                        + Unsafe.Add(ref invaded, level + 1) * invader
                    : Lanewise.Zero;
            Lanewise common = gain * below - death - (shared * beside + loss * above);
            invaderGrowth += Unsafe.Add(ref invaded, level) * common;
            Convolve<TOrder>(
                ref terms,
                ref Unsafe.Add(ref growth, level * Terms),
                common - own * Unsafe.Add(ref terms, order)
            );
            (below, beside) = (beside, above);
        }

        Convolve<TOrder>(
            ref Unsafe.Add(ref density, Invader * Terms),
            ref Unsafe.Add(ref growth, Invader * Terms),
            invaderGrowth
        );
    }

    /// <summary>
    /// When a population that ends the step below the threshold came down to it or, if it began below, stopped rising.
    /// </summary>
    private double? Crossing(int place, int lane)
    {
        (double early, double late) = (0, StepSize[lane]);
        double start = At(_density, place * Terms, lane) - LevelRates.Viable,
            end = At(_end, place, lane) - LevelRates.Viable;
        if (start < 0 && Evaluate(place, lane, late).Slope >= 0)
        {
            return null;
        }

        // Newton's method from the secant, with halving where that would leave the bracket.
        double time = start < 0 ? late / 2 : late * start / (start - end);
        for (double precision = 1e-8 * late; late - early > precision; )
        {
            (double value, double slope) = Evaluate(place, lane, time);
            (early, late) = value < LevelRates.Viable && (start >= 0 || slope < 0) ? (early, time) : (time, late);
            double next = time - (value - LevelRates.Viable) / slope;
            bool isNewton = start >= 0 && slope < 0 && next >= early && next <= late;
            if (isNewton && Math.Abs(next - time) < 1e3 * precision)
            {
                return next;
            }

            time = isNewton && next > early && next < late ? next : (early + late) / 2;
        }

        return late;
    }

    private (double Value, double Slope) Evaluate(int place, int lane, double time)
    {
        ref double terms = ref At(_density, place * Terms, lane);
        (double value, double slope) = (0, 0);
        for (int order = Order; order >= 0; order--)
        {
            (value, slope) = (value * time + Unsafe.Add(ref terms, order * Lanes.Width), slope * time + value);
        }

        return (value, slope);
    }
}
