namespace RailSpec.LanguageServer;

/// <summary>One spec after the binder of the build: its problems, its models and what each name in it means.</summary>
internal sealed class BoundText
{
    private static readonly SpecFile Empty = Guarded.Read(new("", "spec.id = 'none'"));

    private readonly ResolvedNames _resolved = new();

    /// <param name="project">Where it lies.</param>
    /// <param name="id">Null for an empty spec, from which to look at the others.</param>
    public BoundText(Project project, string? id)
    {
        (Project, Id) = (project, id);
        Specs = SetOf(id, () => Project);
        Specs.Listener = _resolved;
        Spec = id is null ? null : SpecBinder.Bind(Specs);
        Specs.Listener = null;
        UsedIds = [.. Specs.UsedIds];
        Problems = Specs.Reporter.Problems.Distinct().OrderBy(problem => problem.Span.Start).ToLookup(problem => problem.Path);
    }

    public Project Project { get; set; }

    public string? Id { get; }

    public SpecSet Specs { get; }

    public BoundSpec? Spec { get; }

    public IReadOnlyList<string> UsedIds { get; }

    public ILookup<string, Problem> Problems { get; }

    /// <summary>Each place in its files where something is defined or named.</summary>
    public IReadOnlyList<Mention> Mentions =>
        field ??= [.. Project.TextsOf(Id ?? "").SelectMany(text => _resolved.In(text).Concat(new KeyedNames(text, this).All())).Distinct()];

    /// <summary>The problems of one file, found without binding the rest of a large spec. Null where that would gain nothing, or miss some.</summary>
    public static List<Problem>? QuickProblems(FileView file)
    {
        // Cases, sections and errata are judged by what stands in other files.
        if (
            file.SpecId is not { } id
            || file.Project.IsBound(id)
            || file.Project.TextsOf(id).Count() == 1
            || file.Text.Read.File.Root is not { } root
            || (root["case"] ?? root["section"] ?? root["erratum"]) is not null
        )
        {
            return null;
        }

        var specs = SetOf(id, () => file.Project);
        SpecBinder.BindPartsOf(specs, root);
        var found = specs.Reporter.Problems.Where(problem => problem.Path == file.Text.Path && file.Text.Read.IsInTypedText(problem));
        return [.. file.Text.Read.Problems, .. found.Distinct().OrderBy(problem => problem.Span.Start)];
    }

    /// <summary>By <c>name</c> or <c>spec.name</c>. Null when there is none.</summary>
    public CheckModel? Check(string? name) => name is null ? null : Specs.Check(Specs.Own, name.Trim(), Nowhere, new());

    public DataModel? Data(string name) => Specs.Data(Specs.Own, name, Nowhere, new());

    /// <summary>The keys of a spec's files, merged.</summary>
    public TableNode? RootOf(string id) => Specs.Spec(id)?.Root;

    private static Place Nowhere => new(Empty.Source, 0, 0);

    private static SpecSet SetOf(string? id, Func<Project> project)
    {
        SpecSources Sources(string of) =>
            new(of, of, isCompiled: false, new([]), () => [.. project().TextsOf(of).Select(text => text.Read.File)]);

        var own = id is null ? new("", "", false, new([]), () => [Empty]) : Sources(id);
        return new(
            new(
                own,
                new(project().Ids.Where(other => other != id).Select(Sources)),
                new(project().Ids),
                "",
                false,
                project().HasNamelessFile
            )
        );
    }
}
