using Sere.LotkaVolterra;
using Sere.Numerics;

namespace Sere.Models.Open;

/// <summary>
/// A web that gains and loses species, with its densities. Each species has a number, and basal ones have negative
/// numbers.
/// </summary>
internal sealed class OpenWeb
{
    private readonly LogLotkaVolterra _system = new(SpeciesPool.MaxSpecies);
    private readonly AdaptiveIntegrator _integrator;
    private readonly OpenOptions _options;
    private readonly int[] _numbers = new int[SpeciesPool.MaxSpecies];
    private readonly int[] _kept = new int[SpeciesPool.MaxSpecies];
    private readonly double[] _logs = new double[SpeciesPool.MaxSpecies];
    private readonly PaddedMatrix _earlier = new();

    // Densities are counted in this, which is near that of a basal species alone. As a power of two, it costs no
    // rounding.
    private readonly double _unit;
    private readonly double _floor;

    public OpenWeb(OpenParameters parameters, OpenOptions options)
    {
        (_options, _integrator) = (options, new AdaptiveIntegrator(_system, options.Tolerance));
        _unit = Math.ScaleB(1, Math.ILogB(parameters.Birth / parameters.BasalSelfLimitation));
        _floor = Portable.Log(parameters.Threshold / _unit);
    }

    public int Count => _system.Dimension;

    /// <summary>In order of arrival.</summary>
    public ReadOnlySpan<int> Numbers => _numbers.AsSpan(0, Count);

    /// <summary>The newest species' growth rate when its last interval began.</summary>
    public double NewestFirstGrowth { get; private set; }

    public double[] Densities => [.. _logs.Take(Count).Select(log => _unit * Portable.Exp(log))];

    public void Clear() => _system.Effects.Reset(0, 0);

    /// <summary>Adds a species without links.</summary>
    public void Add(int number, double growth, double selfLimitation, double density)
    {
        int newest = Count;
        if (newest == SpeciesPool.MaxSpecies)
        {
            throw new LimitException(
                $"The web has reached the limit of {Prose.Count(newest)} species.",
                "Set `stop_at_richness`."
            );
        }

        _system.Effects.SwapWith(_earlier);
        _system.Effects.Reset(newest + 1, newest + 1);
        for (int j = 0; j < newest; j++)
        {
            _earlier.Column(j).CopyTo(_system.Effects.Column(j));
        }

        (_numbers[newest], _system.Growth[newest], _logs[newest]) = (number, growth, Portable.Log(density / _unit));
        _system.Effects[newest, newest] = -selfLimitation * _unit;
    }

    public void Link(int prey, int eater, double loss, double gain) =>
        (_system.Effects[prey, eater], _system.Effects[eater, prey]) = (-loss * _unit, gain * _unit);

    /// <summary>Integrates for one interval.</summary>
    /// <exception cref="LimitException">That cannot be done.</exception>
    public void Run(CancellationToken cancellation)
    {
        _integrator.Start(_logs.AsSpan(0, Count), 0);
        NewestFirstGrowth = _integrator.Slope[^1];
        for (int steps = 0; _integrator.Time < _options.Interval; steps++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (steps == _options.MaxIntegrationSteps)
            {
                throw new LimitException(
                    $"Integration reached only time {Prose.Number(_integrator.Time)} in "
                        + $"{Prose.Count(steps, "step")}; the web may oscillate quickly.",
                    "Raise `max_integration_steps`, or lower `interval`."
                );
            }

            if (_integrator.Step(_options.Interval) != StepResult.Advanced)
            {
                throw new LimitException("Integration cannot meet its tolerance.", "Raise `tolerance`.");
            }
        }

        _integrator.State.CopyTo(_logs);
    }

    /// <summary>
    /// Removes the species below the threshold, and lists their numbers. With the last basal species, all go.
    /// </summary>
    public void RemoveRare(List<int> lost)
    {
        bool isFed = false;
        for (int i = 0; i < Count && _numbers[i] < 0; i++)
        {
            isFed |= _logs[i] >= _floor;
        }

        int count = 0;
        lost.Clear();
        for (int i = 0; i < Count; i++)
        {
            if (isFed && _logs[i] >= _floor)
            {
                (_numbers[count], _logs[count], _system.Growth[count], _kept[count]) = (
                    _numbers[i],
                    _logs[i],
                    _system.Growth[i],
                    i
                );
                count++;
            }
            else
            {
                lost.Add(_numbers[i]);
            }
        }

        if (count < Count)
        {
            Keep(_kept.AsSpan(0, count));
        }
    }

    public double[] GrowthRates() => _system.Growth[..Count];

    public double[,] Effects()
    {
        double[,] effects = new double[Count, Count];
        for (int j = 0; j < Count; j++)
        {
            for (int i = 0; i < Count; i++)
            {
                effects[i, j] = _system.Effects[i, j] / _unit;
            }
        }

        return effects;
    }

    private void Keep(ReadOnlySpan<int> kept)
    {
        _system.Effects.SwapWith(_earlier);
        _system.Effects.Reset(kept.Length, kept.Length);
        for (int j = 0; j < kept.Length; j++)
        {
            Span<double> from = _earlier.Column(kept[j]),
                to = _system.Effects.Column(j);
            for (int i = 0; i < kept.Length; i++)
            {
                to[i] = from[kept[i]];
            }
        }
    }
}
