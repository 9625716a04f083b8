namespace RailSpec.LanguageServer;

/// <summary>Reads on past syntax errors, by covering each statement at fault and reading again. Every other offset stays as it is.</summary>
internal static class Recovery
{
    private const int MostRepairs = 12;

    // The wrong kind of value for nearly every key, which the binder then takes as defined and unknown.
    private const string Unknown = "=[]";

    public static Recovered Read(TomlText text)
    {
        var (letters, file) = (text.Text.ToCharArray(), Guarded.Read(new(text.Path, text.Text)));
        List<Statement> covered = [];
        List<Problem> syntax = [];
        var hasLostNames = false;
        while (
            covered.Count < MostRepairs
            && file is { Root: null, Problems: [{ Rule: Rule.TomlSyntax } problem] }
            && FaultyStatement(text, problem, covered) is { } faulty
        )
        {
            var isAtFault = faulty.Holds(problem.Span.Start);
            syntax.Add(
                isAtFault ? problem : Problem.At(problem.Rule, new(file.Source, faulty.Start, faulty.End - faulty.Start), problem.Message)
            );

            // The keys under a broken header belong to no table.
            var end = faulty.IsHeader
                ? text.Statements.FirstOrDefault(next => next.IsHeader && next.Start > faulty.Start)?.Start ?? letters.Length
                : faulty.End;
            var isSecondTry = covered.Contains(faulty);
            var keptKey = Cover(letters, faulty.Start, end, isSecondTry ? null : faulty.EqualsAt);
            var definesName = faulty.IsHeader || faulty.EqualsAt is not null;
            hasLostNames |= definesName && !keptKey;
            covered.Add(faulty);
            file = Guarded.Read(new(text.Path, new(letters)));
        }

        file.Root?.Incomplete |= hasLostNames;
        return new(file, [.. syntax.Distinct()], covered);
    }

    // The reader may notice an open bracket only lines later.
    private static Statement? FaultyStatement(TomlText text, Problem problem, List<Statement> covered)
    {
        var before = text.Statements.Where(statement => statement.Start <= problem.Span.Start).ToList();
        return before.Find(statement => statement.IsUnfinished && !covered.Contains(statement)) ?? before.LastOrDefault();
    }

    // Gives whether the key was kept.
    private static bool Cover(char[] letters, int start, int end, int? equalsAt)
    {
        var key = equalsAt is { } at ? new string(letters, start, at - start).TrimEnd() + Unknown : "";
        var fits = key.Length > 0 && key.Length <= end - start && !letters.AsSpan(start, key.Length).ContainsAny('\r', '\n');
        for (var i = start; i < end; i++)
        {
            letters[i] = letters[i] is '\r' or '\n' ? letters[i] : ' ';
        }

        if (fits)
        {
            key.CopyTo(letters.AsSpan(start));
        }

        return fits;
    }
}

/// <summary>A file that has been read as far as it can be.</summary>
/// <param name="File">What was read.</param>
/// <param name="SyntaxErrors">What was passed over for that.</param>
/// <param name="Covered">The statements that have those errors.</param>
internal sealed record Recovered(SpecFile File, IReadOnlyList<Problem> SyntaxErrors, IReadOnlyList<Statement> Covered)
{
    public IReadOnlyList<Problem> Problems => field ??= [.. SyntaxErrors, .. File.Problems.Where(IsInTypedText)];

    /// <summary>Whether a problem is with what was typed, and not with what covers it.</summary>
    public bool IsInTypedText(Problem problem) => !Covered.Any(statement => statement.Holds(problem.Span.Start));
}
