namespace RailSpec;

/// <summary>Works out the live values of a section, running each case once.</summary>
internal sealed class QuotedValues(SectionInfo section, UnitSystem units)
{
    private readonly Dictionary<string, Trace> _runs = [];

    public string Of(Quote quote) =>
        quote.From switch
        {
            { Data: { } data } => OfData(data, quote.Path) ?? throw Lacking(quote, "that cell is NA"),
            { Kind: ExhibitKind.Table } => OfTable(quote),
            _ => OfCase(Run(quote), quote.Path[0]) ?? throw Lacking(quote, "it does not apply in that case"),
        };

    // An input or step of the same name hides a word such as "ratio".
    private static string? OfCase(Trace trace, string name) =>
        name switch
        {
            _ when trace.Check.PositionOf(name) is not null => trace.Say($"{{{name}}}"),
            "verdict" => ConditionalVerdict.Word(trace.Verdict.Word(), trace.Conditional),
            "ratio" => trace.Governing?.RatioText,
            "governing" => trace.Governing is { } limit ? limit.Info.About?.TrimEnd('.') ?? limit.Name.Replace('_', ' ') : null,
            _ => trace.Say($"{{{name}}}"),
        };

    private string? OfData(DataInfo data, IReadOnlyList<string> path)
    {
        var (info, value) =
            path is [var row, var name] && data.Columns.First(column => column.Info.Name == name) is var (column, cells)
                ? (column, cells[data.Keys.ToList().IndexOf(row)])
                : data.Values.First(single => single.Info.Name == path[0]);
        var shape = units.For(info.Shape);
        return value.IsMissing ? null
            : info.Data is { } rows ? rows().TitleOf((int)value.Number)
            : shape.Format(value, shape.Unit == info.Shape.Unit ? null : NumberText.DefaultDigits);
    }

    private string OfTable(Quote quote)
    {
        var cells = section.Spec.Tables.First(table => table.Name == quote.From.Name).Regenerate();
        var cell = cells.First(value => value.Row == quote.Path[0] && value.Column == quote.Path[1]);
        return cell.In(units)?.ToString() ?? throw Lacking(quote, $"that cell has none. {cell.Refusal}");
    }

    private Trace Run(Quote quote)
    {
        if (!_runs.TryGetValue(quote.From.Name, out var trace))
        {
            var run = section.Spec.Cases.First(worked => worked.Name == quote.From.Name).Run;
            trace = run.Trace()?.In(units) ?? throw Lacking(quote, $"the check refuses that case. {run.Refusal}");
            _runs.Add(quote.From.Name, trace);
        }

        return trace;
    }

    private CheckRefusedException Lacking(Quote quote, string cause) =>
        new($"{section.File}, section '{section.Title}': {{{quote.Name}}} has no value, since {cause.TrimEnd('.', ' ')}.");
}
