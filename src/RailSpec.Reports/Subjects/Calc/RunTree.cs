namespace RailSpec.Reports;

/// <summary>Where each value of a run stands: inside which use or list, and in what order it was computed.</summary>
internal sealed class RunTree
{
    private readonly Dictionary<string, Place> _places = [];
    private readonly ILookup<string, TraceLimit> _limits;

    public RunTree(Trace trace)
    {
        _limits = trace.Limits.ToLookup(limit => limit.Info.Name);
        Add(trace.Inputs, []);
        Add(trace.Steps, []);
    }

    /// <summary>A formula may read a copy of a value, under the name that an <c>each</c> gives it. This is the value itself.</summary>
    public TraceValue? Find(string name) => PlaceOf(name)?.Value;

    public TraceValue? Parent(TraceValue value) => Enclosing(value) is [.., var parent] ? parent : null;

    /// <summary>The uses and lists round a value, outermost first.</summary>
    public TraceValue[] Enclosing(TraceValue value) => PlaceOf(value.Name)?.Enclosing ?? [];

    /// <summary>The use whose check has this line; null for the check that was run.</summary>
    public TraceValue? OwnerOf(string line) => DottedNames.Owner(line) is { } owner ? Find(owner) : null;

    /// <summary>The limits that have this name in their own check.</summary>
    public IEnumerable<TraceLimit> LimitsCalled(string name) => _limits[name];

    /// <summary>A use or a list comes after all that is inside it.</summary>
    public int Order(TraceValue value) => PlaceOf(value.Name)?.Order ?? value.Items.Select(Order).DefaultIfEmpty(-1).Max();

    private Place? PlaceOf(string name) => _places.TryGetValue(name, out var place) ? place : null;

    private void Add(IReadOnlyList<TraceValue> values, TraceValue[] enclosing)
    {
        foreach (var value in values)
        {
            if (value.Children.Count + value.Items.Count > 0)
            {
                TraceValue[] inside = [.. enclosing, value];
                Add(value.Children, inside);
                Add(value.Items, inside);
            }

            _places[value.Name] = new(value, enclosing, _places.Count);
        }
    }

    private sealed record Place(TraceValue Value, TraceValue[] Enclosing, int Order);
}
