using System.CommandLine;
using RailSpec.Reports;

namespace RailSpec.Cli.Commands;

internal sealed class TableCommand : RailCommand
{
    private readonly Argument<string> _table;

    public TableCommand()
        : base("table", "Regenerates a table and shows the published values beside it.") =>
        _table = Required("SPEC.TABLE", "The table to regenerate.");

    public override Exit Execute(Session session)
    {
        var report = new TableReport(session.Catalogue.Table(session.Parsed.GetRequiredValue(_table)), session.Units);
        return session.Show(report, report.Passed);
    }
}
