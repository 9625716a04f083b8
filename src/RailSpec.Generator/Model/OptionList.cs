using System.Collections.ObjectModel;

namespace RailSpec.Generator.Model;

/// <summary>The options of a choice, each once. They are indexed, since data may have many thousands of rows.</summary>
internal sealed class OptionList(IEnumerable<string> options) : ReadOnlyCollection<string>([.. options.Distinct()])
{
    private Dictionary<string, int>? _positions;

    public int? PositionOf(string option)
    {
        _positions ??= Enumerable.Range(0, Count).ToDictionary(position => this[position]);
        return _positions.TryGetValue(option, out var found) ? found : null;
    }
}
