using System.CommandLine;
using RailSpec.Reports;

namespace RailSpec.Cli.Commands;

internal sealed class SelectCommand : RailCommand
{
    private const int BestFew = 5;

    private readonly Argument<string[]> _inputs;
    private readonly Option<string[]> _accept;
    private readonly Option<int?> _top;
    private readonly Option<bool> _all;

    public SelectCommand()
        : base("select", "Finds the configurations of every guard that pass. Name a spec first to search only that one.")
    {
        _inputs = Inputs();
        _accept = AcceptFlag();
        _top = Flag<int?>("--top", $"How many to show for each product. The default is {BestFew}.", "N");
        _all = Flag<bool>("--all", "Shows every configuration that passes.");
    }

    public override Exit Execute(Session session)
    {
        var typed = session.Parsed.GetValue(_inputs) ?? [];
        var spec = typed is [[not '-', ..] first, ..] && !first.Contains('=') ? session.Catalogue.Spec(first) : null;
        var stated = Pairs(typed.Skip(spec is null ? 0 : 1));
        var guards = Selection.GuardsOf(spec is null ? session.Catalogue.Specs : [spec]);
        var most = session.Parsed.GetValue(_all) ? int.MaxValue : session.Parsed.GetValue(_top) ?? BestFew;
        if (most < 1)
        {
            throw new UsageException("--top is at least 1.");
        }

        if (guards.Count == 0)
        {
            throw new UsageException($"'{spec?.Id}' has no check named '{Selection.GuardName}'.");
        }

        var accepting = Selection.Accepting(guards, Acceptances(session.Parsed.GetValue(_accept)));
        var report = new SelectionReport(Selection.Across(accepting, stated, session.Units), stated, most);
        return session.Show(report, report.Found);
    }
}
