using Sere.Assembly;
using Sere.Numerics;
using Sere.Webs;

namespace Sere.Models.Webworld;

/// <summary>Samples a <see cref="WebworldModel"/>, and keeps its ancestry.</summary>
internal sealed class WebworldSite(WebworldModel model, CancellationToken cancellation) : ISite
{
    // In a small space of species, a newcomer that differs from every resident may not exist.
    private const int MaxDraws = 1000;

    private readonly WebSettler _settler = new(model.World, model.Parameters, cancellation);
    private readonly List<Lineage> _ancestry = [];

    // The position in the ancestry of each living species, by its key.
    private readonly Dictionary<ulong, int> _living = [];
    private RandomStream _random = new(0, StreamPurpose.Replicate);
    private IJournal? _journal;
    private WebState _web = WebState.Empty;
    private (string, IReadOnlyList<string>) _lastStep = ("", []);
    private int _events;
    private bool _isReplaying;

    public double Arrivals => _events;

    public int Richness => _web.Genomes.Length;

    public long Established { get; private set; }

    public Ending? Ending => _events == model.Options.Events ? Assembly.Ending.Limit : null;

    private long Now => (model.Start?.Events ?? 0) + _events;

    public void Start(RandomStream random, int replicate)
    {
        Mainland? start = model.Start;
        (_random, _events, Established, _journal) = (random, 0, 0, model.Journals?.Invoke(replicate));
        (_web, _isReplaying) = (start?.State ?? WebState.Empty, false);
        _random.State = start is not null && replicate == 1 ? start.RandomState : _random.State;
        _ancestry.Clear();
        _ancestry.AddRange(start?.Ancestry ?? []);
        _living.Clear();
        foreach ((int position, Lineage lineage) in _ancestry.Index().Where(one => one.Item.Died is null))
        {
            _living[_web.Genomes.First(genome => genome.Name == lineage.Name).Key] = position;
        }

        _settler.Web.Load(_web);
        if (start is not null && start.Parameters != model.Parameters)
        {
            _settler.Settle();
            Become(_settler.Web.Save());
        }
    }

    public bool TryStep(out Verdict verdict)
    {
        verdict = default;
        if ((Replay() ?? NextStep()) is not WebworldStep step)
        {
            _journal?.Close();
            _web = _settler.Web.Save();
            return false;
        }

        int? parent = step.Parent == 0 ? null : _living[step.Parent];
        List<string> lost = Become(step.Web);
        bool stays = step.Web.Genomes.Length > 0 && step.Web.Genomes[^1].Key == step.Newcomer.Key;
        verdict = new Verdict(
            lost.Count > 0 ? Outcome.Rearranged
                : stays ? Outcome.Accepted
                : Outcome.Rejected,
            step.Remarks
        );
        if (stays)
        {
            _living[step.Newcomer.Key] = _ancestry.Count;
            _ancestry.Add(new Lineage(step.Newcomer.Name, parent, Now, null));
            Established++;
        }

        _lastStep = (step.Newcomer.Name, stays ? lost : [.. lost, step.Newcomer.Name]);
        return true;
    }

    public (string Arrival, IReadOnlyList<string> Lost) DescribeStep() => _lastStep;

    public Community Describe() => new([.. _web.Genomes.Select(genome => genome.Name)]);

    public double[] Abundances() => [.. _web.Populations.Select(population => population * model.Parameters.Threshold)];

    public Snapshot Snapshot() => Mainland.Snapshot(_web, model.Parameters);

    public object Keep() =>
        new Mainland(model.World, model.Parameters, _web)
        {
            Events = Now,
            Ancestry = [.. _ancestry],
            Immigration = model.Options.Immigration!.Value,
            RandomState = _random.State,
        };

    /// <summary>Takes a new web, in which survivors keep their order, and returns the residents that it lacks.</summary>
    private List<string> Become(WebState web)
    {
        List<string> lost = [];
        int survivors = 0;
        foreach (Genome resident in _web.Genomes)
        {
            if (survivors < web.Genomes.Length && web.Genomes[survivors].Key == resident.Key)
            {
                survivors++;
                continue;
            }

            _living.Remove(resident.Key, out int position);
            _ancestry[position] = _ancestry[position] with { Died = Now };
            lost.Add(resident.Name);
        }

        _web = web;
        return lost;
    }

    private WebworldStep? Replay()
    {
        if (_journal?.Read() is not byte[] bytes)
        {
            if (_isReplaying)
            {
                _settler.Web.Load(_web);
            }

            _isReplaying = false;
            return null;
        }

        var step = WebworldStep.FromBytes(bytes);
        (_events, _random.State, _isReplaying) = (step.Event, step.RandomState, true);
        return step;
    }

    private WebworldStep? NextStep()
    {
        while (Ending is null)
        {
            cancellation.ThrowIfCancellationRequested();
            _events++;
            bool isImmigrant = _random.NextUniform() < model.Options.Immigration;
            if ((isImmigrant ? Immigrant() : Mutant()) is not (Genome newcomer, int parent))
            {
                continue;
            }

            if (_settler.Introduce(newcomer, parent) || _settler.WasCapped || _settler.Web.Count != Richness + 1)
            {
                int remarks = (isImmigrant ? 1 : 0) | (_settler.WasCapped ? 2 : 0);
                WebworldStep step = new(
                    _events,
                    newcomer,
                    parent > 0 ? _web.Genomes[parent - 1].Key : 0,
                    remarks,
                    _random.State,
                    _settler.Web.Save()
                );
                _journal?.Append(step.ToBytes());
                return step;
            }
        }

        return null;
    }

    /// <summary>One of the mainland species that are absent, if any is.</summary>
    private (Genome, int)? Immigrant()
    {
        Genome[] absent = Array.FindAll(model.Immigrants, genome => !_living.ContainsKey(genome.Key));
        return absent.Length > 0 ? (absent[_random.NextIndex(absent.Length)], 0) : null;
    }

    /// <summary>A mutant unlike every resident or, in an empty web, a founder that can eat the environment.</summary>
    private (Genome, int)? Mutant()
    {
        World world = model.World;
        int parent = Richness > 0 ? 1 + _random.NextIndex(Richness) : 0;
        for (int draws = 0; draws < MaxDraws; draws++)
        {
            Genome genome =
                parent > 0
                    ? _web.Genomes[parent - 1].Mutant(world.Parameters, _random)
                    : Genome.Draw(world.Parameters, _random);
            if (parent > 0 ? !_living.ContainsKey(genome.Key) : world.Score(genome, world.Environment) > 0)
            {
                return (genome, parent);
            }
        }

        return null;
    }
}
