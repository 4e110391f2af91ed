namespace Sere.Assembly;

/// <summary>
/// Numbers states in the order in which they are first seen, at 6 to 11 bytes a state beyond the state itself.
/// </summary>
internal sealed class StateIndex(int words)
{
    /// <summary>The most that the largest array of slots can hold.</summary>
    public const int MaxStates = 750_000_000;

    // Open addressing. A slot holds 1 + a state's number, or 0 if it is free.
    private int[] _slots = new int[64];

    public ChunkedList<ulong> States { get; } = new(words);

    public int Count => (int)States.Count;

    /// <summary>The number of a state, which is added if it is new.</summary>
    public int Intern(ReadOnlySpan<ulong> state)
    {
        int mask = _slots.Length - 1,
            slot = (int)Bits.Hash(state) & mask;
        for (; _slots[slot] != 0; slot = (slot + 1) & mask)
        {
            if (States.Record(_slots[slot] - 1).SequenceEqual(state))
            {
                return _slots[slot] - 1;
            }
        }

        state.CopyTo(States.Append());
        _slots[slot] = Count;
        if (Count > _slots.Length / 4 * 3)
        {
            Grow();
        }

        return Count - 1;
    }

    private void Grow()
    {
        _slots = new int[2 * _slots.Length];
        int mask = _slots.Length - 1;
        for (int number = 0; number < Count; number++)
        {
            int slot = (int)Bits.Hash(States.Record(number)) & mask;
            while (_slots[slot] != 0)
            {
                slot = (slot + 1) & mask;
            }

            _slots[slot] = number + 1;
        }
    }
}
