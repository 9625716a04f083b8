using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Emit;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Pipeline;

/// <summary>Groups files into specs and finds what each may use. A project's spec replaces a library's with the same id.</summary>
internal sealed class UnitPlanner
{
    private readonly ILookup<string, SpecFile> _own;
    private readonly Dictionary<string, List<LibraryFile>> _library;
    private readonly ValueList<string> _ids;
    private readonly Dictionary<string, List<string>> _uses;

    private UnitPlanner(IEnumerable<SpecFile> files, IEnumerable<LibraryFile> library)
    {
        // By name and text, so that the output is the same wherever the files lie.
        _own = files
            .Where(file => file.Id is not null)
            .OrderBy(file => file.Source.Name, StringComparer.Ordinal)
            .ThenBy(file => file.Source.Text, StringComparer.Ordinal)
            .ToLookup(file => file.Id ?? "");
        _library = library
            .Where(file => !_own.Contains(file.Id))
            .GroupBy(file => file.Id)
            .ToDictionary(same => same.Key, same => same.Where(file => file.TypeName == same.Last().TypeName).ToList());
        _ids = new(_own.Select(spec => spec.Key).Concat(_library.Keys).OrderBy(id => id, StringComparer.Ordinal));
        var bySpelling = _ids.ToLookup(SpecFile.InFormulas);
        _uses = _ids.ToDictionary(id => id, id => Mentions(id).SelectMany(word => bySpelling[word]).Distinct().ToList());
    }

    public static ValueList<SpecUnit> Plan(IReadOnlyList<SpecFile> files, IEnumerable<LibraryFile> library, string space) =>
        new UnitPlanner(files, library).Plan(space, files.Any(file => file.Id is null));

    private ValueList<SpecUnit> Plan(string space, bool hasNamelessFile)
    {
        var reach = _ids.ToDictionary(id => id, Reach);
        var compiled = _ids.Where(id => _own.Contains(id) || reach[id].Exists(_own.Contains)).ToList();
        var classes = new NameScope(StringComparer.OrdinalIgnoreCase, CatalogueEmitter.ClassName, "Info");
        var names = compiled.ToDictionary(id => id, id => classes.Claim(CSharp.Pascal(id), "Spec"));
        var sources = _ids.ToDictionary(id => id, id => Sources(id, names.TryGetValue(id, out var name) ? $"{space}.{name}" : null));
        return new(
            compiled.Select(id => new SpecUnit(
                sources[id],
                new(reach[id].Select(used => sources[used])),
                _ids,
                $"{names[id]}.g.cs",
                !_own.Contains(id),
                hasNamelessFile
            ))
        );
    }

    private IEnumerable<string> Mentions(string id) =>
        _own.Contains(id) ? _own[id].SelectMany(file => file.Mentions) : _library[id][0].Uses.Split(' ').Select(SpecFile.InFormulas);

    private List<string> Reach(string id)
    {
        var seen = new HashSet<string> { id };
        var waiting = new Queue<string>(seen);
        while (waiting.Count > 0)
        {
            foreach (var used in _uses[waiting.Dequeue()])
            {
                if (seen.Add(used))
                {
                    waiting.Enqueue(used);
                }
            }
        }

        return [.. seen.Where(other => other != id).OrderBy(other => other, StringComparer.Ordinal)];
    }

    private SpecSources Sources(string id, string? typeName)
    {
        if (typeName is not null && _own.Contains(id))
        {
            List<SpecFile> files = [.. _own[id]];
            return new(id, typeName, false, new(files.Select(file => file.Source)), () => files);
        }

        var carried = new ValueList<SourceFile>(_library[id].Select(file => file.Source));
        return new(id, typeName ?? _library[id][0].TypeName, typeName is null, carried, () => [.. carried.Select(Guarded.Read)]);
    }
}
