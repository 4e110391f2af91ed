using Sere.Numerics;

namespace Sere.Drawing;

/// <summary>Something to be placed in a row, and the room that it needs.</summary>
internal readonly record struct Box(int Row, double Width, double Height);

/// <summary>
/// Places boxes in rows, from the bottom up, so that the lines between them seldom cross. Each box moves towards the
/// mean of its neighbours (Sugiyama et al. 1981), and the best of several starts is kept. A row that is too wide is
/// dealt into tiers.
/// </summary>
internal sealed class RowLayout
{
    private const double MostSpare = 70;
    private const int MostCompared = 400,
        MostImproved = 120;

    private readonly Box[] _boxes;
    private readonly int[][] _rows;
    private readonly (int From, int To)[] _compared;
    private readonly Neighbours _neighbours;
    private readonly int[] _tiers;
    private double[] _x;

    /// <param name="boxes">The boxes.</param>
    /// <param name="edges">The lines between them.</param>
    /// <param name="width">The width to fill.</param>
    /// <param name="pitch">The least height of a row.</param>
    public RowLayout(Box[] boxes, IEnumerable<(int From, int To)> edges, double width, double pitch)
    {
        (int From, int To)[] distinct = [.. edges.Where(edge => edge.From != edge.To).Distinct()];
        (_boxes, Width, _x, _tiers) = (boxes, width, new double[boxes.Length], new int[boxes.Length]);
        ILookup<int, int> byRow = Enumerable.Range(0, boxes.Length).ToLookup(box => boxes[box].Row);
        _rows = [.. Enumerable.Range(0, boxes.Max(box => box.Row) + 1).Select(row => byRow[row].ToArray())];
        _neighbours = new(boxes.Length, [.. distinct, .. distinct.Select(edge => (edge.To, edge.From))]);
        _compared = [.. distinct.Where((_, i) => i % (1 + distinct.Length / MostCompared) == 0)];
        Untangle();
        Width = Math.Max(width, _x.Zip(boxes, (x, box) => x + box.Width / 2).Max());

        (Y, RowY) = (new double[boxes.Length], new double[_rows.Length]);
        foreach ((int row, int[] members) in _rows.Index().Reverse())
        {
            double tier = members.Select(box => boxes[box].Height).DefaultIfEmpty(0).Max();
            int tiers = members.Select(box => _tiers[box] + 1).DefaultIfEmpty(1).Max();
            double height = Math.Max(tiers * tier, pitch);
            RowY[row] = Height + height / 2;
            Array.ForEach(members, box => Y[box] = RowY[row] + (_tiers[box] - (tiers - 1) / 2.0) * tier);
            Height += height;
        }
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>The middle of each box, from the left.</summary>
    public IReadOnlyList<double> X => _x;

    /// <summary>The middle of each box, from the top.</summary>
    public double[] Y { get; }

    /// <summary>The middle of each row.</summary>
    public double[] RowY { get; }

    /// <summary>A disc in the middle of a box, or so far in from its left end, where the layout starts at a corner.</summary>
    public Disc DiscOf(int box, double radius, (double X, double Y) corner, double? inset) =>
        new(
            new(
                (float)(corner.X + _x[box] - (_boxes[box].Width / 2 - radius - inset ?? 0)),
                (float)(corner.Y + Y[box])
            ),
            radius
        );

    /// <summary>The pairs of lines that cross, among a few hundred at most.</summary>
    public int Crossings()
    {
        int crossings = 0;
        for (int i = 0; i < _compared.Length; i++)
        {
            (int a, int b) = _compared[i];
            foreach ((int c, int d) in _compared.AsSpan(0, i))
            {
                crossings += Side(a, b, c) * Side(a, b, d) < 0 && Side(c, d, a) * Side(c, d, b) < 0 ? 1 : 0;
            }
        }

        return crossings;

        double Side(int from, int to, int other) =>
            (_x[to] - _x[from]) * (_boxes[other].Row - _boxes[from].Row)
            - (_x[other] - _x[from]) * (_boxes[to].Row - _boxes[from].Row);
    }

    private void Untangle()
    {
        (int Crossings, double[] X) best = (int.MaxValue, _x);
        RandomStream random = new(0, StreamPurpose.Web);
        for (int start = 0; start < (_compared.Length <= MostImproved ? 8 : 2) && best.Crossings > 0; start++)
        {
            Array.ForEach(_rows, row => Place(row, _ => Width * random.NextUniform()));
            for (int sweep = 0; sweep < 9; sweep++)
            {
                Sweep(sweep);
                if (sweep % 3 == 2 && Crossings() is var crossings && crossings <= best.Crossings)
                {
                    best = (crossings, [.. _x]);
                }
            }
        }

        _x = best.X;
        Array.ForEach(_rows, row => Place(row, box => _x[box]));
        for (int pass = 0; pass < 4 && _compared.Length <= MostImproved && SwapNeighbours(); pass++) { }

        double shift = (Width - _x.Max() - _x.Min()) / 2;
        (double left, double right) = (
            _x.Zip(_boxes, (x, box) => x - box.Width / 2).Min(),
            _x.Zip(_boxes, (x, box) => x + box.Width / 2).Max()
        );
        _x = [.. _x.Select(x => x + Math.Max(Math.Min(shift, Width - right), -left))];
    }

    /// <summary>Looks down, then up, and then both ways.</summary>
    private void Sweep(int sweep)
    {
        int looking = sweep % 3 == 2 ? 0 : 2 * (sweep % 3) - 1;
        foreach (int[] row in looking > 0 ? _rows.Reverse() : _rows)
        {
            Place(row, box =>
                _neighbours[box]
                    .Where(other => looking == 0 || Math.Sign(_boxes[other].Row - _boxes[box].Row) == looking)
                    .Average(other => (double?)_x[other])
                ?? _x[box]
            );
        }
    }

    private bool SwapNeighbours()
    {
        (int fewest, bool hasImproved) = (Crossings(), false);
        foreach (int[] row in _rows)
        {
            for (int i = 1; i < row.Length && fewest > 0; i++)
            {
                (double[] before, int left, int right) = ([.. _x], row[i - 1], row[i]);
                double[] swapped = [.. before];
                (swapped[left], swapped[right]) = (before[right], before[left]);
                Place(row, box => swapped[box]);
                if (Crossings() is var crossings && crossings < fewest)
                {
                    (fewest, hasImproved) = (crossings, true);
                }
                else
                {
                    Place(row, box => before[box]);
                }
            }
        }

        return hasImproved;
    }

    /// <summary>Puts a row in the order of where its boxes would like to be, and as near there as they fit.</summary>
    private void Place(int[] row, Func<int, double> wishOf)
    {
        (int Box, double Wish)[] wishes = [.. row.Select(box => (box, wishOf(box))).OrderBy(one => one.Item2)];
        double needed = row.Sum(box => _boxes[box].Width);
        int tiers = needed <= Width ? 1 : (int)Math.Ceiling(1.1 * needed / Width);
        foreach ((int i, (int box, _)) in wishes.Index())
        {
            (row[i], _tiers[box]) = (box, i % tiers);
        }

        foreach (IGrouping<int, (int Box, double Wish)> tier in wishes.GroupBy(one => _tiers[one.Box]))
        {
            Pack([.. tier]);
        }
    }

    /// <summary>Least squares in a given order: boxes that would overlap join into blocks, which move as one.</summary>
    private void Pack((int Box, double Wish)[] tier)
    {
        double spare = Math.Clamp(0.9 * (Width - tier.Sum(one => _boxes[one.Box].Width)) / tier.Length, 0, MostSpare);
        double[] offsets = new double[tier.Length];
        Stack<(double Sum, int Count)> blocks = [];
        double length = 0;
        foreach ((int i, (int box, double wish)) in tier.Index())
        {
            offsets[i] = length + (_boxes[box].Width + spare) / 2;
            length += _boxes[box].Width + spare;
            (double sum, int count) = (wish - offsets[i], 1);
            while (blocks.TryPeek(out (double Sum, int Count) last) && last.Sum / last.Count > sum / count)
            {
                (sum, count) = (sum + last.Sum, count + blocks.Pop().Count);
            }

            blocks.Push((sum, count));
        }

        IEnumerable<double> shifts = blocks
            .Reverse()
            .SelectMany(block => Enumerable.Repeat(block.Sum / block.Count, block.Count));
        foreach ((int i, double shift) in shifts.Index())
        {
            _x[tier[i].Box] = offsets[i] + Math.Clamp(shift, 0, Math.Max(Width - length, 0));
        }
    }
}
