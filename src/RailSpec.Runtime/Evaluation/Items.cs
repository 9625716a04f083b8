using System.ComponentModel;

namespace RailSpec.Evaluation;

/// <summary>The items of an <c>each</c>: which one is being worked, and which case applied to every one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Items
{
    private readonly double[]? _list;
    private readonly int[] _cases;
    private Sides[]? _sides;

    /// <summary>One item for each row of data.</summary>
    public Items(int rows) => _cases = new int[rows];

    public Items(double[] list)
        : this(list.Length) => _list = list;

    public int Count => _cases.Length;

    /// <summary>The offset of the current item. It stays there when a run stops.</summary>
    public int At { get; set; }

    /// <summary>The current row, or item of the list.</summary>
    public double Item => _list?[At] ?? At;

    /// <summary>The case of the current item, from 1, or 0 when it was skipped.</summary>
    public ref int Case => ref _cases[At];

    public ref Sides Sides => ref (_sides ??= new Sides[Count])[At];

    /// <summary>A list whose items stay NA until they are worked.</summary>
    public double[] NewList()
    {
        var list = new double[Count];
        Array.Fill(list, double.NaN);
        return list;
    }

    /// <summary>A value from every item, or null when an item that ran has none, since NA would let that item drop out.</summary>
    public double[]? Whole(double[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (_cases[i] != 0 && double.IsNaN(values[i]))
            {
                return null;
            }
        }

        return values;
    }

    /// <summary>Turns the corrected run to the same item as this one, for a recipe that reads it.</summary>
    public bool Align(Items? stated)
    {
        if (stated?.Count != Count)
        {
            return false;
        }

        stated.At = At;
        return true;
    }

    /// <summary>The state of a step that is a formula.</summary>
    public static StepState Capture(Items? items, double[]? list) =>
        Capture(items, list, i => new(list?[i] ?? double.NaN) { Sides = items?._sides?[i] });

    /// <summary>The state of a step that is a use, from the frames of each check that it may run.</summary>
    public static StepState CaptureUses(Items? items, params Frame?[]?[] frames) =>
        Capture(items, Value.Missing, i =>
            StepState.Use(1, frames.Select(ofCheck => ofCheck?[i]).FirstOrDefault(frame => frame is not null))
        );

    internal int CaseOf(int item) => _cases[item];

    private static StepState Capture(Items? items, Value value, Func<int, StepState> stateOf) =>
        items is null
            ? new(Value.Missing, 0)
            : new(value)
            {
                Items = [.. items._cases.Select((@case, i) => new ItemState(stateOf(i) with { Case = @case }, IsOpen: i == items.At))],
            };
}

/// <summary>A check's <c>Capture</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate Frame Capturer<TValues>(ref TValues values);

/// <summary>The values of a used check for every item of an <c>each</c>.</summary>
/// <param name="items">The items.</param>
/// <param name="cases">The cases in which this check is the one that runs.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ItemValues<TValues>(Items items, params int[] cases)
    where TValues : struct
{
    private readonly TValues[] _values = new TValues[items.Count];

    public ref TValues Current => ref _values[items.At];

    public Frame?[] Capture(Capturer<TValues> capture) => [.. _values.Select((values, i) => Ran(i) ? capture(ref values) : null)];

    /// <summary>For a step that runs this check for every item.</summary>
    public IReadOnlyList<TResult> Results<TResult>(Func<TValues, TResult> convert) => [.. _values.Select(convert)];

    /// <summary>Null for each item that did not run this check.</summary>
    public IReadOnlyList<TResult?> ResultsOrNull<TResult>(Func<TValues, TResult> convert)
        where TResult : struct => [.. _values.Select((values, i) => Ran(i) ? convert(values) : default(TResult?))];

    private bool Ran(int item) => cases.Contains(items.CaseOf(item));
}
