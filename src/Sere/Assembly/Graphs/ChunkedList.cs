using System.Runtime.CompilerServices;

namespace Sere.Assembly;

/// <summary>
/// A list of records, each of a fixed number of values, that grows a chunk at a time. Unlike <see cref="List{T}"/> it
/// never needs twice its memory, and may hold more than 2³¹ records.
/// </summary>
internal sealed class ChunkedList<T>(int width = 1)
    where T : struct
{
    private const int Shift = 16;
    private const int ChunkRecords = 1 << Shift;

    // The first chunk starts small, so that a small graph costs little.
    private T[][] _chunks = [new T[16 * width]];

    public long Count { get; private set; }

    /// <summary>The first value of a record.</summary>
    public ref T this[long index] => ref _chunks[index >> Shift][(int)(index & (ChunkRecords - 1)) * width];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Record(long index) =>
        _chunks[index >> Shift].AsSpan((int)(index & (ChunkRecords - 1)) * width, width);

    public void Add(T value) => Append()[0] = value;

    /// <summary>Adds a record for the caller to fill.</summary>
    public Span<T> Append()
    {
        int chunk = (int)(Count >> Shift),
            offset = (int)(Count & (ChunkRecords - 1)) * width;
        if (chunk == _chunks.Length)
        {
            Array.Resize(ref _chunks, 2 * chunk);
        }

        _chunks[chunk] ??= GC.AllocateUninitializedArray<T>(ChunkRecords * width);
        if (offset == _chunks[chunk].Length)
        {
            Array.Resize(ref _chunks[chunk], 2 * offset);
        }

        return Record(Count++);
    }

    public T Pop() => this[--Count];
}
