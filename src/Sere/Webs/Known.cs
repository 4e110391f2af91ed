namespace Sere.Webs;

/// <summary>A value, or the reason why there is none. A list that is undefined only in places has both.</summary>
internal readonly record struct Known<T>(T? Value, string? Reason)
{
    public static implicit operator Known<T>(T value) => new(value, null);

    public static implicit operator Known<T>(Undefined undefined) => new(default, undefined.Reason);

    /// <summary>A function of the value, undefined wherever the value is.</summary>
    public Known<TResult> Select<TResult>(Func<T, TResult> function) =>
        Reason is null ? function(Value!) : new Undefined(Reason);

    public Known<TResult> Then<TResult>(Func<T, Known<TResult>> function) =>
        Reason is null ? function(Value!) : new Undefined(Reason);
}

/// <summary>The absence of a value.</summary>
/// <param name="Reason">A clause that can follow "undefined:".</param>
internal readonly record struct Undefined(string Reason);
