using RailSpec.Reports.Documents;

namespace RailSpec.Reports;

/// <summary>How a verdict is shown, wherever it stands.</summary>
internal static class VerdictText
{
    /// <summary>Stands for the verdict of a row that could not be run.</summary>
    public const string Error = "error";

    public static string Word(Verdict verdict, bool conditional) => ConditionalVerdict.Word(verdict.Word(), conditional);

    public static Tone ToneOf(Verdict verdict, bool conditional) =>
        verdict switch
        {
            Verdict.Pass => conditional ? Tone.Caution : Tone.Good,
            Verdict.None => Tone.Plain,
            _ => Tone.Bad,
        };

    public static Cell ToCell(Verdict verdict, bool conditional) => new(Word(verdict, conditional), ToneOf(verdict, conditional));

    public static Banner ToBanner(Trace trace, IEnumerable<string> reasons) =>
        new($"Verdict: {Word(trace.Verdict, trace.Conditional)}", ToneOf(trace.Verdict, trace.Conditional), [.. reasons]);
}
