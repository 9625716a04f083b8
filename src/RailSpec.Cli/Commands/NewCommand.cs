using System.CommandLine;
using System.Text;
using RailSpec.Checks;
using RailSpec.Compiler;
using RailSpec.Jobs;

namespace RailSpec.Cli.Commands;

internal sealed class NewCommand : RailCommand
{
    private const string Schema = "railspec.schema.json";

    private readonly Argument<string?> _id = new("ID")
    {
        Description = "The id of the spec, such as acme-posts, or the name of the job.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> _job;

    public NewCommand()
        : base("new", "Writes ID.toml, a small spec to start from, or with --job a job file. It never overwrites.")
    {
        Arguments.Add(_id);
        _job = Flag<bool>("--job", $"Writes ID{JobFile.Ending}, a job to start from.");
    }

    public override Exit Execute(Session session)
    {
        if (session.Parsed.GetValue(_job))
        {
            return NewJob(session, session.Parsed.GetValue(_id) ?? "project");
        }

        var id = session.Parsed.GetValue(_id)
            ?? throw new UsageException("new needs the ID of the spec, as in 'railspec new acme-posts', or --job.");
        var path = PathFor(session, $"{id}.toml");
        var problem =
            SpecFolder.FaultOfId(id) is { } fault ? fault
            : CompiledSpecs.Catalogue.Specs.Any(spec => spec.Id == id)
                ? $"'{id}' is the id of a shipped spec, which yours would replace. Choose another."
            : SpecFolder.IsJob(path) ? $"'{path}' is the name of a job, and would never be read as a spec. Choose another, or add --job."
            : Path.Exists(path) ? $"'{path}' already exists, and is left as it is."
            : null;
        if (problem is not null)
        {
            throw new UsageException(problem);
        }

        var schema = Path.Combine(Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".").FullName, Schema);
        Create(path, Resource("starter.toml").Replace("SPEC-ID", id));
        if (!Path.Exists(schema))
        {
            Create(schema, Resource(Schema));
        }

        session.Terminal.Write(
            $"Wrote {path}. {Schema} beside it gives an editor its help.\nNext: railspec verify --specs {AsArgument(path)}\n"
        );
        return Exit.Success;
    }

    private static Exit NewJob(Session session, string name)
    {
        var file = SpecFolder.IsJob(name) ? name : name + JobFile.Ending;
        var path = PathFor(session, file);
        var problem =
            Path.GetFileName(file)[..^JobFile.Ending.Length].Trim().Length == 0 || name.Any(char.IsControl)
                ? $"'{name}' cannot be the name of a job."
            : !SpecFolder.IsJob(path) ? $"'{path}' would be read as a spec. End the name in {JobFile.Ending}."
            : Path.Exists(path) ? $"'{path}' already exists, and is left as it is."
            : null;
        if (problem is not null)
        {
            throw new UsageException(problem);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        Create(path, Resource("starter.job.toml"));
        session.Terminal.Write($"Wrote {path}.\nNext: railspec job {AsArgument(path)} --out package.pdf\n");
        return Exit.Success;
    }

    // --out names either the file or its folder.
    private static string PathFor(Session session, string file) =>
        session.Parsed.GetValue(session.Options.Out) is not { } chosen ? file
        : chosen.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) ? chosen
        : Path.Combine(chosen, file);

    private static string AsArgument(string path) => path.Contains(' ') ? $"\"{path}\"" : path;

    private static string Resource(string name) => Reports.Formats.Resource.Text(name, typeof(NewCommand).Assembly);

    private static void Create(string path, string text)
    {
        using var file = new FileStream(path, FileMode.CreateNew);
        file.Write(Encoding.UTF8.GetBytes(text));
    }
}
