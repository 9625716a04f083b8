using System.CommandLine;
using RailSpec.Reports;
using RailSpec.Reports.Schedules;

namespace RailSpec.Cli.Commands;

internal sealed class RunCommand : RailCommand
{
    private const int RowsBetweenProgress = 2000;

    private readonly Argument<string> _check;
    private readonly Argument<string[]> _inputs;
    private readonly Option<string[]> _accept;
    private readonly Option<string> _why;
    private readonly Option<string> _rows;
    private readonly Option<bool> _watch;

    public RunCommand()
        : base("run", "Runs a check and shows the calculation.")
    {
        _check = Required("SPEC.CHECK", "The check to run.");
        _inputs = Inputs();
        _accept = AcceptFlag();
        _why = Flag<string>("--why", "Shows the tree of what one step or limit came from.", "STEP");
        _rows = Flag<string>("--rows", "Runs the check for each row of a schedule.", "FILE.csv|.xlsx");
        _watch = WatchFlag();
    }

    public override Exit Execute(Session session)
    {
        var rows = session.Parsed.GetValue(_rows);
        if (rows is not null && session.Parsed.GetValue(_why) is not null)
        {
            throw new UsageException("--why explains one run, so it cannot stand with --rows.");
        }

        Exit Once()
        {
            var check = session
                .Catalogue.Check(session.Parsed.GetRequiredValue(_check))
                .Accepting(Acceptances(session.Parsed.GetValue(_accept)));
            var given = Pairs(session.Parsed.GetValue(_inputs));
            return rows is null ? RunOne(session, check.Run(given)) : RunRows(session, new(check, rows, given) { Units = session.Units });
        }

        return session.Parsed.GetValue(_watch) ? Watch.Run(session, Once, rows is null ? [] : [rows]) : Once();
    }

    private static Exit RunRows(Session session, Schedule schedule)
    {
        var (terminal, count) = (session.Terminal, 0);
        var report = new ScheduleReport(schedule, row =>
        {
            if (row.Verdict is null)
            {
                terminal.Complain($"{RowPlace.InFile(schedule.Path, row.Sheet, row.Number)}: {row.Message}");
            }

            count++;
            if (count % RowsBetweenProgress == 0 && session.Parsed.GetValue(session.Options.Out) is not null)
            {
                terminal.Progress($"{count} rows checked");
            }
        });
        session.Show(report, true, schedule.Path);

        // The closing line names only the first few.
        foreach (var rows in schedule.Skipped.Count > RowLedger.MostNamed ? schedule.Skipped : [])
        {
            terminal.Complain($"skipped {rows}", "note: ");
        }

        terminal.Complain(report.Summary, "");
        return report.HasErrors ? Exit.BadInput
            : report.Passed ? Exit.Success
            : Exit.Finding;
    }

    private Exit RunOne(Session session, Trace trace)
    {
        trace = trace.In(session.Units);
        return session.Show(
            session.Parsed.GetValue(_why) is { } step ? new WhyReport(trace, step) : new RunReport(trace),
            !trace.Verdict.IsFailOrOutside()
        );
    }
}
