namespace Sere.Assembly;

/// <summary>
/// The steps of one sequence, kept so that a run that was killed can read them back instead of working them out again.
/// </summary>
internal interface IJournal
{
    /// <summary>The next step from an earlier run; null once there are no more.</summary>
    byte[]? Read();

    /// <summary>Adds a step after all that were read.</summary>
    void Append(byte[] step);

    /// <summary>Says that no more will be added.</summary>
    void Close();
}
