using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>
/// The spec that is being compiled and those that it uses. It binds only what is asked for, and keeps only the problems
/// of its own spec, since each of the others reports its own.
/// </summary>
internal sealed class SpecSet : ISpecLookup
{
    private readonly SpecUnit _unit;
    private readonly Dictionary<string, SpecModel> _specs = [];
    private readonly Dictionary<(SpecModel, string), DataModel> _data = [];
    private readonly Dictionary<(SpecModel, string), CheckModel> _checks = [];

    // The checks being bound, each with the place that asked for it.
    private readonly List<(SpecModel Spec, string Name, SpecModel From, Place Place)> _open = [];

    public SpecSet(SpecUnit unit)
    {
        _unit = unit;
        Own = _specs[unit.Own.Id] = new(unit.Own.Id, unit.Own.TypeName, SpecMerger.Merge(unit.Own.Files, Reporter));
    }

    public Reporter Reporter { get; } = new();

    public SpecModel Own { get; }

    public INameListener? Listener { get; set; }

    public IEnumerable<string> Ids => _unit.AllIds;

    /// <summary>The other specs that have been read so far.</summary>
    public IEnumerable<string> UsedIds => _specs.Keys.Where(id => id != Own.Id).OrderBy(id => id, StringComparer.Ordinal);

    public string? IdOf(string name) => Ids.FirstOrDefault(id => SpecFile.InFormulas(id) == SpecFile.InFormulas(name));

    /// <summary>The check that a key of the own spec names. Null after an error, also one inside that check.</summary>
    public CheckModel? ValidCheck(string fullName, Place place, Reporter reporter) =>
        Check(Own, fullName, place, reporter) is { Failed: false } check ? check : null;

    /// <summary>Finds <c>name</c> or <c>spec.name</c>. Null after an error.</summary>
    public DataModel? Data(SpecModel from, string fullName, Place place, Reporter reporter)
    {
        if (Find("data", from, fullName, place, reporter) is not var (spec, entry))
        {
            return null;
        }

        if (!_data.TryGetValue((spec, entry.Key), out var data))
        {
            var binder = new DataBinder(this, spec, entry, ReporterOf(spec));
            data = _data[(spec, entry.Key)] = binder.Data;
            binder.BindCells();
        }

        reporter.FailIf(data.Failed);
        return data;
    }

    /// <summary>Finds <c>name</c> or <c>spec.name</c>. Null after an error; a check that has errors of its own is returned as failed.</summary>
    public CheckModel? Check(SpecModel from, string fullName, Place place, Reporter reporter)
    {
        if (Find("check", from, fullName, place, reporter) is not var (spec, entry))
        {
            return null;
        }

        if (!_checks.TryGetValue((spec, entry.Key), out var check))
        {
            _open.Add((spec, entry.Key, from, place));
            if (CanOpen())
            {
                check = new CheckBinder(this, spec, entry, ReporterOf(spec)).Bind();
                _checks[(spec, entry.Key)] = check;
            }

            _open.RemoveAt(_open.Count - 1);
        }

        if (check is { Failed: true } && from == Own && _unit.Used.Any(used => used.Id == spec.Id && used.IsCompiled))
        {
            reporter.Error(
                Rule.UnsupportedFormat,
                place,
                $"{check.Id} comes from a library that this RailSpec cannot read. Use the same version of both."
            );
        }

        reporter.FailIf(check?.Failed ?? true);
        return check;
    }

    private bool CanOpen()
    {
        var last = _open[_open.Count - 1];
        var first = _open.FindIndex(open => open.Spec == last.Spec && open.Name == last.Name);
        var isCycle = first < _open.Count - 1;
        if (!isCycle && _open.Count <= Limits.UseDepth + 1)
        {
            return true;
        }

        if (_open.Skip(isCycle ? first + 1 : 0).Where(open => open.From == Own).ToList() is [.., var own])
        {
            var cycle = Ordering.Describe(
                _open.Skip(first).Take(_open.Count - 1 - first).Select(open => $"{open.Spec.Id}.{open.Name}").DefaultIfEmpty("")
            );
            Reporter.Error(
                isCycle ? Rule.Circular : Rule.LimitExceeded,
                own.Place,
                isCycle ? $"A check cannot use itself: {cycle}." : CheckBinder.TooDeep
            );
        }

        return false;
    }

    private Reporter ReporterOf(SpecModel spec) => spec == Own ? Reporter.ForPart() : new();

    private (SpecModel Spec, Entry Entry)? Find(string section, SpecModel from, string fullName, Place place, Reporter reporter)
    {
        var dot = fullName.IndexOf('.');
        var (id, name) = dot < 0 ? (from.Id, fullName) : (fullName.Substring(0, dot), fullName.Substring(dot + 1));
        if (Spec(id) is not { } spec)
        {
            reporter.Fail();
            if (!_unit.HasNamelessFile)
            {
                reporter.Error(Rule.UnknownName, place, $"There is no spec '{id}'.{Spelling.SuggestOrList(id, Ids)}");
            }

            return null;
        }

        if (spec.Root.Table(section)?.Find(name) is { } entry)
        {
            Listener?.Part(place, spec, section, name);
            return (spec, entry);
        }

        ReportMissing(spec, section, name, spec.Names(section), place, reporter);
        return null;
    }

    /// <summary>Fails for a name that a section lacks, and says so unless it may stand in a part that could not be read.</summary>
    public static void ReportMissing(SpecModel spec, string section, string name, IEnumerable<string> known, Place place, Reporter reporter)
    {
        reporter.Fail();
        if (!spec.MayHaveMore(section))
        {
            reporter.Error(Rule.UnknownName, place, $"'{spec.Id}' has no {section} '{name}'.{Spelling.SuggestOrList(name, known)}");
        }
    }

    public SpecModel? Spec(string id)
    {
        if (!_specs.TryGetValue(id, out var spec) && _unit.Used.FirstOrDefault(used => used.Id == id) is { } sources)
        {
            spec = new(id, sources.TypeName, SpecMerger.Merge(sources.Files, new())) { IsCompiled = sources.IsCompiled };
            _specs.Add(id, spec);
        }

        return spec;
    }
}
