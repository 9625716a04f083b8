namespace RailSpec.Reports.Schedules;

/// <summary>The headers of one table, matched to the inputs of a check.</summary>
internal sealed class TableHeader
{
    private readonly InputColumn?[] _byIndex;

    /// <param name="names">The check's inputs.</param>
    /// <param name="texts">The cells of the header row.</param>
    /// <param name="givenElsewhere">The inputs that the command gives.</param>
    /// <param name="delimiter">Null in a workbook.</param>
    public TableHeader(InputNames names, IReadOnlyList<string> texts, IReadOnlyList<string> givenElsewhere, char? delimiter)
    {
        (Texts, Earlier, _byIndex) = (texts, EarlierResults.In(texts), new InputColumn?[texts.Count]);
        var marks =
            delimiter == ',' ? DecimalMarks.Point
            : delimiter is null && Earlier is not null ? DecimalMarks.PointOrDoubtfulComma
            : DecimalMarks.Either;
        var extras = new List<string>();
        foreach (var (index, header) in texts.Index().Where(cell => cell.Item.Length > 0 && !IsEarlierResult(cell.Index)))
        {
            if (names.Named(header) is not [var input, ..] named)
            {
                extras.Add(header);
                continue;
            }

            var unit = InputNames.Split(header).Unit;
            var problem = ProblemOf(named, unit, givenElsewhere);
            if (problem is not null)
            {
                Problems.Add($"The header '{header}' {problem}");
            }

            Columns.Add(new(index, header, input, problem is null ? unit : null, marks) { Position = names.Check.IndexOf(input) });
            _byIndex[index] = Columns[^1];
        }

        AddProblemsOfInputsLeft(names.Check, extras, givenElsewhere);
    }

    public IReadOnlyList<string> Texts { get; }

    /// <summary>A column for each header that is an input.</summary>
    public List<InputColumn> Columns { get; } = [];

    /// <summary>Every reason why the headers cannot be trusted.</summary>
    public List<string> Problems { get; } = [];

    /// <summary>The columns that an earlier run wrote, when the table is its result.</summary>
    public EarlierResults? Earlier { get; }

    public bool IsSound => Problems.Count == 0;

    public InputColumn? ColumnAt(int index) => index < _byIndex.Length ? _byIndex[index] : null;

    public bool HasColumnFor(InputInfo input) => Columns.Exists(column => column.Input == input);

    /// <summary>Whether an earlier run wrote this column.</summary>
    public bool IsEarlierResult(int index) => Earlier is not null && Earlier.Has(index);

    /// <summary>Whether an earlier run took this row for a run.</summary>
    public bool HasEarlierVerdictIn(SourceRow row) => Earlier is not null && Earlier.HasVerdictIn(row);

    public bool Heads(int index) => index < Texts.Count && Texts[index].Length > 0;

    /// <summary>Whether anything at all stands under an input.</summary>
    public bool IsFilledIn(SourceRow row)
    {
        foreach (var column in Columns)
        {
            if (!row[column.Index].IsBlank)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether something stands under an input that the input can take.</summary>
    public bool HasValueIn(SourceRow row) => Columns.Exists(column => CellValues.Suits(column.Input, row[column.Index]));

    /// <summary>Whether a row, moved by some columns, gives every required input and nothing that an input could not take.</summary>
    public bool IsMetBy(SourceRow row, int shift = 0) =>
        Columns.Exists(column => !row[column.Index + shift].IsBlank)
        && Columns.TrueForAll(column =>
            row[column.Index + shift] is var cell
            && (CellValues.Suits(column.Input, cell) || (!column.Input.Required && CellValues.IsLeftOut(cell)))
        );

    private static string? UnitProblem(InputInfo input, string? unit)
    {
        try
        {
            return unit is null || input.Shape.IsChoiceOrBool() || Unit.Parse(unit).Dimension == input.Shape.Unit.Dimension
                ? null
                : $"is in {unit}, but '{input.Name}' is {input.Shape.Unit.Dimension.Describe()}.";
        }
        catch (NotationException error)
        {
            return $"has no unit in its brackets: {error.Message}";
        }
    }

    private string? ProblemOf(IReadOnlyList<InputInfo> named, string? unit, IReadOnlyList<string> givenElsewhere) =>
        named[0] switch
        {
            _ when named.Count > 1 =>
                $"could be {string.Join(" or ", named.Select(input => $"'{input.Name}'"))}. Write it in the right letter case.",
            var input when HasColumnFor(input) => $"gives '{input.Name}' a second time. Tables go one under another, not side by side.",
            var input when givenElsewhere.Contains(input.Name) => $"gives '{input.Name}', which the command gives too.",
            var input => UnitProblem(input, unit),
        };

    private void AddProblemsOfInputsLeft(CheckInfo check, List<string> extras, IReadOnlyList<string> givenElsewhere)
    {
        var unset = check.Inputs.Where(input => !HasColumnFor(input)).ToList();
        foreach (var header in extras)
        {
            if (InputNames.Nearly(header, unset, givenElsewhere) is { } meant)
            {
                Problems.Add(
                    $"The header '{header}' nearly matches the input '{meant.Name}'. Write '{meant.Name}', or rename the column if it is something else."
                );
                unset.Remove(meant);
            }
        }

        Problems.AddRange(
            unset
                .Where(input => input.Required && !givenElsewhere.Contains(input.Name))
                .Select(input =>
                    $"No column gives '{input.Name}', which is required: {input.Accepts}. Add one, or give {input.Name}=… in the command."
                )
        );
    }
}
