using RailSpec.Compiler;
using RailSpec.Jobs;

namespace RailSpec.LanguageServer;

/// <summary>What a run of some files found, by path.</summary>
/// <param name="Of">The texts that were compiled.</param>
/// <param name="Catalogue">Their specs and the shipped ones. Null when they do not compile.</param>
/// <param name="Findings">Where the recomputation and the print part.</param>
/// <param name="Hints">The value of each step.</param>
internal sealed record RunResults(
    IReadOnlySet<TomlText> Of,
    Catalogue? Catalogue,
    ILookup<string, Diagnostic> Findings,
    ILookup<string, InlayHint> Hints
);

/// <summary>Compiles and runs specs, since generated code is the only evaluator. It keeps the compiler warm, and serves one run at a time.</summary>
internal sealed class SpecRunner(Shipped shipped)
{
    private const string Mismatch = "mismatch";

    private SpecCompiler? _compiler;

    /// <summary>Takes what is needed from the binder, and gives the slow rest to do elsewhere. Null when there is nothing sound to run.</summary>
    public Func<RunResults>? Prepare(FileView file)
    {
        var (texts, spec) = (file.TextsToRun, file.Bound.Spec);
        var isSound = texts.All(text => text.Read.Problems.Count == 0 && file.Project.Bind(text.Read.File.Id).Problems.Count == 0);
        if (texts.Count == 0 || (!isSound && !file.Text.IsJob) || file.Project.Library.Holds(file.Text.Path))
        {
            return null;
        }

        return () =>
        {
            var catalogue = isSound ? Compile(texts) : null;
            var compiled = catalogue?.Specs.FirstOrDefault(known => known.Id == spec?.Spec.Id);
            var own = texts.Where(text => text.Read.File.Id == compiled?.Id).ToList();
            return new(
                texts,
                catalogue,
                (compiled is null || spec is null ? [] : Findings(compiled, spec, own)).ToLookup(
                    found => found.Path,
                    found => found.Diagnostic
                ),
                (compiled is null ? [] : own.SelectMany(text => Hints(compiled, text).Select(hint => (text.Path, Hint: hint)))).ToLookup(
                    found => found.Path,
                    found => found.Hint
                )
            );
        };
    }

    /// <summary>As 'railspec job' finds them. With specs of its own, they wait until those are compiled.</summary>
    public IEnumerable<Diagnostic> ProblemsOfJob(FileView file, RunResults? results)
    {
        var catalogue = file.TextsToRun.Count == 0 ? shipped.Catalogue : results?.Catalogue;
        return from problem in catalogue is null ? [] : new JobFile(file.Text.Path, file.Text.Text).Run(catalogue).Problems
               select new Diagnostic(file.Text.RangeOf(problem.Span.Start.Value, problem.Span.End.Value), problem.Id, problem.Message);
    }

    private static IEnumerable<(string Path, Diagnostic Diagnostic)> Findings(SpecInfo compiled, BoundSpec spec, List<TomlText> texts)
    {
        (string, Diagnostic) At(Place place, string message) =>
            (
                place.File.Path,
                new(
                    texts.First(text => text.Path == place.File.Path).RangeOf(place.Span.Start, place.Span.End),
                    Mismatch,
                    message,
                    Diagnostic.Warning
                )
            );

        var verification = new Verification(compiled);
        var mismatches =
            from value in verification.Values
            where value.Status == ComparisonStatus.Mismatch
            from place in spec
                .Blocks.Where(block => block.Name == value.Block.Name)
                .Select(block => block.Cells[value.Position].PrintedAt)
                .OfType<Place>()
            select At(
                place,
                $"{value.Cell.Name} is printed as {value.PrintedText}, but {(value.Computed is { } computed ? $"comes to {computed}" : $"has no value: {value.Refusal?.TrimEnd('.')}")}{(value.AsPrinted is { } recipe ? $", and to {recipe} with its errata" : "")}."
            );
        var idle =
            from account in verification.Errata
            where account.IsIdle
            from erratum in spec.Errata
            where erratum.Name == account.Erratum.Name
            select At(erratum.Node.Place, "This erratum explains no printed value and affects no result.");
        return mismatches.Concat(idle);
    }

    private static IEnumerable<InlayHint> Hints(SpecInfo compiled, TomlText text)
    {
        var steps = text
            .Tokens.Where(token => token is { Kind: TokenKind.Key, Path: ["check", _, "steps", _] })
            .DistinctBy(key => (key.Path[1], key.Path[3]));
        var runs = compiled
            .Cases.Select(worked => (worked.Title, worked.Run))
            .Concat(
                compiled.Published.SelectMany(block =>
                    block.Cells.Where(cell => cell.Seeks is null).Select(cell => (block.Title, cell.Run))
                )
            );
        return from keys in steps.GroupBy(key => key.Path[1])
               let first = runs.FirstOrDefault(worked => worked.Run.Check == compiled.FindCheck(keys.Key))
               from step in first.Run?.Trace()?.Steps ?? []
               from key in keys
               where key.Path[3] == step.LocalName && step.Role != TraceRole.Use
               let statement = text.Statements.Last(one => one.Start <= key.Start)
               select new InlayHint(
                   text.Lines.PositionOf(Math.Min(statement.End, text.Lines.EndOfLine(key.End))),
                   step.Absence is null ? $"= {step}" : "does not apply",
                   $"{step.LocalName}, in the case “{first.Title}”"
               );
    }

    private Catalogue? Compile(IEnumerable<TomlText> texts)
    {
        try
        {
            var own = CalcAssembly.Load(
                (_compiler ??= new(shipped.Assembly)).Compile(texts.Select(text => new SpecText(text.Path, text.Text)))
            );
            return own.Over(shipped.Catalogue);
        }
        catch (BrokenSpecException)
        {
            // A shipped spec that uses a replaced one can break, and has no file here to mark. The command line says where.
            return null;
        }
    }
}
