using System.Text;

namespace RailSpec.Workbench;

/// <summary>Writes a job file.</summary>
internal static class JobText
{
    public static string Of(
        IEnumerable<(string Key, string Text)> facts,
        IEnumerable<string> specs,
        IEnumerable<(string Name, FilledCheck Filled)> conditions
    )
    {
        string[] lines =
        [
            "[job]",
            "format = 1",
            .. facts.Select(fact => $"{fact.Key} = {Quoted(fact.Text)}"),
            .. specs.Any() ? new[] { $"specs = [{string.Join(", ", specs.Select(Quoted))}]" } : [],
            .. conditions.SelectMany(condition => Lines(condition.Name, condition.Filled)),
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static string[] Lines(string name, FilledCheck filled) =>
        [
            "",
            "[[condition]]",
            $"name = {Quoted(name)}",
            $"check = {Quoted(filled.Check.Id)}",
            .. filled.Typed.Select(pair => $"given.{Key(pair.Name)} = {Quoted(pair.Value)}"),
            .. filled.Acceptances.Select(accepted => $"accept.{Key(accepted.Name)} = {Quoted(accepted.Reason)}"),
        ];

    private static string Key(string name) =>
        name.Length > 0 && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_') ? name : Quoted(name);

    private static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var c in text)
        {
            quoted.Append(
                c is '"' or '\\' ? $"\\{c}"
                : char.IsControl(c) ? $"\\u{(int)c:X4}"
                : $"{c}"
            );
        }

        return quoted.Append('"').ToString();
    }
}
