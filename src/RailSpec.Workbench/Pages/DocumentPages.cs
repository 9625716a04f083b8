namespace RailSpec.Workbench;

/// <summary>The pages that are a document of the command line, with no form: formulas, tables, data, reports and verification.</summary>
internal sealed class DocumentPages(Shelf shelf, Address address)
{
    private readonly UnitSystem _units = address.UnitsOr(shelf.Units);

    public Page ToPage()
    {
        var (catalogue, id) = (shelf.Catalogue, address.Subject);
        return address.Kind switch
        {
            "show" => Of(new CheckReport(catalogue.Check(id)), Link(new("run", id), "Run it")),
            "table" => Of(new TableReport(catalogue.Table(id), _units), UnitLinks()),
            "data" => Of(
                new DataReport(catalogue.FindData(id) ?? throw new NotInCatalogueException($"There is no data '{id}'."), _units),
                UnitLinks()
            ),
            "verify" => Of(new VerificationReport(new(catalogue.Spec(id))), Link(new("report", id), "The report")),
            _ => Of(catalogue.Spec(id)),
        };
    }

    private static Markup Button(Address to, string words) => $"""<a class="button" href="{to}">{words}</a>""";

    private Markup Link(Address to, string words) => Button(address.LeadingTo(to), words);

    private Page Of(SpecInfo spec)
    {
        var report = new ProductReport(spec, _units, shelf.PicturesOf(spec)) { Facts = shelf.Options.Facts };
        var standing = new VerificationReport(report.Verification).ToDocument(Medium.Page, Detail.Summary).Blocks.OfType<Banner>();
        return Of(
            report,
            $"{Link(new("verify", spec.Id), "Verification")}{Link(new Address("").With("q", spec.Id), "Its checks")}{UnitLinks()}",
            report.Verification is { Values: [], Passed: true } ? [] : [.. standing]
        );
    }

    // A cover is for paper.
    private Page Of(Report report, Markup links, params Block[] lead)
    {
        var document = shelf.Options.AppliedTo(report.ToDocument(Medium.Page, Detail.Calc));
        return Page.Plain(
            document.Title,
            $"""
            <div class="hero"><div><h1>{document.Title}</h1><p>{document.Subtitle}</p></div><div class="actions">{links}{Downloads.Links(
                address
            )}</div></div>
            {Page.Whole(document with { Blocks = [.. lead, .. document.Blocks.Where(block => block is not Cover)] })}
            """
        ) with
        {
            Download = new(address.Subject, report),
        };
    }

    private Markup UnitLinks() =>
        _units.OrThatOf(shelf.Catalogue.Spec(address.Subject.Split('.')[0])) == UnitSystem.SI
            ? Button(address.With(Address.UnitsFlag, UnitWords.US), "Show in US units")
            : Button(address.With(Address.UnitsFlag, UnitWords.SI), "Show in SI");
}
