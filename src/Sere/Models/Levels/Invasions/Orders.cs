namespace Sere.Models.Levels;

/// <summary>
/// The order of a Taylor term, as a type. The compiler then writes the recurrence out for each order, without loops.
/// </summary>
internal interface IOrder
{
    static abstract int Value { get; }
}

internal struct Order0 : IOrder
{
    public static int Value => 0;
}

internal struct Order1 : IOrder
{
    public static int Value => 1;
}

internal struct Order2 : IOrder
{
    public static int Value => 2;
}

internal struct Order3 : IOrder
{
    public static int Value => 3;
}

internal struct Order4 : IOrder
{
    public static int Value => 4;
}

internal struct Order5 : IOrder
{
    public static int Value => 5;
}

internal struct Order6 : IOrder
{
    public static int Value => 6;
}

internal struct Order7 : IOrder
{
    public static int Value => 7;
}
