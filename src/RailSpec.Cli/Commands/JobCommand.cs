using System.CommandLine;
using RailSpec.Jobs;
using RailSpec.Reports;

namespace RailSpec.Cli.Commands;

internal sealed class JobCommand : RailCommand
{
    private readonly Argument<string> _file;

    public JobCommand()
        : base("job", "Runs every condition of a job file, and writes them as one package.") =>
        _file = Required("FILE", $"The job, such as harbor{JobFile.Ending}. 'railspec new --job' writes one.");

    public override Exit Execute(Session session)
    {
        var path = session.Parsed.GetRequiredValue(_file);
        if (!File.Exists(path))
        {
            throw new UsageException(
                File.Exists(path + JobFile.Ending) ? $"There is no file '{path}'. Did you mean '{path}{JobFile.Ending}'?"
                : Directory.Exists(path) ? $"'{path}' is a folder. Name a job file."
                : $"There is no file '{path}'. 'railspec new --job' writes a job to start from."
            );
        }

        var file = JobFile.Read(path);
        session.AddSpecs(file.Specs);
        var result = file.Run(
            session.Catalogue,
            new()
            {
                Project = session.Options.Stated(session.Parsed, "Project"),
                Engineer = session.Options.Stated(session.Parsed, "Engineer"),
                Date = session.Options.Stated(session.Parsed, "Date"),
                Units = session.Units,
            }
        );
        if (result.Package is null)
        {
            session.Terminal.Complain(string.Join("\n", result.Problems), "");
            return Exit.BadInput;
        }

        return session.Show(result.Package, !result.Verdict.IsFailOrOutside(), [path, .. file.Pictures]);
    }
}
