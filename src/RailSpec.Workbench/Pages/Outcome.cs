namespace RailSpec.Workbench;

/// <summary>What stays in sight above a result, however far it is scrolled.</summary>
internal sealed record Outcome(string Word, Tone Tone, Markup Reason, Markup Actions = default)
{
    public static Outcome Refused(Markup reason) => new("No result", Tone.Bad, reason);

    public static Outcome ToCorrect(IEnumerable<Entry> bad) => Refused($"Correct {Form.LinksTo(bad)}.");

    public static Outcome Needing(IEnumerable<Entry> lacking) => new("No result yet", Tone.Quiet, $"It needs {Form.LinksTo(lacking)}.");
}
