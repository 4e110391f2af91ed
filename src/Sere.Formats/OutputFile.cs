using System.Text;

namespace Sere.Formats;

/// <summary>Text files that have the same bytes on every system: UTF-8 without a mark, and \n.</summary>
internal static class OutputFile
{
    public static StreamWriter Create(string path) =>
        new(path, append: false, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16) { NewLine = "\n" };

    public static string Sha256(string path)
    {
        using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.Read, 1 << 16);
        using Sha256Hash hash = new();
        return Convert.ToHexStringLower(hash.ComputeHash(file));
    }

    /// <summary>
    /// Whether a file differs from that with a hash by more than encoding, line ends and blank lines.
    /// </summary>
    public static bool HasChanged(string path, string sha256)
    {
        if (Sha256(path) == sha256)
        {
            return false;
        }

        using Sha256Hash tidied = new();
        foreach (string line in File.ReadLines(path).Where(line => !string.IsNullOrWhiteSpace(line)))
        {
            byte[] bytes = Encoding.UTF8.GetBytes($"{line}\n");
            tidied.TransformBlock(bytes, 0, bytes.Length, null, 0);
        }

        return Convert.ToHexStringLower(tidied.ComputeHash([])) != sha256;
    }
}
