using System.Text;
using System.Text.Unicode;

namespace Sere.Formats;

/// <summary>A file that was read, whole and once, so that what is hashed is what was used.</summary>
internal sealed class InputFile(string path, byte[] bytes)
{
    public const int MaxBytes = 200_000_000;

    public string Path => path;

    public byte[] Bytes => bytes;

    public string Sha256 => Convert.ToHexStringLower(Sha256Hash.Of(bytes));

    /// <summary>Whether it is a zip archive, as .xlsx is, or the older container of .xls.</summary>
    public bool IsWorkbook => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static InputFile Read(string path)
    {
        try
        {
            if (Directory.Exists(path))
            {
                throw new InputException($"{path} is a folder.", "Give a file.");
            }

            // A pipe has no length, so the limit is also checked while reading.
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            long length = stream.CanSeek ? stream.Length : 0;
            using MemoryStream content = new(length <= MaxBytes ? (int)length : throw TooLarge(path));
            byte[] buffer = new byte[1 << 16];
            for (int read; (read = stream.Read(buffer)) > 0; )
            {
                content.Write(buffer, 0, content.Length + read <= MaxBytes ? read : throw TooLarge(path));
            }

            return new InputFile(path, content.Length == content.Capacity ? content.GetBuffer() : content.ToArray());
        }
        catch (Exception failure)
            when (failure is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException($"There is no file or folder '{path}'.", "Check the path.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be read: {failure.Message}");
        }
    }

    /// <summary>The text, with every line ending in \n. A guess at the encoding is added to the notes.</summary>
    public string Text(ICollection<string> notes)
    {
        string text = DetectEncoding(notes).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\x1A');
        return text.Contains('\0')
            ? throw new InputException($"{path} is not a text file.", "Save the table as CSV.")
            : Accents.Compose(text).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    private static LimitException TooLarge(string path) =>
        new($"{path} is larger than the limit of {MaxBytes / 1_000_000} MB.", "Check that it is the right file.");

    /// <summary>Accented letters in another encoding are hardly ever valid UTF-8 by chance.</summary>
    private bool IsMostlyUtf8() =>
        Encoding
            .UTF8.GetString(bytes)
            .Sum(letter =>
                letter == '\uFFFD' ? -1
                : letter > 127 ? 1
                : 0
            ) > 0;

    private Encoding DetectEncoding(ICollection<string> notes)
    {
        switch (bytes)
        {
            case [0xFF, 0xFE, 0, 0, ..]:
                return Encoding.UTF32;
            case [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..]:
                return Encoding.Unicode;
            case [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..]:
                return Encoding.BigEndianUnicode;
            case var _ when Utf8.IsValid(bytes):
                return Encoding.UTF8;
            case var _ when IsMostlyUtf8():
                notes.Add($"{path} is UTF-8, but some bytes are not valid. Check any accented names.");
                return Encoding.UTF8;
            default:
                notes.Add($"{path} is not UTF-8, and was read as Windows-1252. Check any accented names.");
                return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        }
    }
}
