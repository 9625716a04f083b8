using RailSpec.Generator.Binding.Figures;
using RailSpec.Generator.Binding.Printed;
using RailSpec.Generator.Binding.Report;
using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;
using RailSpec.Generator.Reading;

namespace RailSpec.Generator.Binding;

/// <summary>Binds the whole of one spec, and keeps the parts that are valid.</summary>
internal static class SpecBinder
{
    public static BoundSpec Bind(SpecSet specs)
    {
        var spec = specs.Own;
        var (data, checks) = BindChecks(specs, spec.Root);
        var errata = new ErrataBinder(specs);
        var blocks = BindBlocks(specs, errata, spec.Root);
        if (!blocks.Contains(null) && !spec.Root.Incomplete)
        {
            errata.ReportUnapplied();
        }

        var named = new NamedCases(specs);
        foreach (var (entry, worked) in spec.Root.Tables("case"))
        {
            named.Add(entry, worked);
        }

        foreach (var (node, block) in spec.Root.List<TableNode>("published").Zip(blocks, (node, block) => (node, block)))
        {
            named.AddPublished(node, block);
        }

        List<BlockModel> valid = [.. blocks.OfType<BlockModel>()];
        return new(
            spec,
            data,
            [.. checks.Where(check => !check.Failed)],
            valid,
            [.. errata.All.Where(erratum => !erratum.Node.HasErrors)],
            named.Valid,
            [.. spec.Root.List<TableNode>("section").Select(new SectionBinder(specs, named, valid).Bind).OfType<SectionModel>()]
        );
    }

    /// <summary>Finds the problems of one file's checks, data, figures and printed values, and binds no more than those need.</summary>
    public static void BindPartsOf(SpecSet specs, TableNode file)
    {
        BindChecks(specs, file);
        if ((file["published"] ?? file["table"]) is not null)
        {
            BindBlocks(specs, new(specs), file);
        }
    }

    private static (List<DataModel> Data, List<CheckModel> Checks) BindChecks(SpecSet specs, TableNode root)
    {
        var spec = specs.Own;
        RequireHeader(spec.Root, specs.Reporter);
        var data = root.Map("data").Select(entry => specs.Data(spec, entry.Key, entry.Place, new())).OfType<DataModel>().ToList();
        var checks = root.Map("check").Select(entry => specs.Check(spec, entry.Key, entry.Place, new())).OfType<CheckModel>().ToList();
        foreach (var (entry, figure) in root.Tables("figure"))
        {
            new FigureBinder(specs, entry, figure).Bind();
        }

        return (data, checks);
    }

    private static List<BlockModel?> BindBlocks(SpecSet specs, ErrataBinder errata, TableNode root) =>
        [
            .. root.List<TableNode>("published").Select(new CaseBlockBinder(specs, errata).Bind),
            .. root.Tables("table").Select(table => new TableBinder(specs, errata, table.Entry, table.Table).Bind()),
        ];

    private static void RequireHeader(TableNode root, Reporter reporter)
    {
        if (root.Incomplete || root.Table("spec") is not { Incomplete: false } header)
        {
            return;
        }

        if (header["format"] is null)
        {
            reporter.Error(Rule.MissingKey, header.Place, $"[spec] needs 'format = {SpecFormat.Version}'.");
        }

        if (header["title"] is null)
        {
            reporter.Error(Rule.MissingKey, header.Place, $"One of the files of '{header.Text("id")}' needs a 'title' under [spec].");
        }
    }
}
