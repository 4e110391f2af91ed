using System.Reflection;

namespace Sere.Parameters;

/// <summary>The parameters that a record declares with <see cref="ParameterAttribute"/>.</summary>
internal static class ParameterSet
{
    /// <summary>The parameters in order of declaration.</summary>
    public static IReadOnlyList<Parameter> Of<T>() => Declared<T>.All;

    /// <summary>
    /// Builds a record from text by parameter; where the text is null, the default stands. A record that is given is
    /// changed.
    /// </summary>
    public static T Parse<T>(Func<Parameter, string?> textOf, T? record = null)
        where T : class, new()
    {
        record ??= new();
        foreach (Parameter parameter in Of<T>())
        {
            if (textOf(parameter) is string text)
            {
                parameter.Assign(record, text);
            }
        }

        return record;
    }

    /// <summary>Returns the record, or the defaults for null, once every value is known to be in range.</summary>
    public static T Validated<T>(T? record)
        where T : class, new()
    {
        record ??= new T();
        foreach (Parameter parameter in Of<T>())
        {
            parameter.Validate(record);
        }

        return record;
    }

    private static class Declared<T>
    {
        public static readonly Parameter[] All =
        [
            .. from property in typeof(T).GetProperties()
            let definition = property.GetCustomAttribute<ParameterAttribute>()
            where definition is not null
            orderby property.MetadataToken
            select new Parameter(property, definition, Activator.CreateInstance<T>()!),
        ];
    }
}
