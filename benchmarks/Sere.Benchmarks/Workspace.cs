namespace Sere.Benchmarks;

/// <summary>A temporary folder.</summary>
internal sealed class Workspace : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("sere-").FullName;

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
