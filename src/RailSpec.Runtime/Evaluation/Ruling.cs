namespace RailSpec.Evaluation;

/// <summary>Goes through the lines of a run again, with the accepted ones set aside. Traces and assessments share it.</summary>
internal sealed class Ruling(IReadOnlyList<Acceptance> acceptances)
{
    private readonly List<(Acceptance By, double? Ratio, bool Holds)> _setAside = [];
    private Outcome _outcome;

    public Outcome Outcome => _outcome;

    public IReadOnlyList<AcceptedLine> Accepted =>
        [
            .. from line in _setAside
            group line by line.By into covered
            let highest = covered.Max(line => line.Ratio)
            select new AcceptedLine(
                covered.Key.Name,
                covered.Key.Reason,
                highest is double.PositiveInfinity ? null : highest,
                covered.All(line => line.Holds)
            ),
        ];

    /// <summary>Counts a limit, or gives the acceptance that sets it aside.</summary>
    public Acceptance? Limit(string name, LimitInfo limit, double demand, double capacity)
    {
        var acceptance = SetAside(name, limit, Ratios.Rank(limit, demand, capacity).Ratio, Outcome.Passes(demand, capacity));
        if (acceptance is null)
        {
            _outcome.Limit(demand, capacity);
        }

        return acceptance;
    }

    /// <summary>Counts a scope line, or gives the acceptance that sets it aside.</summary>
    public Acceptance? Scope(string name, LineInfo line, bool holds)
    {
        var acceptance = SetAside(name, line, null, holds);
        if (acceptance is null)
        {
            _outcome.Scope(Logic.Of(holds));
        }

        return acceptance;
    }

    public void ByOthers() => _outcome.ByOthers();

    private Acceptance? SetAside(string name, LineInfo line, double? ratio, bool holds)
    {
        Acceptance? first = null;
        foreach (var acceptance in acceptances)
        {
            if (acceptance.Covers(name, line))
            {
                _setAside.Add((acceptance, ratio, holds));
                _outcome.Accept(isLimit: line is LimitInfo);
                first ??= acceptance;
            }
        }

        return first;
    }
}
