using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Reading;

/// <summary>Merges the files of one spec, as partial classes merge.</summary>
internal static class SpecMerger
{
    public static TableNode Merge(IReadOnlyList<SpecFile> files, Reporter reporter)
    {
        var roots = files.Select(file => file.Root).OfType<TableNode>().ToList();
        var merged = roots.Count == 0 ? new TableNode(new(files[0].Source, 0, 0)) : Merge(roots, [], reporter);
        merged.Incomplete |= roots.Count < files.Count;
        return merged;
    }

    private static TableNode Merge(List<TableNode> parts, string[] path, Reporter reporter)
    {
        if (parts.Count == 1 && path.Length > 0)
        {
            return parts[0];
        }

        var merged = new TableNode(parts[0].Place)
        {
            Incomplete = parts.Exists(part => part.Incomplete),
            HasErrors = parts.Exists(part => part.HasErrors),
        };
        var groups = parts.SelectMany(part => part.Entries).GroupBy(entry => entry.Key).Select(same => same.ToList()).ToList();

        // A check that is written twice clashes on most keys, and is one mistake.
        var clashes = groups
            .Where(same => same.Count > 1 && !CanMerge([.. path, same[0].Key], same))
            .Take(path.Length < 2 ? int.MaxValue : 1)
            .ToList();
        foreach (var same in clashes)
        {
            reporter.Error(
                Rule.Duplicate,
                same[1].Place,
                (path, same[0].Key) is ([], "section")
                    ? $"Sections stand in one file, which gives their order. The first is in {same[0].Place}."
                    : $"'{string.Join(".", [.. path, same[0].Key])}' is already defined in {same[0].Place}."
            );
        }

        if (clashes.Count > 0 && path.Length >= 2)
        {
            merged.MarkIncomplete();
            groups = [.. parts[0].Entries.Select(entry => new List<Entry> { entry })];
        }

        groups.ForEach(same => merged.Add(same[0] with { Value = Combine(same, [.. path, same[0].Key], reporter) }));
        return merged;
    }

    private static bool CanMerge(string[] path, List<Entry> same) =>
        path switch
        {
            ["section"] => false,
            [_] => true,
            ["spec", _] => same.Select(entry => (entry.Value as ScalarNode)?.Text).Distinct().Count() == 1,
            ["check" or "data", _] or ["check" or "data", _, not "cite"] => same.TrueForAll(entry => entry.Value is TableNode),
            _ => false,
        };

    private static Node Combine(List<Entry> same, string[] path, Reporter reporter)
    {
        var values = same.ConvertAll(entry => entry.Value);
        if (path is ["published"])
        {
            var all = new ListNode(same[0].Place);
            all.Items.AddRange(values.OfType<ListNode>().SelectMany(list => list.Items));
            return all;
        }

        return values[0] is TableNode && CanMerge(path, same) ? Merge([.. values.OfType<TableNode>()], path, reporter) : values[0];
    }
}
