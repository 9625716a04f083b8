using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace RailSpec.Workbench;

/// <summary>The guards with their drawings, and a search of all else.</summary>
internal static class StartPage
{
    private static readonly ConditionalWeakTable<Shelf, ConcurrentDictionary<string, string>> CardsByUnits = [];

    public static Page Of(Shelf shelf, Address address)
    {
        var sought = address["q"];
        var box = new Field("q", "Search all checks, tables, data and reports", sought)
        {
            Placeholder = "anchor breakout, glass, ACI 318…",
        };
        var units = address.AskedUnits();
        var here = new Address("").With("q", sought).With(Address.UnitsFlag, units);
        var cards = CardsByUnits
            .GetOrCreateValue(shelf)
            .GetOrAdd(units ?? "", _ => string.Concat(shelf.Guards.Select(guard => Card(guard, shelf, here).ToString())));
        var notices = Sentences.Join([shelf.Options.Notice, .. Colophon.Cautions(shelf.Catalogue.Specs)]);
        return new(
            "Guards",
            $"""
            <main class="column wide">
            <div class="hero"><div><h1>Check a guard</h1><p>Start from one below, or give the site and see which of them pass there.</p></div>
            <a class="button primary" href="{here.LeadingTo(new("select"))}">What passes?</a></div>
            <ul class="cards">{Markup.Written(cards)}</ul>
            {Form.Live("/", "Search", $"{box.ToMarkup()}{Form.Hidden(Address.UnitsFlag, units)}")}
            <div id="result" tabindex="-1" data-result>{Search.Results(shelf.Catalogue, sought, here)}</div>
            <footer><p>{notices} {Colophon.Notice}</p></footer>
            </main>
            """
        )
        {
            Address = here,
        };
    }

    // A card opens the case that it draws. One that rests on an acceptance is nobody else's to start from.
    private static Markup Card(CheckInfo guard, Shelf shelf, Address here)
    {
        var (worked, trace) = Examples
            .Of(guard)
            .Where(one => one.Run.Accepted.Count == 0)
            .Select(one => (Case: one, Trace: one.Run.Trace()))
            .FirstOrDefault(one => one.Trace?.Verdict == Verdict.Pass);
        var first = trace is null ? null : RunDrawings.First(trace.In(here.UnitsOr(shelf.Units)));
        return $"""
            <li><div class="picture-box">{(first is null ? Markup.None : Page.Blocks(first))}</div>
            <h2><a href="{here.LeadingTo(worked is null ? new("run", guard.Id) : Examples.AddressOf(worked))}">{guard.Title}</a></h2>
            <p>{guard.Spec.Publisher ?? guard.Spec.Title}</p></li>
            """;
    }
}
