using RailSpec.Generator.Model;

namespace RailSpec.Generator.Binding;

internal static class Ordering
{
    /// <summary>The items in their own order, with whatever one needs moved before it. A loop, not recursion, since chains can be long.</summary>
    /// <param name="items">What to sort.</param>
    /// <param name="needs">The items that one needs.</param>
    /// <param name="onCycle">Told of each cycle, from an item round to the one that needs it.</param>
    public static List<T> Sort<T>(IEnumerable<T> items, Func<T, IEnumerable<T>> needs, Action<IReadOnlyList<T>> onCycle)
        where T : class
    {
        var sorted = new List<T>();
        var finished = new Dictionary<T, bool>();
        var inCycle = new HashSet<T>();
        var path = new List<(T Item, Queue<T> Needs)>();

        void Visit(T item)
        {
            if (!finished.TryGetValue(item, out var done))
            {
                finished[item] = false;
                path.Add((item, new(needs(item))));
            }
            else if (!done && !inCycle.Contains(item))
            {
                List<T> cycle = [.. path.Select(step => step.Item).SkipWhile(step => step != item)];
                inCycle.UnionWith(cycle);
                onCycle(cycle);
            }
        }

        foreach (var item in items)
        {
            Visit(item);
            while (path.Count > 0)
            {
                var (current, waiting) = path[path.Count - 1];
                if (waiting.Count > 0)
                {
                    Visit(waiting.Dequeue());
                    continue;
                }

                path.RemoveAt(path.Count - 1);
                finished[current] = true;
                sorted.Add(current);
            }
        }

        return sorted;
    }

    public static string Explain(IReadOnlyList<Member> cycle) =>
        $"'{cycle[0].Name}' depends on itself: {Describe(cycle.Select(member => member.Name))}.";

    public static string Describe(IEnumerable<string> cycle)
    {
        var names = cycle.ToList();
        return string.Join(" → ", names.Count > 10 ? [.. names.Take(9), "…", names[0]] : names.Append(names[0]));
    }
}
