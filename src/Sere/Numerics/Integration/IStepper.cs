namespace Sere.Numerics;

/// <summary>One step of an embedded pair of integration formulas.</summary>
internal interface IStepper
{
    /// <summary>The power of the step size to which the error estimate is proportional.</summary>
    int ErrorOrder { get; }

    /// <summary>An estimate, from the last step, of the largest eigenvalue of the Jacobian in modulus.</summary>
    double FastestRate { get; }

    /// <summary>
    /// Fills the step's end, end slope and error from its start. Returns false if it cannot be taken.
    /// </summary>
    bool TryStep(IOdeSystem system, StepVectors step, double size);
}
