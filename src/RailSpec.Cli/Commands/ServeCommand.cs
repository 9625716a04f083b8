using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using RailSpec.Checks;
using RailSpec.Compiler;
using RailSpec.Workbench;

namespace RailSpec.Cli.Commands;

internal sealed class ServeCommand : RailCommand
{
    // A browser keeps the collected job under the address, so the port is the same each time.
    private const int UsualPort = 5342;

    private readonly Option<int?> _port;
    private readonly Option<bool> _noOpen;

    public ServeCommand()
        : base("serve", "Opens the workbench: every check, table and report as a page in your browser.")
    {
        _port = Flag<int?>("--port", $"The port on this machine. The default is {UsualPort}, and 0 takes any free one.", "N");
        _noOpen = Flag<bool>("--no-open", "Only prints the address.");
    }

    public override Exit Execute(Session session)
    {
        var port = session.Parsed.GetValue(_port) ?? UsualPort;
        if (port is < 0 or > ushort.MaxValue)
        {
            throw new UsageException($"--port is from 0 to {ushort.MaxValue}.");
        }

        // A path that is wrong would never mend by saving.
        session.UserSpecs.Files();
        using var interruptions = new Interruptions();
        using var server = new WorkbenchServer(port, mostTime: TimeSpan.FromMinutes(2));
        session.Terminal.Write($"{server.Home}\n");
        session.Terminal.Complain("The workbench is open at that address. Ctrl+C stops it.", "");
        if (!session.Parsed.GetValue(_noOpen))
        {
            Open(server.Home, session.Terminal);
        }

        WarmUp.Begin(CompiledSpecs.Catalogue, session.Terminal.Cancel);
        if (session.UserSpecs.Any)
        {
            Watch.OnEachSave(session, [], () => server.Show(ShelfOf(session)));
        }
        else
        {
            server.Show(ShelfOf(session));
            session.Terminal.Cancel.WaitHandle.WaitOne();
        }

        return Exit.Success;
    }

    private static Shelf ShelfOf(Session session)
    {
        var specs = session.UserSpecs;
        try
        {
            return new(session.Catalogue)
            {
                SpecPaths = specs.Paths,
                Units = session.Units,
                Options = session.PageOptions,
                PicturesOf = spec => new SpecPictures(spec, specs).Read,
            };
        }
        catch (Exception error) when (error is BrokenSpecException or UsageException or IOException or UnauthorizedAccessException)
        {
            session.Terminal.Complain(error.Message, "");
            return new(new([]))
            {
                SpecPaths = specs.Paths,
                Errors = error is BrokenSpecException broken
                    ? [.. broken.Placed.Select(placed => WithLine(placed, specs))]
                    : [new(error.Message)],
            };
        }
    }

    private static SpecError WithLine(PlacedError error, UserSpecs specs) =>
        new(error.Message, specs.LineOf(error.File, error.Line), error.Column);

    private static void Open(Uri address, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Complain("No browser could be started. Open the address in one.", "note: ");
        }
    }
}
