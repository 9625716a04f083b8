using System.Text.RegularExpressions;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding.Printed;

/// <summary>Splits a pasted table into cells: at bars or tabs where a line has them, and otherwise at spaces.</summary>
internal static class PrintedGrid
{
    public static List<List<ScalarNode>>? Split(ScalarNode node, int rows, int columns, Reporter reporter)
    {
        var lines = Regex.Matches(node.Text, @"[^\r\n]+").Cast<Match>().Where(line => line.Value.Trim().Length > 0).ToList();
        if (lines.Count != rows)
        {
            reporter.Error(
                Rule.TableShape,
                node.Place with
                {
                    Length = 1,
                },
                $"The table has {Count(rows, "row")}, but 'published' has {Count(lines.Count, "line")}."
            );
            return null;
        }

        var grid = new List<List<ScalarNode>>();
        foreach (var line in lines)
        {
            var cells = Cells(line.Value, columns);
            if (cells.Count != columns)
            {
                reporter.Error(
                    Rule.TableShape,
                    node.Part(line.Index, line.Index + line.Length),
                    $"The table has {Count(columns, "column")}, but this line has {Count(cells.Count, "value")}. "
                        + (
                            cells.Count < columns
                                ? "Write * where nothing is printed."
                                : "Leave out the row's heading, and put | between cells that have spaces or units."
                        )
                );
                continue;
            }

            grid.Add(
                cells.ConvertAll(cell =>
                    NamedValue.At(node.Part(line.Index + cell.Index, line.Index + cell.Index + cell.Length), cell.Value)
                )
            );
        }

        return grid.Count == rows ? grid : null;
    }

    private static List<Group> Cells(string line, int columns)
    {
        List<Group> Matching(string pattern) => [.. Regex.Matches(line, pattern).Cast<Match>().Select(match => match.Groups[1])];

        if (line.Contains('|'))
        {
            return Matching(@"(?:^\s*\||^|\|)(?!\s*$)\s*([^|]*)");
        }

        // A tab at the start of a line marks an empty cell, or else is only an indent.
        if (line.Contains('\t') && Matching(@"(?:^|\t) *([^\t]*)") is { } tabbed && tabbed.Count == columns)
        {
            return tabbed;
        }

        if (line.Trim().Contains('\t') && Matching(@"([^\t\s][^\t]*)") is { } indented && indented.Count == columns)
        {
            return indented;
        }

        // In a single column, a number with its unit is one cell.
        var words = Matching(@"(\S+)");
        var numbers = words.Count(word => word.Value.Any(Typography.IsDigit) && !char.IsLetter(word.Value[0]));
        return columns == 1 && numbers <= 1 ? Matching(@"(\S.*)") : words;
    }

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
