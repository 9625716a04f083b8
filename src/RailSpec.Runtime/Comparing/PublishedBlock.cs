using RailSpec.Evaluation;

namespace RailSpec;

/// <summary>A worked case or a table, with what its source printed.</summary>
public sealed class PublishedBlock(SpecInfo spec, string name, string title, Citation cite, Func<PublishedCell[]> cells)
{
    private readonly Lazy<PublishedCell[]> _cells = new(cells);
    private IReadOnlyList<ComparedValue>? _regenerated;

    public SpecInfo Spec { get; } = spec;

    /// <summary>A table's name, or for a worked case its check and its number among that check's cases: <c>glass_wind#1</c>.</summary>
    public string Name { get; } = name;

    public string Id => $"{Spec.Id}.{Name}";

    public string Title { get; } = title;

    public Citation Cite { get; } = cite;

    public string? About { get; init; }

    public bool IsTable => Rows.Count > 0;

    /// <summary>The inputs that all cells share, as the spec writes them.</summary>
    public IReadOnlyList<(string Name, string Value)> Given { get; init; } = [];

    /// <summary>The input that varies down the rows, when it is just one.</summary>
    public string? RowAxis { get; init; }

    public string? ColumnAxis { get; init; }

    public IReadOnlyList<string> Rows { get; init; } = [];

    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>With two levels of heading, the upper one of each column. A label in <see cref="Columns"/> then starts with it.</summary>
    public IReadOnlyList<string> ColumnGroups { get; init; } = [];

    /// <summary>The cells of a table row by row, or the values of a worked case.</summary>
    public IReadOnlyList<PublishedCell> Cells => _cells.Value;

    /// <summary>Recomputes every cell, printed or not, and compares those that are printed.</summary>
    public IReadOnlyList<ComparedValue> Regenerate() => _regenerated ??= Compared();

    // Each allowable runs its check some thousand times, so they are solved side by side.
    private IReadOnlyList<ComparedValue> Compared() =>
        Cells.All(cell => cell.Seeks is null)
            ? [.. Cells.Select(new BlockComparer(this).Compare)]
            : [.. Cells.AsParallel().AsOrdered().Select((cell, i) => new BlockComparer(this).Compare(cell, i))];
}

/// <summary>A check with the inputs that a source ran it on.</summary>
/// <param name="check">The check.</param>
/// <param name="given">The inputs of the block, the row and the column; a later one replaces an earlier.</param>
public sealed class PublishedRun(CheckInfo check, params (string Name, string Value)[][] given)
{
    public CheckInfo Check { get; } = check;

    public IReadOnlyList<(string Name, string Value)> Given => field ??= Merged();

    /// <summary>The judgement lines that it sets aside.</summary>
    public IReadOnlyList<Acceptance> Accepted { get; init; } = [];

    /// <summary>Why the check refuses these inputs, or null when it does not.</summary>
    public string? Refusal => Check.Assess(Check.ReadInputs(Given)).Refusal;

    internal CheckInfo Accepting => field ??= Accepted.Count == 0 ? Check : Check.Accepting(Accepted);

    /// <summary>The run in full, or null when the check refuses these inputs.</summary>
    /// <exception cref="CheckRefusedException">It is the run of an allowable, and lacks the input that is sought.</exception>
    public Trace? Trace() => Check.ReadInputs(Given) is var inputs && Check.Judge(inputs) is not null ? Accepting.Run(inputs) : null;

    // Plain loops: a query over tuples is not compiled ahead of time, and a verification comes through here thousands of times.
    private (string Name, string Value)[] Merged()
    {
        var (merged, count) = (new (string Name, string Value)[Check.Inputs.Count], 0);
        foreach (var part in given)
        {
            foreach (var input in part)
            {
                var at = 0;
                while (at < count && merged[at].Name != input.Name)
                {
                    at++;
                }

                if (Check.PositionOf(input.Name) is (true, _))
                {
                    (merged[at], count) = (input, Math.Max(count, at + 1));
                }
            }
        }

        return merged[..count];
    }
}

/// <summary>One value of a block.</summary>
/// <param name="Run">What computes it.</param>
/// <param name="Show">The dotted name of the value, or null for the verdict.</param>
/// <param name="Printed">The digits as printed, or null where the source prints nothing.</param>
public sealed record PublishedCell(PublishedRun Run, string? Show, string? Printed)
{
    public string Name => Show ?? "verdict";

    /// <summary>For an allowable, which end is sought. <see cref="Show"/> then names the input, which the run does not give.</summary>
    public Extreme? Seeks { get; init; }

    /// <summary>The step to which an allowable is rounded, as the spec writes it.</summary>
    public string? Multiple { get; init; }

    /// <summary>The unit of a print that names none, when it is not the step's.</summary>
    public string? Unit { get; init; }

    public Rounded Rounded { get; init; }

    public Citation? Cite { get; init; }

    /// <summary>The errata named on the block, row, column or value.</summary>
    public IReadOnlyList<string> Errata { get; init; } = [];

    /// <summary>The recipes of those errata, compiled.</summary>
    public Recipe? Recipe { get; init; }

    /// <summary>Those of them that list this value under <c>covers</c>.</summary>
    public IReadOnlyList<string> CoveredBy { get; init; } = [];

    /// <summary>Whether a recipe merely sets this value to a constant, which proves nothing.</summary>
    public bool Pinned { get; init; }
}

/// <summary>A check with the <c>as_printed</c> of some errata applied.</summary>
/// <param name="Runner">Runs it with all of them.</param>
/// <param name="Parts">Each erratum with the check as it runs without it, to tell which ones move a value. Null for a lone erratum.</param>
public sealed record Recipe(Runner Runner, IReadOnlyList<(string Erratum, Runner? Without)> Parts);
