using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RailSpec.Reports.Formats;

/// <summary>JSON that is the same on every machine: numbers to 12 significant digits, and lines that end in LF.</summary>
public static class Json
{
    /// <summary>The version of the JSON that reports write. Later versions only add fields.</summary>
    public const int Format = 1;

    /// <summary>Writes one fact a line: a value with its unit and source stays together.</summary>
    public static string Write(JsonNode node, int digits = NumberText.FullDigits)
    {
        var text = new StringBuilder();
        Write(text, node, "\n", digits);
        return text.Append('\n').ToString();
    }

    /// <summary>Writes an object with one long array in it, whose items are made as they are written.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="before">The fields before the array.</param>
    /// <param name="name">The name of the array.</param>
    /// <param name="items">Its items, of which there is at least one.</param>
    /// <param name="after">The fields after it, which may depend on the items.</param>
    internal static void Write(TextWriter output, JsonObject before, string name, IEnumerable<JsonNode> items, Func<JsonObject> after)
    {
        var text = new StringBuilder();
        void Put(string lead, JsonNode? node, string newLine)
        {
            Write(text.Clear().Append(lead), node, newLine, NumberText.FullDigits);
            output.Write(text);
        }

        output.Write('{');
        foreach (var field in before)
        {
            Put($"\n {Quoted(field.Key)}: ", field.Value, "\n ");
            output.Write(',');
        }

        output.Write($"\n {Quoted(name)}: [");
        foreach (var (position, item) in items.Index())
        {
            Put(position == 0 ? "\n  " : ",\n  ", item, "\n  ");
        }

        output.Write("\n ]");
        foreach (var field in after())
        {
            Put($",\n {Quoted(field.Key)}: ", field.Value, "\n ");
        }

        output.Write("\n}\n");
    }

    internal static JsonNode? Number(double? number) =>
        number is { } known && double.IsFinite(known) ? Rounded(known, NumberText.FullDigits) : null;

    internal static JsonNode? Value(ValueShape shape, Value value) =>
        shape.Kind switch
        {
            _ when value.IsMissing => null,
            ValueKind.Bool => value.Number != 0,
            ValueKind.Choice => shape.Format(value),
            _ => value.Items is { } items
                ? Array(items, item => Number(shape.Unit.FromBase(item)))
                : Number(shape.Unit.FromBase(value.Number)),
        };

    internal static JsonObject Named(ValueInfo info, Value value) =>
        new()
        {
            ["name"] = info.Name,
            ["value"] = Value(info.Shape, value),
            ["unit"] = info.Shape.Unit.Text,
        };

    internal static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => new([.. items.Select(convert)]);

    internal static JsonArray Array(IEnumerable<string> texts) => Array(texts, text => text);

    internal static JsonObject Object<T>(IEnumerable<T> items, Func<T, string> name, Func<T, JsonNode?> convert) =>
        new(items.Select(item => KeyValuePair.Create(name(item), convert(item))));

    /// <summary>Adds the fields that have something to say.</summary>
    internal static JsonObject With(this JsonObject target, params (string Name, JsonNode? Value)[] fields)
    {
        foreach (var (name, value) in fields.Where(field => field.Value is not (null or JsonArray { Count: 0 } or JsonObject { Count: 0 })))
        {
            target[name] = value;
        }

        return target;
    }

    private static void Write(StringBuilder text, JsonNode? node, string newLine, int digits)
    {
        if (node is not (JsonObject or JsonArray))
        {
            text.Append(
                node?.GetValueKind() switch
                {
                    null => "null",
                    JsonValueKind.String => Quoted(node.GetValue<string>()),
                    JsonValueKind.Number when node.AsValue().TryGetValue(out double number) => NumberText.Full(Rounded(number, digits)),
                    _ => node.ToJsonString(),
                }
            );
            return;
        }

        List<KeyValuePair<string, JsonNode?>> members = node is JsonObject fields
            ? [.. fields]
            : [.. node.AsArray().Select(item => KeyValuePair.Create("", item))];
        var isFact =
            newLine.Length > 1
            && members.TrueForAll(member =>
                member.Value is not JsonObject && (member.Value as JsonArray)?.Any(item => item is JsonObject) != true
            );
        text.Append(node is JsonObject ? '{' : '[');
        foreach (var (position, (name, value)) in members.Index())
        {
            var gapInFact = position == 0 ? "" : " ";
            text.Append(position == 0 ? "" : ",").Append(isFact ? gapInFact : newLine + " ");
            text.Append(node is JsonObject ? Quoted(name) + ": " : "");
            Write(text, value, newLine + " ", digits);
        }

        text.Append(isFact || members.Count == 0 ? "" : newLine).Append(node is JsonObject ? '}' : ']');
    }

    private static string Quoted(string text) => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";

    private static double Rounded(double number, int digits) =>
        double.Parse(number.ToString("E" + (digits - 1), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
