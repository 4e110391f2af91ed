using System.Text;
using MathNet.Numerics.Statistics;
using Sere.Formats;
using Sere.Numerics;

namespace Sere.Studies;

/// <summary>
/// Makes a finished study's tables from its parts, in order of point and replicate, holding one run at a time.
/// </summary>
internal sealed class StudyTables(StudyFolder folder, RunIndex index, CancellationToken cancellation)
{
    private readonly StudyColumns _columns = folder.Record.Columns;
    private readonly int _replicates = folder.Record.Replicates;

    public void Write(StagedFiles staged)
    {
        string[] ofRuns = ["replicate", "status", .. _columns.Numbers, .. _columns.Texts, "error"];
        using CsvWriter results = staged.Table("results.csv", Headings(ofRuns)),
            summary = staged.Table("summary.csv", Headings("measure", "mean", "sd", "low", "high", "runs"));
        bool isParquet = folder.Record.Steps == Spelling.SnakeCase(StepFormat.Parquet);
        using FileStream? steps = folder.Record.Steps is null ? null : StartSteps(staged, isParquet);
        for (int point = 0; point < folder.Grid.Points; point++)
        {
            string prefix = folder.Grid.Cells(point) + ",";
            RunningStatistics[] values = [.. _columns.Numbers.Select(_ => new RunningStatistics())];
            for (int replicate = 0; replicate < _replicates; replicate++)
            {
                cancellation.ThrowIfCancellationRequested();
                SavedRun run = index.Read(point * _replicates + replicate);
                results.Writer.Write(prefix);
                WriteResult(results, run, values);
                WriteSteps(steps, Encoding.UTF8.GetBytes(prefix), run.Steps.Span);
            }

            foreach ((string name, RunningStatistics column) in _columns.Numbers.Zip(values))
            {
                (double Low, double High)? interval = column.Interval(0.95);
                summary.Writer.Write(prefix);
                summary.Text(name).Numbers([column.Mean, column.StandardDeviation, interval?.Low, interval?.High]);
                summary.Number(column.Count).EndRow();
            }
        }

        if (isParquet)
        {
            bool[] isText =
            [
                false,
                .. folder.Record.Sweep.Select(axis => !axis.IsNumeric()),
                .. _columns.Steps.Select(StepRows.TextHeadings.Contains),
            ];
            using FileStream parquet = staged.CreateBinary("steps.parquet");
            ParquetTable.Convert(steps!, isText, parquet, cancellation);
        }
    }

    /// <summary>A line end within quotes belongs to a name, and starts no row.</summary>
    private static void WriteSteps(Stream? table, byte[] prefix, ReadOnlySpan<byte> rows)
    {
        bool isQuoted = false;
        foreach (Range line in rows.Split((byte)'\n'))
        {
            if (table is not null && line.Start.Value < rows.Length)
            {
                table.Write(isQuoted ? [] : prefix);
                table.Write(rows[line]);
                table.WriteByte((byte)'\n');
                isQuoted ^= rows[line].Count((byte)'"') % 2 == 1;
            }
        }
    }

    /// <summary>A result that has the name of a swept parameter is told apart by a prefix.</summary>
    private IEnumerable<string> Headings(params string[] own) =>
        folder.Grid.Headings.Concat(own.Select(name => folder.Grid.Headings.Contains(name) ? $"result_{name}" : name));

    /// <summary>Steps can run to gigabytes, so they stay bytes. Those for Parquet are first written as CSV.</summary>
    private FileStream StartSteps(StagedFiles staged, bool isParquet)
    {
        FileStream file = isParquet
            ? Disk.Open(staged.Scratch("steps.csv"), FileMode.Create)
            : staged.CreateBinary("steps.csv");
        using CsvWriter headings = new(new StreamWriter(file, leaveOpen: true), Headings(_columns.Steps));
        return file;
    }

    /// <summary>Writes the rest of a run's row, and adds its numbers to those of its point.</summary>
    private void WriteResult(CsvWriter table, SavedRun run, RunningStatistics[] values)
    {
        string cells = Encoding.UTF8.GetString(run.Cells.Span);
        if (run.Failed)
        {
            var blanks = new double?[_columns.Numbers.Length + _columns.Texts.Length];
            table.Number(run.Replicate).Text("failed").Numbers(blanks).Text(cells).EndRow();
            return;
        }

        table.Writer.Write($"{run.Replicate},done,{cells},\n");
        MemoryExtensions.SpanSplitEnumerator<char> fields = cells.AsSpan().Split(',');
        for (int column = 0; column < values.Length && fields.MoveNext(); column++)
        {
            double value = Axis.NumberIn(cells.AsSpan(fields.Current));
            if (!double.IsNaN(value))
            {
                values[column].Push(value);
            }
        }
    }
}
