namespace Sere.Models.Webworld;

/// <summary>An event and all that it leaves behind, which is enough to go on from.</summary>
/// <param name="Event">Its number in this run.</param>
/// <param name="Newcomer">Who came.</param>
/// <param name="Parent">The key of its parent; 0 for none.</param>
/// <param name="Remarks">The bits of the model's remarks.</param>
/// <param name="RandomState">The random stream afterwards.</param>
/// <param name="Web">The web afterwards.</param>
internal sealed record WebworldStep(
    int Event,
    Genome Newcomer,
    ulong Parent,
    int Remarks,
    ulong[] RandomState,
    WebState Web
)
{
    public static WebworldStep FromBytes(byte[] bytes)
    {
        using BinaryReader reader = new(new MemoryStream(bytes));
        return new WebworldStep(
            reader.ReadInt32(),
            ReadGenome(),
            reader.ReadUInt64(),
            reader.ReadInt32(),
            Read(reader.ReadUInt64),
            new WebState(
                Read(ReadGenome),
                Read(reader.ReadDouble),
                Read(() => new Effort(reader.ReadUInt16(), reader.ReadUInt16(), reader.ReadDouble()))
            )
        );

        Genome ReadGenome() => new(Read<int>(() => reader.ReadUInt16()));

        T[] Read<T>(Func<T> item) => [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => item())];
    }

    public byte[] ToBytes()
    {
        using MemoryStream bytes = new(capacity: 256);
        using BinaryWriter writer = new(bytes);
        writer.Write(Event);
        WriteGenome(Newcomer);
        writer.Write(Parent);
        writer.Write(Remarks);
        Write(RandomState, writer.Write);
        Write(Web.Genomes, WriteGenome);
        Write(Web.Populations, writer.Write);
        Write(Web.Efforts, effort =>
        {
            writer.Write((ushort)effort.Predator);
            writer.Write((ushort)effort.Prey);
            writer.Write(effort.Share);
        });
        return bytes.ToArray();

        void WriteGenome(Genome genome)
        {
            writer.Write7BitEncodedInt(genome.Attributes.Length);
            foreach (int attribute in genome.Attributes)
            {
                writer.Write((ushort)attribute);
            }
        }

        void Write<T>(T[] items, Action<T> item)
        {
            writer.Write7BitEncodedInt(items.Length);
            Array.ForEach(items, item);
        }
    }
}
