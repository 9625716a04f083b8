namespace RailSpec.Evaluation;

/// <summary>Tells an assessment of each line in a stored run, for code that has no assessor of its own.</summary>
internal static class Replay
{
    public static Assessor Of(Runner runner) =>
        (inputs, assessment, route) =>
        {
            var stop = default(Stop);
            if (!runner(inputs, ref stop, out var frame))
            {
                return null;
            }

            if (assessment is not null)
            {
                Tell(assessment, frame, route);
            }

            return frame.Outcome;
        };

    private static void Tell(Assessment assessment, Frame frame, Route route)
    {
        foreach (var (step, @case, item, used) in frame.Uses())
        {
            Tell(assessment, used, item is { } position ? route.Through(step, @case, position) : route.Through(step, @case));
        }

        foreach (var (line, limit) in frame.Limits.Index())
        {
            assessment.NoteLimit(route, line, limit.Demand, limit.Capacity);
        }

        foreach (var (line, _) in frame.Scope.Index().Where(scope => scope.Item.Holds == 0))
        {
            assessment.NoteOutside(route, line);
        }
    }
}
