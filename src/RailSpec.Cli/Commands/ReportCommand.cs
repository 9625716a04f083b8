using System.CommandLine;
using RailSpec.Reports;

namespace RailSpec.Cli.Commands;

internal sealed class ReportCommand : RailCommand
{
    private readonly Argument<string?> _spec;
    private readonly Option<bool> _watch;

    public ReportCommand()
        : base("report", "Writes a spec as a product report, with its allowable tables, prose, drawings and worked cases.") =>
        (_spec, _watch) = (OptionalSpec(), WatchFlag());

    public override Exit Execute(Session session) =>
        session.Parsed.GetValue(_watch) ? Watch.Run(session, () => Once(session)) : Once(session);

    private Exit Once(Session session)
    {
        var spec = session.OneSpec(session.Parsed.GetValue(_spec), "report");
        var pictures = new SpecPictures(spec, session.UserSpecs);
        var report = new ProductReport(spec, session.Units, pictures.Read) { Facts = [.. session.Options.Facts(session.Parsed)] };
        var exit = session.Show(report, report.Faults.Count == 0, [.. pictures.Files]);
        foreach (var fault in report.Faults)
        {
            session.Terminal.Complain(fault, "not ready: ");
        }

        return exit;
    }
}
