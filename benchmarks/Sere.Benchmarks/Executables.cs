using System.Formats.Tar;
using System.Runtime.InteropServices;

namespace Sere.Benchmarks;

/// <summary>The builds of Sere that are timed. Each is made when it is first needed, unless a variable names it.</summary>
internal static class Executables
{
    private const string Folder = "artifacts/benchmarks";
    private const string FirstRelease = "c529ee7";

    public static string Native => field ??= Environment.GetEnvironmentVariable("SERE_NATIVE") ?? BuildNative();

    public static string Released => field ??= Environment.GetEnvironmentVariable("SERE_RELEASED") ?? BuildReleased();

    private static string BuildNative()
    {
        string processor = RuntimeInformation.OSArchitecture == Architecture.Arm64 ? "arm64" : "x64";
        Console.Error.WriteLine("Building the native executable. SERE_NATIVE can name one instead.");
        Timed.Run("scripts/build-executable", [$"linux-{processor}", $"{Folder}/native"]);
        return $"{Folder}/native/sere";
    }

    private static string BuildReleased()
    {
        const string Built = $"{Folder}/{FirstRelease}";
        if (!File.Exists($"{Built}/sere"))
        {
            Console.Error.WriteLine($"Building release {FirstRelease}. SERE_RELEASED can name its command instead.");
            using Workspace source = new();
            Timed.Run("git", ["archive", "--output", $"{source.Path}/source.tar", FirstRelease]);
            TarFile.ExtractToDirectory($"{source.Path}/source.tar", source.Path, overwriteFiles: false);
            Timed.Run("dotnet", ["publish", $"{source.Path}/src/Sere.Cli", "--output", Path.GetFullPath(Built)]);
        }

        return $"{Built}/sere";
    }
}
