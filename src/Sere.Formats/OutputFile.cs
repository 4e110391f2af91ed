using System.Text;

namespace Sere.Formats;

/// <summary>Text files that have the same bytes on every system: UTF-8 without a mark, and \n.</summary>
internal static class OutputFile
{
    public static StreamWriter Create(string path) =>
        new(path, append: false, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16) { NewLine = "\n" };
}
