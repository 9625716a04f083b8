namespace RailSpec.Reports;

/// <summary>The systems of units as a command, a job file and an address spell them.</summary>
internal static class UnitWords
{
    public const string US = "us";
    public const string SI = "si";

    public static string Of(UnitSystem units) => units == UnitSystem.SI ? SI : US;

    /// <summary>Null for a word that names none.</summary>
    public static UnitSystem? Parse(string? word) =>
        word switch
        {
            US => UnitSystem.US,
            SI => UnitSystem.SI,
            _ => null,
        };
}
