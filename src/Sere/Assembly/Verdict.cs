namespace Sere.Assembly;

/// <summary>
/// An arrival's outcome and the model's remarks on it, in one byte: a graph keeps one for every edge.
/// </summary>
internal readonly struct Verdict
{
    public const int MaxRemarks = 6;

    private readonly byte _bits;

    /// <param name="outcome">The outcome.</param>
    /// <param name="remarks">A bit for each of <see cref="AssemblyModel.Remarks"/> that applies.</param>
    public Verdict(Outcome outcome, int remarks = 0) => _bits = (byte)(remarks << 2 | (int)outcome);

    public Outcome Outcome => (Outcome)(_bits & 3);

    public int Remarks => _bits >> 2;
}
