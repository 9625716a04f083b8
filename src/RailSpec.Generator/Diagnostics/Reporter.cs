namespace RailSpec.Generator.Diagnostics;

/// <summary>Collects problems, and remembers whether the part that it stands for can be emitted.</summary>
internal sealed class Reporter(List<Problem> problems)
{
    public Reporter()
        : this([]) { }

    public IReadOnlyList<Problem> Problems => problems;

    public bool Failed { get; private set; }

    /// <summary>A reporter for one part, whose failure leaves the others valid.</summary>
    public Reporter ForPart() => new(problems);

    public void Error(Rule rule, Place place, string message)
    {
        problems.Add(Problem.At(rule, place, message));
        Failed = true;
    }

    /// <summary>Fails without a message, because the cause has one of its own.</summary>
    public void Fail() => Failed = true;

    public void FailIf(bool hasErrors) => Failed |= hasErrors;

    public void Notation(NotationException error, Place place, Rule whenMalformed, string prefix = "") =>
        Error(
            error.Problem switch
            {
                NotationProblem.Ambiguous => Rule.Ambiguous,
                NotationProblem.UnknownUnit => Rule.UnknownUnit,
                NotationProblem.TooLarge => Rule.LimitExceeded,
                _ => whenMalformed,
            },
            place,
            prefix + error.Message
        );
}
