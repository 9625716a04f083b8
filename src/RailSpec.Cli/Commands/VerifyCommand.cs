using System.CommandLine;
using RailSpec.Reports;

namespace RailSpec.Cli.Commands;

internal sealed class VerifyCommand : RailCommand
{
    private const int FurthestOffset = 100_000;

    private readonly Argument<string?> _spec;
    private readonly Option<bool> _watch;
    private readonly Option<string> _source;
    private readonly Option<int?> _offset;

    public VerifyCommand()
        : base("verify", "Recomputes every published value and compares it with what the report prints.")
    {
        (_spec, _watch) = (OptionalSpec(), WatchFlag());
        _source = Flag<string>("--source", "Also looks for each printed value in the source, a PDF or a text file.", "FILE");
        _offset = Flag<int?>("--page-offset", "What to add to a cited page to get the page of that file.", "N");
    }

    public override Exit Execute(Session session)
    {
        var (id, path, offset) = (session.Parsed.GetValue(_spec), session.Parsed.GetValue(_source), session.Parsed.GetValue(_offset));
        var source = SourceAt(path, offset);
        Exit Once()
        {
            if (source is not null)
            {
                var report = new SourceReport(session.OneSpec(id, "--source"), source);
                return session.Show(report, report.Passed, path ?? "");
            }

            var verification = new Verification(session.SpecsFor(id));
            return session.Show(new VerificationReport(verification), verification.Passed);
        }

        return session.Parsed.GetValue(_watch) ? Watch.Run(session, Once) : Once();
    }

    private static SourceText? SourceAt(string? path, int? offset)
    {
        if (path is null && offset is not null)
        {
            throw new UsageException("--page-offset needs --source FILE.");
        }

        if (offset is < -FurthestOffset or > FurthestOffset)
        {
            throw new UsageException("--page-offset is more pages than any file has.");
        }

        return path is null ? null : new(path, offset ?? 0);
    }
}
