namespace RailSpec.Workbench;

/// <summary>Finds the checks, tables, data and reports that have every word sought.</summary>
internal static class Search
{
    private const int MostShown = 60;

    /// <summary>With nothing sought, it lists the specs.</summary>
    public static Markup Results(Catalogue catalogue, string? sought, Address here)
    {
        var words = (sought ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var found = catalogue
            .Specs.SelectMany(spec => words.Length == 0 ? ItemsOf(spec).Take(1) : ItemsOf(spec))
            .Where(item => words.All(word => Has(item.Name, word) || Has(item.More, word)))
            .OrderByDescending(item => words.Count(word => Has(item.Name, word)))
            .ToList();
        var count =
            words.Length == 0 ? "The report of each spec. Search for its id to see all that it holds."
            : found.Count == 0 ? "Nothing has all of those words."
            : $"{found.Count} found{(found.Count > MostShown ? $"; the first {MostShown} are shown" : "")}.";
        return $"""<p class="help">{count}</p><ul class="found">{found.Take(MostShown).Select(item => Line(item, here))}</ul>""";
    }

    private static bool Has(string text, string word) => text.Contains(word, StringComparison.OrdinalIgnoreCase);

    private static Markup Line(Item item, Address here) =>
        $"""<li><span class="kind">{item.Kind}</span><a href="{here.LeadingTo(item.Address)}">{item.Title}</a><code>{item.Address.Subject}</code></li>""";

    private static IEnumerable<Item> ItemsOf(SpecInfo spec)
    {
        yield return new("Report", new("report", spec.Id), spec.Title, $"{spec.Publisher} {spec.About}");
        IEnumerable<Item> inside =
        [
            .. spec.Checks.Select(check => new Item("Check", new("run", check.Id), check.Title, $"{check.About} {check.Cite}")),
            .. spec.Tables.Select(table => new Item("Table", new("table", table.Id), table.Title, $"{table.About} {table.Cite}")),
            .. spec.Data.Select(data => new Item("Data", new("data", data.Id), data.Title ?? data.Name, $"{data.About} {data.Cite}")),
        ];
        foreach (var item in inside)
        {
            yield return item with
            {
                More = $"{item.More} {spec.Title} {spec.Publisher}",
            };
        }
    }

    private sealed record Item(string Kind, Address Address, string Title, string More)
    {
        public string Name => $"{Kind} {Address.Subject} {Title}";
    }
}
