namespace Sere.LotkaVolterra;

/// <summary>One step of an embedded pair of integration formulas.</summary>
internal interface IStepper
{
    /// <summary>
    /// Fills the step's end, end slope and error from its start. Returns false if it cannot be taken.
    /// </summary>
    bool TryStep(LogLotkaVolterra system, StepVectors step, double size);
}
