using Sere.Numerics;
using Sere.Webs;

namespace Sere.Assembly;

/// <summary>A place where one sequence after another assembles, on one thread.</summary>
internal interface ISite
{
    /// <summary>The arrivals up to and including the last step, rejected ones too.</summary>
    double Arrivals { get; }

    int Richness { get; }

    /// <summary>In an open-ended model, the newcomers so far that have outlasted their own step.</summary>
    long Established => 0;

    /// <summary>
    /// Why the site stopped, once <see cref="TryStep"/> has returned false; before that, whether it is about to.
    /// </summary>
    Ending? Ending { get; }

    /// <summary>Returns to the model's starting point. Nothing from an earlier sequence may affect the next.</summary>
    void Start(RandomStream random, int replicate);

    /// <summary>Goes on to the next arrival worth recording, or returns false if there is none.</summary>
    bool TryStep(out Verdict verdict);

    /// <summary>Who arrived at the last step, and who was lost.</summary>
    (string Arrival, IReadOnlyList<string> Lost) DescribeStep();

    Community Describe();

    /// <summary>The abundance of each of the community's species; empty after unbounded growth.</summary>
    double[] Abundances();

    /// <summary>Null after unbounded growth.</summary>
    Snapshot? Snapshot();

    /// <summary>Whatever the model lets its users keep of a finished sequence.</summary>
    object? Keep() => null;
}
