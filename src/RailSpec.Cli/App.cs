using System.CommandLine;
using RailSpec.Cli.Commands;
using RailSpec.Compiler;

namespace RailSpec.Cli;

/// <summary>Parses the command line, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        var options = new GlobalOptions();
        var root = new RootCommand("Compiles engineering reports written as specs, checks guards against them and verifies their tables.")
        {
            new ServeCommand(),
            new ListCommand(),
            new ShowCommand(),
            new RunCommand(),
            new JobCommand(),
            new ReportCommand(),
            new TableCommand(),
            new VerifyCommand(),
            new SolveCommand(),
            new SelectCommand(),
            new NewCommand(),
            new RenderCommand(),
            new DiffCommand(),
            new LspCommand(),
        };
        options.AddTo(root);
        var parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
        );
        if (parsed.Errors.Count > 0)
        {
            terminal.Complain(string.Join("\n", parsed.Errors.Select(error => error.Message).Distinct()));
            terminal.Complain(Advice(parsed, root), "");
            return (int)Exit.BadInput;
        }

        if (parsed is { Action: null, CommandResult.Command: RailCommand command })
        {
            return (int)Guard(terminal, () => Execute(command, args, new(parsed, options, terminal)));
        }

        using var help = new StringWriter { NewLine = "\n" };
        var exit = parsed.Invoke(new() { Output = help, Error = terminal.Error });
        terminal.Write(help.ToString());
        return exit;
    }

    public static Exit Guard(Terminal terminal, Func<Exit> work)
    {
        try
        {
            return work();
        }
        catch (BrokenSpecException error)
        {
            terminal.Complain(error.Message, "");
        }
        catch (NotInCatalogueException error) when (error.SpecId is { } id)
        {
            var file = Array.Find([id, id + ".toml"], File.Exists) ?? "FILE";
            terminal.Complain($"{error.Message} For a spec of your own, add --specs {file}.");
        }
        catch (Exception error)
            when (error
                    is UsageException
                        or CheckRefusedException
                        or NotInCatalogueException
                        or FormatException
                        or IOException
                        or InvalidDataException
                        or UnauthorizedAccessException
            )
        {
            terminal.Complain(error.Message);
        }
        catch (Exception error)
        {
            terminal.Complain(OwnFault.Describe(error));
        }

        return Exit.BadInput;
    }

    private static Exit Execute(RailCommand command, string[] args, Session session)
    {
        SwallowedInputs.Refuse(args, session);
        return command.Execute(session);
    }

    private static string Advice(ParseResult parsed, RootCommand root) =>
        parsed.CommandResult.Command == root
            ? $"{(parsed.UnmatchedTokens is [var typed, ..] ? Spelling.Suggest(typed, root.Subcommands.Select(command => command.Name)) : "")} See 'railspec --help'.".Trim()
            : $"See 'railspec {parsed.CommandResult.Command.Name} --help'.";
}
