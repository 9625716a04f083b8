namespace RailSpec.Reports.Documents;

/// <summary>The colours that pages, Word files and drawings share, as six hex digits. A test holds the style sheet to them.</summary>
internal static class Palette
{
    public const string Text = "1B1F23";
    public const string Quiet = "57606A";
    public const string Rule = "D8DEE4";
    public const string Good = "1A6B2F";
    public const string Caution = "7A4B00";
    public const string Bad = "B3261E";
}
