using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Sere.Formats;

/// <summary>Reads the sheets of an Excel workbook as tables.</summary>
internal static class WorkbookReader
{
    public const long MaxExpandedBytes = 500_000_000;
    public const long MaxCells = 30_000_000;

    /// <summary>The sheets that have anything in them, in order.</summary>
    public static List<Table> Read(InputFile file)
    {
        // The library asks for Windows-1252 by number, which .NET lacks until it is registered.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            RefuseExpansion(file);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(file.Bytes));
            List<Table> sheets = [];
            long cells = 0;
            do
            {
                cells += (long)reader.RowCount * reader.FieldCount;
                sheets.Add(
                    cells <= MaxCells
                        ? ReadSheet(file.Path, reader)
                        : throw TooLarge(file, $"{Prose.Count(MaxCells)} cells")
                );
            } while (reader.NextResult());

            sheets.RemoveAll(sheet => sheet.Rows.Count == 0);
            return sheets.Count > 0 ? sheets : throw new InputException($"{file.Path} is empty.");
        }
        catch (Exception failure) when (failure is not (SereException or OutOfMemoryException))
        {
            // Damage surfaces from the zip, XML and workbook layers as many kinds of exception.
            throw new InputException(
                $"{file.Path} cannot be read as an Excel workbook: {failure.Message.TrimEnd('.')}.",
                "Save the sheet as CSV."
            );
        }
    }

    private static void RefuseExpansion(InputFile file)
    {
        if (file.Bytes is [(byte)'P', ..])
        {
            // An entry is never inflated past the length that it declares.
            using ZipArchive archive = new(new MemoryStream(file.Bytes));
            if (archive.Entries.Sum(entry => (double)entry.Length) > MaxExpandedBytes)
            {
                throw TooLarge(file, $"{MaxExpandedBytes / 1_000_000} MB");
            }
        }
    }

    private static LimitException TooLarge(InputFile file, string limit) =>
        new($"{file.Path} expands to more than the limit of {limit}.", "Save the sheet that you need as CSV.");

    private static Table ReadSheet(string path, IExcelDataReader reader)
    {
        string source = $"{path}, sheet '{reader.Name}'";
        CellCleaner cleaner = new();
        List<Row> rows = [];
        for (int line = 1; reader.Read(); line++)
        {
            Row row = cleaner.Clean(
                source,
                new Row(line, [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column))])
            );
            if (row.Cells.Length > 0)
            {
                rows.Add(row);
            }
        }

        return new Table(source, rows, '\t') { Sheet = reader.Name, MergedNames = cleaner.Merged };
    }

    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            string text => Accents.Compose(text),
            DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            object value => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };
}
