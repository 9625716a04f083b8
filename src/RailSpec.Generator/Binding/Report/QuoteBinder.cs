using System.Text.RegularExpressions;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Formulas;
using RailSpec.Generator.Model;

namespace RailSpec.Generator.Binding.Report;

/// <summary>Binds a live value in a section's text: a value of a case, or a cell of data or of a table.</summary>
internal sealed class QuoteBinder(SpecSet specs, NamedCases cases, ExhibitBinder exhibits, Reporter reporter)
{
    private const string Forms =
        "Write {CASE.step}, {DATA.value}, {DATA['row'].column} or {table.NAME['row']['column']}, and a brace itself twice.";

    private static readonly string[] OfEveryCase = ["verdict", "ratio", "governing"];

    private static readonly Regex Path = new(@"^(?<part>[\w-]+)(?:\.(?<part>[\w-]+)|\['(?<part>[^']*)'\]|\[(?<part>\d+)\])*\z");

    public QuoteModel? Bind(string typed, Place place)
    {
        var text = typed.Trim();
        string[] parts = [.. Path.Match(text).Groups["part"].Captures.Cast<Capture>().Select(part => part.Value)];
        var quote = parts switch
        {
            [var name, _, ..] when cases.Names.Contains(name) => OfCase(name, text.Substring(name.Length), place),
            [var name, _, ..] when specs.Own.Names("data").Contains(name) => OfData(parts, place),
            ["case", var name, _, ..] => OfCase(name, text.Substring(Math.Min(text.Length, $"case.{name}".Length)), place),
            ["table", var name, _, ..] => OfTable(name, [.. parts.Skip(2)], place),
            ["data", _, _, ..] => OfData([.. parts.Skip(1)], place),
            [var name, _, _, ..] when specs.IdOf(name) is not null => OfData(parts, place),
            [var name, _, ..] => NoSuchSource(name, place),
            _ => Error(place, $"'{{{text}}}' is not a live value. {Forms}"),
        };
        return quote is null ? null : quote with { Typed = typed };
    }

    private QuoteModel? OfCase(string name, string rest, Place place)
    {
        if (exhibits.Case(name, place) is not { } worked)
        {
            return null;
        }

        var step = rest.TrimStart('.');
        var scope = new FormulaScope(specs, specs.Own, [worked.Check.Frame], reporter) { AnyBranch = true };
        var bound =
            OfEveryCase.Contains(step) && worked.Check.Find(step) is null ? step : NamedValue.Bind(scope, NamedValue.At(place, step))?.Text;
        return bound is null ? null : new("", new("case", name), [bound]);
    }

    private QuoteModel? OfData(string[] parts, Place place)
    {
        var spec = specs.Own.Names("data").Contains(parts[0]) ? null : specs.IdOf(parts[0]);
        if (exhibits.Data(spec is null ? parts[0] : $"{spec}.{parts[1]}", place) is not { Data: { } data } from)
        {
            return null;
        }

        string[] path = [.. parts.Skip(spec is null ? 1 : 2)];
        if (path is [.., var last])
        {
            specs.Listener?.Column(NamedValue.At(place, last), last.Length, data, last);
        }

        var isValid = path switch
        {
            [var value] when data.Values.Count > 0 => Has(data.Name, "value", value, data.Values.Select(column => column.Name), place),
            [var row, var column] when data.Keys.Count > 0 => Has(data.Name, "row", row, data.Keys, place)
                && Has(data.Name, "column", column, data.Columns.Select(known => known.Name), place),
            _ => Error(place, $"This names no single cell of '{data.Name}'. {Forms}") is not null,
        };
        return isValid ? new("", from, path) : null;
    }

    private QuoteModel? OfTable(string name, string[] path, Place place)
    {
        if (exhibits.Table(name, place) is not { } table)
        {
            return null;
        }

        string[] labels = path switch
        {
            [var row] when table.Columns is [var only] => [row, only],
            [var column] when table.Rows is [var only] => [only, column],
            [var row, var group, var column] => [row, $"{group}, {column}"],
            _ => path,
        };
        return labels.Length != 2 ? Error(place, $"This names no single cell of '{name}'. {Forms}")
            : Has(name, "row", labels[0], table.Rows, place) && Has(name, "column", labels[1], table.Columns, place)
                ? new("", new("table", name), labels)
            : null;
    }

    private QuoteModel? NoSuchSource(string name, Place place)
    {
        reporter.Fail();
        var advice = specs.Own.Names("check").Contains(name)
            ? " It is a check, which has values only in a [case]."
            : Spelling.SuggestOrList(name, cases.Names.Concat(specs.Own.Names("data")));
        return specs.Own.MayHaveMore("case") || specs.Own.MayHaveMore("data")
            ? null
            : Error(place, $"There is no case or data '{name}'.{advice}");
    }

    private bool Has(string owner, string kind, string name, IEnumerable<string> names, Place place)
    {
        var count = names.Count(known => known == name);
        if (count != 1)
        {
            Error(
                place,
                count == 0
                    ? $"'{owner}' has no {kind} '{name}'.{Spelling.SuggestOrList(name, names)}"
                    : $"'{owner}' has more than one {kind} '{name}'."
            );
        }

        return count == 1;
    }

    private QuoteModel? Error(Place place, string message)
    {
        reporter.Error(Rule.UnknownName, place, message);
        return null;
    }
}
