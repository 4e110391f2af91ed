using System.IO.Compression;
using System.Security;

namespace Sere.Tests;

/// <summary>Writes the least that makes an .xlsx file.</summary>
internal static class Workbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Each sheet is given as plain comma-separated lines.</summary>
    public static string Write(string path, params (string Name, string Cells)[] sheets) =>
        WriteXml(
            path,
            [
                .. sheets.Select(sheet =>
                    (
                        sheet.Name,
                        string.Concat(
                            sheet
                                .Cells.Split('\n')
                                .Select(line => $"<row>{string.Concat(line.Split(',').Select(Cell))}</row>")
                        )
                    )
                ),
            ]
        );

    public static string WriteXml(string path, params (string Name, string Rows)[] sheets)
    {
        using ZipArchive archive = ZipFile.Open(path, ZipArchiveMode.Create);
        string listed = string.Concat(
            sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='s{i}'/>")
        );
        string related = string.Concat(
            sheets.Select(
                (_, i) => $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/s{i}.xml'/>"
            )
        );
        Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{listed}</sheets></workbook>");
        Add(
            "xl/_rels/workbook.xml.rels",
            "<Relationships "
                + $"xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{related}</Relationships>"
        );
        foreach ((int i, (_, string rows)) in sheets.Index())
        {
            Add($"xl/worksheets/s{i}.xml", $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData></worksheet>");
        }

        return path;

        void Add(string name, string xml)
        {
            using StreamWriter entry = new(archive.CreateEntry(name).Open());
            entry.Write(xml);
        }
    }

    private static string Cell(string text) =>
        text.Length > 0 && text.All(letter => "-.0123456789".Contains(letter))
            ? $"<c><v>{text}</v></c>"
            : $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>";
}
