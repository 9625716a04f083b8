using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace RailSpec.Evaluation;

/// <summary>
/// NaNs whose payload says why there is no number. Any NaN stops a check; the payload only improves the message, so
/// nothing is lost on a processor that drops it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Cause
{
    private const long QuietNaN = 0x7FF8_0000_0000_0000;
    private const long PayloadBits = 0xFF;

    public static double OffTable => Tagged(1);

    public static double UnorderedAxis => Tagged(2);

    public static double UnequalLists => Tagged(3);

    public static double TooFewItems => Tagged(4);

    public static double NoSuchOption => Tagged(5);

    public static double GapInTable => Tagged(6);

    public static double GapInList => Tagged(7);

    public static double NoSuchItem => Tagged(8);

    public static double NoItemReaches => Tagged(9);

    public static double NoCrossing => Tagged(10);

    public static double SidesJump => Tagged(11);

    internal static bool Is(double value, double cause) => Explain(value) == Explain(cause);

    internal static string? Explain(double value) =>
        !double.IsNaN(value)
            ? null
            : (BitConverter.DoubleToInt64Bits(value) & PayloadBits) switch
            {
                1 => "the point lies outside the data, and interpolation never extrapolates",
                2 => "the values along an axis must be all rising or all falling",
                3 => "the lists differ in length",
                4 => "the list has too few values",
                5 => "that option does not exist here",
                6 => "the data has no value next to the point",
                7 => "an item is NA, and leaving it out could drop the one that governs",
                8 => "the list has no such item",
                9 => "no item of the list reaches that value",
                10 => "the same side is the greater at both bounds",
                11 => "the sides jump past each other, and are never equal",
                _ => null,
            };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Tagged(long payload) => BitConverter.Int64BitsToDouble(QuietNaN | payload);
}
