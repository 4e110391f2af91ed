namespace Sere.Formats;

/// <summary>Opens a pool's files, and finds the matrix and the vectors among their tables, sheets and arrays.</summary>
internal sealed class PartFinder(PoolReadOptions options, ReadingLog log)
{
    private readonly RowFilter _filter = new(options.Where, log);
    private readonly PoolParts _parts = new();
    private readonly ArrayFiles _arrayFiles = new();
    private readonly List<Table> _tables = [];
    private readonly List<StoredArray> _arrays = [];

    // Binary files that share a folder with tables, and are opened only if those are not enough.
    private readonly List<string> _spare = [];

    /// <summary>Whether the equation has parameters that two plain tables may lack.</summary>
    private bool WantsMore => options.Form is PoolForm.CarryingCapacity or PoolForm.BevertonHolt or PoolForm.Ricker;

    public PoolParts Find(IReadOnlyList<string> paths)
    {
        if (paths.Count == 0)
        {
            throw new InputException("No file or folder was given for the pool.");
        }

        foreach (string path in paths.SelectMany(FilesAt).Distinct())
        {
            Open(path);
        }

        List<WideTable> wide = ReadListedTables(ChooseSheets());
        WideTable? matrix = ChooseMatrix(wide);
        matrix?.AddAsMatrix(_parts);
        foreach (WideTable table in wide.Where(table => table != matrix))
        {
            table.AddAsVectors(_parts);
        }

        bool hasRates = _parts.Vectors.Any(vector => vector.Kind is not { IsTrait: true });
        foreach (string path in _spare)
        {
            if (_parts.Matrix is null || !hasRates || WantsMore)
            {
                Open(path);
            }
            else
            {
                log.LeaveOut(path);
            }
        }

        List<StoredArray> arrays = _filter.Choose("array", _arrays, array => array.Name);
        _filter.RefuseUnapplied(_tables);
        if (arrays.Count > 0)
        {
            new ArrayChoice(arrays, _parts, log).AddParts();
        }

        return _parts.Matrix is not null
            ? _parts
            : throw new InputException($"There are no interactions in {Prose.List(paths)}.", "Give the matrix too.");
    }

    private string[] FilesAt(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        IReadOnlyList<string> files = PoolInputs.List([path]);
        if (files.Count == 0)
        {
            throw new InputException(
                $"{path} holds no tables.",
                "A pool's folder needs growth.csv and interactions.csv, or other files with a matrix and a vector."
            );
        }

        string[] plain = PoolInputs.PlainPair(files);
        if (plain.Length > 0)
        {
            string[] others = [.. files.Where(file => !PoolInputs.IsPlainName(PoolInputs.Stem(file)))];
            if (WantsMore)
            {
                return [.. plain, .. others];
            }

            NoteUnread(others.Select(file => Path.GetFileName(file)));
            return plain;
        }

        if (files.Any(PoolInputs.IsTable))
        {
            _spare.AddRange(files.Where(ArrayFiles.HasExtension));
        }

        return [.. files.Except(_spare)];
    }

    private void NoteUnread(IEnumerable<string> names)
    {
        if (names.Any())
        {
            log.Choices.Add($"Left out, since there are tables named growth and interactions: {Prose.List(names, 8)}.");
        }
    }

    private void Open(string path)
    {
        var file = InputFile.Read(path);
        log.Files.Add(file);
        if (PassedPool.IsAt(path))
        {
            PassedPool.AddParts(file, _parts);
            return;
        }

        if (ArrayFiles.Holds(file))
        {
            _arrays.AddRange(_arrayFiles.Read(file));
            return;
        }

        RFiles.Refuse(file);
        _tables.AddRange(TableReader.ReadAll(file, log.Notes));
    }

    /// <summary>A workbook's sheets stand in for a folder's files.</summary>
    private List<Table> ChooseSheets()
    {
        List<Table> sheets = [.. _tables.Where(table => table.Sheet is not null)];
        List<Table> chosen = _filter.Choose("sheet", sheets, PoolInputs.NameOf);
        List<Table> tables = [.. _tables.Where(table => table.Sheet is null || chosen.Contains(table))];
        List<Table> plain = [.. tables.Where(table => PoolInputs.IsPlainName(PoolInputs.NameOf(table)))];
        if (plain.Count != 2 || WantsMore)
        {
            return tables;
        }

        List<Table> otherSheets = [.. chosen.Except(plain)];
        NoteUnread(otherSheets.Select(table => $"sheet '{table.Sheet}'"));
        return [.. tables.Except(otherSheets)];
    }

    /// <summary>Reads the tables whose rows say what they hold, and returns the others.</summary>
    private List<WideTable> ReadListedTables(List<Table> tables)
    {
        List<Table> filtered = [.. tables.Select(_filter.Apply)];
        if (_arrays.Count + _spare.Count == 0)
        {
            _filter.RefuseUnapplied(tables);
        }

        List<WideTable> wide = [];
        foreach (Table table in filtered)
        {
            if (
                LongTable.TryRead(table, options.DecimalMark, _parts, log)
                || StarredTable.TryRead(table, options.DecimalMark, _parts, log)
                || DrawnTable.TryRead(table, options.DecimalMark, _parts, log)
            )
            {
                continue;
            }

            try
            {
                wide.Add(new WideTable(table, options.DecimalMark, log));
            }
            catch (InputException) when (tables.Count > 1 && IsAside(table))
            {
                log.LeaveOut(table.Source);
            }
        }

        return wide;
    }

    /// <summary>
    /// Whether a table that cannot be read is a sheet of notes or data, and no broken part of the pool.
    /// </summary>
    private static bool IsAside(Table table)
    {
        PartName name = new(PoolInputs.NameOf(table));
        return table.Sheet is not null
            && name is { Kind: null, IsMatrix: false }
            && HeadedTable.Under(table, heading => SpeciesColumn.Of(heading) is not null) is null;
    }

    /// <summary>Null if the matrix is in a long table or a binary file.</summary>
    private WideTable? ChooseMatrix(List<WideTable> wide)
    {
        if (_parts.Matrix is PoolPart listed)
        {
            WideTable? rival = wide.Find(table => table.NamesSpeciesTwice && !new PartName(table.Name).IsSpread);
            return rival is null ? null : throw PoolParts.TwoMatrices(listed.Source, rival.Source);
        }

        bool hasArrays = _arrays.Count + _spare.Count > 0;
        WideTable[] ranked =
        [
            .. wide.Where(table => !hasArrays || CouldBeMatrix(table))
                .OrderByDescending(Evidence)
                .ThenByDescending(table => table.Size),
        ];
        if (ranked.Length > 1 && Evidence(ranked[0]) == Evidence(ranked[1]))
        {
            if (ranked[0].Size == ranked[1].Size || CouldBeMatrix(ranked[1]))
            {
                throw PoolParts.TwoMatrices(ranked[0].Source, ranked[1].Source);
            }
        }

        return ranked.FirstOrDefault();

        bool CouldBeMatrix(WideTable table) =>
            table.NamesSpeciesTwice
            || table.HasRatesAndMatrix
            || (table.IsSquare && table.Size > 1 && !table.HasParameterWord)
            || table.Name.Equals("interactions", StringComparison.OrdinalIgnoreCase);

        // From the surest sign of being the matrix to the weakest.
        (int, bool, bool, bool, bool, bool, bool, int) Evidence(WideTable table) =>
            (
                table.Name.ToLowerInvariant() switch
                {
                    "interactions" => 1,
                    "growth" => -1,
                    _ => 0,
                },
                table.HasRatesAndMatrix && (table.NamesSpeciesTwice || wide.Count > 2),
                table.NamesSpeciesTwice,
                !table.IsVector,
                !table.HasParameterWord,
                table.IsSquare,
                !table.HasParameter || table.Size == 1,
                table.IsSquare ? -new PartName(table.Name).Rank : 0
            );
    }
}
