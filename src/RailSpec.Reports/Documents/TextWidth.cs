namespace RailSpec.Reports.Documents;

/// <summary>How wide a text is in Arial, so that a drawing can be laid out with no font at hand.</summary>
internal static class TextWidth
{
    private const int Em = 100;
    private const int Digit = 56;

    // Bold letters are wider by about this much, and its digits no wider.
    private const double Bold = 1.1;

    // Hundredths of an em, from the space to the tilde.
    // csharpier-ignore
    private static ReadOnlySpan<byte> Ascii =>
    [
        28, 28, 36, 56, 56, 89, 67, 19, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 59, 59, 59, 56,
        102, 67, 67, 73, 73, 67, 61, 78, 73, 28, 50, 67, 56, 84, 73, 78, 67, 78, 73, 67, 61, 73, 67, 95, 67, 67, 61, 28, 28, 28, 47, 56,
        34, 56, 56, 50, 56, 56, 28, 56, 56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50, 28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59,
    ];

    public static double Of(string text, double size, bool isBold = false)
    {
        var hundredths = 0.0;
        foreach (var letter in text)
        {
            hundredths += Of(letter) * (isBold && !char.IsAsciiDigit(letter) ? Bold : 1);
        }

        return hundredths * size / Em;
    }

    private static int Of(char letter) =>
        letter switch
        {
            >= ' ' and <= '~' => Ascii[letter - ' '],
            '·' or '²' or '³' or '°' or '\u00A0' => 40,
            '×' or '≤' or '≥' or '–' or (>= 'ß' and <= 'ÿ') => Digit + 4,
            _ => Em,
        };
}
