using System.Diagnostics;
using Sere.Assembly;
using Sere.Formats;

namespace Sere.Storage;

/// <summary>
/// A journal in which each record is its length, its hash and its bytes. Reading stops at the first that is not whole,
/// and writing goes on from there. A sequence that ends within the first interval leaves no file.
/// </summary>
internal sealed class FileJournal(string path, TimeSpan interval, Action? beforeWriting = null) : IJournal
{
    private const int HeaderBytes = sizeof(int) + Sha256Hash.Length;

    private readonly List<byte[]> _waiting = [];
    private long _length;
    private long _lastWritten = Stopwatch.GetTimestamp();
    private bool _isReading = true;

    public byte[]? Read()
    {
        byte[]? step = _isReading && File.Exists(path) ? ReadRecord() : null;
        _isReading = step is not null;
        _length += step is null ? 0 : HeaderBytes + step.Length;
        return step;
    }

    public void Append(byte[] step)
    {
        _waiting.Add(step);
        if (Stopwatch.GetElapsedTime(_lastWritten) >= interval)
        {
            Write();
        }
    }

    public void Close()
    {
        if (_length > 0)
        {
            Write();
        }
    }

    private byte[]? ReadRecord()
    {
        using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        byte[] header = new byte[HeaderBytes];
        if (
            RandomAccess.Read(file, header, _length) < HeaderBytes
            || (uint)BitConverter.ToInt32(header) > Math.Min(RandomAccess.GetLength(file), 1 << 26)
        )
        {
            return null;
        }

        byte[] step = new byte[BitConverter.ToInt32(header)];
        RandomAccess.Read(file, step, _length + HeaderBytes);
        return Sha256Hash.Of(step).AsSpan().SequenceEqual(header.AsSpan(sizeof(int))) ? step : null;
    }

    private void Write()
    {
        beforeWriting?.Invoke();
        using FileStream file = Disk.Open(path, FileMode.OpenOrCreate);
        file.SetLength(file.Position = _length);
        _waiting.ForEach(step => file.Write([.. BitConverter.GetBytes(step.Length), .. Sha256Hash.Of(step), .. step]));
        _waiting.Clear();
        (_length, _lastWritten) = (file.Position, Stopwatch.GetTimestamp());
    }
}
