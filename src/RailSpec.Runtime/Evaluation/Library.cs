using System.ComponentModel;

namespace RailSpec.Evaluation;

/// <summary>
/// Compiled code knows a library's rows, choices and cases by position. Each test here takes what it was compiled against,
/// and gives what has changed in the library as it is now, or null. Rows and an input's choices may be added at the end.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Library
{
    /// <summary>Why a spec must not run, or null when nothing has changed.</summary>
    public static string? Refusal(string spec, params string?[] changes) =>
        Array.Find(changes, change => change is not null) is { } first
            ? $"A library has changed since '{spec}' was compiled: {first}. Build it again against this version of the library."
            : null;

    public static string? Rows(DataInfo data, params string[] keys) =>
        data.Keys.Take(keys.Length).SequenceEqual(keys) ? null : $"the rows of {data.Id} have moved";

    /// <summary>An input or step of a dimension, with its options if it is a choice.</summary>
    public static string? Value(CheckInfo check, string name, ValueKind kind, string unit, params string[] options)
    {
        if (check.PositionOf(name) is not var (isInput, index))
        {
            return $"{check.Id} has no '{name}'";
        }

        ValueInfo value = isInput ? check.Inputs[index] : check.Steps[index];
        if (value.Shape.Kind != kind || value.Shape.Unit.Dimension != Unit.Parse(unit).Dimension)
        {
            return $"'{name}' of {check.Id} is another kind of value";
        }

        var mayGrow = isInput || value.Data is not null || kind == ValueKind.List;
        return value.Shape.Options.Take(mayGrow ? options.Length : int.MaxValue).SequenceEqual(options)
            ? null
            : $"the choices of '{name}' in {check.Id} have moved";
    }

    /// <summary>A use that is read through, with the check that each of its cases runs.</summary>
    public static string? Use(CheckInfo check, string name, bool mayBeSkipped, params string[] used)
    {
        var step = check.Steps.FirstOrDefault(known => known.Name == name);
        return step is not null && (mayBeSkipped || step.When is null) && step.Cases.Select(branch => branch.Use?.Id).SequenceEqual(used)
            ? null
            : $"the cases of '{name}' in {check.Id} have moved";
    }
}
