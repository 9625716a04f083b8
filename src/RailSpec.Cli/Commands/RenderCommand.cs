using System.CommandLine;
using RailSpec.Reports;
using RailSpec.Reports.Review;

namespace RailSpec.Cli.Commands;

internal sealed class RenderCommand : RailCommand
{
    private const int MostListed = 20;

    private readonly Option<bool> _check;

    public RenderCommand()
        : base("render", "Writes every spec's traces, tables and errata to the folder after --out, for reviewers to diff.") =>
        _check = Flag<bool>("--check", "Writes nothing, and fails if the folder is stale.");

    public override Exit Execute(Session session)
    {
        var path =
            session.Parsed.GetValue(session.Options.Out) is { Length: > 0 } named && !File.Exists(named)
                ? named
                : throw new UsageException("render needs --out with the name of a folder.");
        if (session.Parsed.GetValue(session.Options.Format) is not (null or "md") || session.Units != UnitSystem.Declared)
        {
            throw new UsageException(
                "render always writes Markdown and JSON in each spec's own units. For another format or other units, use 'show SPEC'."
            );
        }

        session.WriteNotice();
        var (files, folder) = (Rendering.Of(session.SpecsFor(null), session.Detail ?? Detail.Full), new RenderedFolder(path));
        if (!session.Parsed.GetValue(_check))
        {
            session.Terminal.Write($"Rendered {files.Count} files in {path}; {folder.Write(files)} changed.\n");
            return Exit.Success;
        }

        var stale = folder.Stale(files);
        session.Terminal.Write(
            stale.Count == 0
                ? $"{path} is up to date.\n"
                : $"{string.Concat(stale.Take(MostListed).Select(line => $"  {line}\n"))}{path} is stale in {stale.Count} files. Run render without --check, and commit the result.\n"
        );
        return stale.Count == 0 ? Exit.Success : Exit.Finding;
    }
}
