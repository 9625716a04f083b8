using RailSpec.Formulas;
using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Reading;

/// <summary>Checks nodes against their forms. It returns a copy without what is wrong and with shorthands written out.</summary>
internal sealed class FormValidator(Reporter reporter)
{
    public Node? Validate(Node node, Form form, string name)
    {
        switch (form, node)
        {
            case (_, TableNode { Incomplete: true, Entries.Count: 0 }):
                return null;
            case (EitherForm either, _) when Array.Find(either.Forms, option => Fits(option, node)) is { } fitting:
                return Validate(node, fitting, name);
            case (ScalarForm scalar, ScalarNode value) when Fits(scalar, value):
                return Scalar(value, scalar, name);
            case (ListForm list, ListNode items):
                return List(items.Place, items.Items, list, name);
            case (ListForm { OrOne: true } list, ScalarNode):
                return List(node.Place, [node], list, name);
            case (MapForm map, TableNode table):
                return Map(table, map);
            case (ObjectForm shape, TableNode table):
                return Object(table, shape);
            case (ObjectForm { Shorthand: { } key } shape, ScalarNode):
                var written = new TableNode(node.Place);
                written.Add(new(key, node.Place, node));
                return Object(written, shape);
            default:
                var example = form is ObjectForm { Keys: [var first, ..] } ? $", as in {{ {first.Name} = … }}" : "";
                reporter.Error(Rule.WrongKindOfValue, node.Place, $"'{name}' is {node.Words}, but must be {form.Words}{example}.");
                return null;
        }
    }

    private static bool Fits(Form form, Node node) =>
        form switch
        {
            ScalarForm scalar => node is ScalarNode value && (scalar.Kinds & value.Kind) != 0,
            ListForm => node is ListNode,
            _ => node is TableNode,
        };

    private ScalarNode? Scalar(ScalarNode value, ScalarForm form, string name)
    {
        if (form.Options.Length == 0 || form.Options.Contains(value.Text))
        {
            return value;
        }

        reporter.Error(Rule.InvalidValue, value.Place, $"'{name}' cannot be '{value.Text}'. Choose from: {Spelling.List(form.Options)}.");
        return null;
    }

    private ListNode List(Place place, List<Node> items, ListForm form, string name)
    {
        var list = new ListNode(place);
        list.Items.AddRange(items.Select(item => Validate(item, form.Item, name) ?? TableNode.Dropped(item.Place)));
        list.HasErrors = list.Items.Exists(item => item.HasErrors);
        return list;
    }

    private TableNode Map(TableNode source, MapForm form)
    {
        var table = EmptyCopy(source);
        foreach (var entry in form.Names == NameRule.Path ? Flatten(source) : source.Entries)
        {
            if (Objection(entry.Key, form.Names) is { } objection)
            {
                reporter.Error(Rule.InvalidName, entry.Place, objection);
                table.MarkIncomplete();
            }
            else if (table.Find(entry.Key) is { } first)
            {
                reporter.Error(Rule.Duplicate, entry.Place, $"'{entry.Key}' is already defined in {first.Place}.");
                table.MarkIncomplete();
            }
            else
            {
                table.Add(entry with { Value = Validate(entry.Value, form.Value, entry.Key) ?? TableNode.Dropped(entry.Place) });
            }
        }

        return table;
    }

    private TableNode Object(TableNode source, ObjectForm form)
    {
        var table = EmptyCopy(source);
        foreach (var entry in source.Entries)
        {
            if (KeyFor(entry, source, form, table) is { } key && Validate(entry.Value, key.Form, key.Name) is { } value)
            {
                table.Add(entry with { Key = key.Name, Value = value });
            }
            else
            {
                table.MarkIncomplete();
            }
        }

        if (
            !table.Incomplete
            && form.Keys.Where(key => key.Required && table[key.Name] is null).Select(key => $"'{key.Name}'").ToList() is [_, ..] missing
        )
        {
            reporter.Error(
                Rule.MissingKey,
                source.Place,
                $"{char.ToUpperInvariant(form.What[0])}{form.What.Substring(1)} needs {string.Join(" and ", missing)}."
            );
            table.MarkIncomplete();
        }

        return table;
    }

    // A near miss is read as the key that was meant, so that the one slip gives the one error.
    private Key? KeyFor(Entry entry, TableNode source, ObjectForm form, TableNode table)
    {
        if (Array.Find(form.Keys, key => key.Name == entry.Key) is { } known)
        {
            return known;
        }

        var names = form.Keys.Select(key => key.Name).ToList();
        var nearest = Spelling.Nearest(entry.Key, names);
        var advice = nearest is null ? $" Its keys are: {string.Join(", ", names)}." : $" Did you mean '{nearest}'?";
        reporter.Error(Rule.UnknownKey, entry.Place, $"'{entry.Key}' is not a key of {form.What}.{advice}");
        table.HasErrors = true;
        return Array.Find(form.Keys, key => key.Name == nearest && source[nearest] is null && table[nearest] is null);
    }

    private static TableNode EmptyCopy(TableNode source) =>
        new(source.Place, source.Origin) { HasErrors = source.Incomplete, Incomplete = source.Incomplete };

    private static IEnumerable<Entry> Flatten(TableNode table) =>
        table.Entries.SelectMany(entry =>
            entry.Value is TableNode { Origin: TableOrigin.DottedKey } inner
                ? Flatten(inner).Select(leaf => leaf with { Key = $"{entry.Key}.{leaf.Key}" })
                : [entry]
        );

    public static string? Objection(string name, NameRule rule) =>
        rule switch
        {
            _ when name.Trim().Length == 0 => "A name cannot be empty.",
            not NameRule.Path when name.Length > Limits.NameCharacters => $"A name has at most {Limits.NameCharacters} characters.",
            NameRule.Symbol when name.IndexOfAny(['\u2126', '\u00b5', '\u2206']) >= 0 =>
                $"'{name}' has a sign that only looks like a Greek letter. Write '{Typography.Plain(name)}', or spell the letter out, as in Omega.",
            NameRule.Symbol when Operators.IsWord(name) || Operators.IsConstant(name) =>
                $"'{name}' has a meaning in formulas and cannot be a name.",
            NameRule.Symbol when Typography.Plain(name).Contains('\'') => FormulaLexer.PrimeAdvice(Typography.Plain(name)),
            NameRule.Symbol when !FormulaLexer.IsNameStart(name[0]) || !name.All(FormulaLexer.IsNamePart) =>
                $"'{name}' cannot be read in a formula. Start with a letter and go on with letters, digits and '_'; 'symbol' can show it as the source does.",
            NameRule.Label when !name.All(c => FormulaLexer.IsNamePart(c) || c == '-') =>
                $"'{name}' cannot be a name. Use letters, digits, '_' and '-'.",
            _ => null,
        };
}
