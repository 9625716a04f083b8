using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace RailSpec.Workbench;

/// <summary>HTML, written as an interpolated string. Any text put into it is escaped, so users' text stays text.</summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    // Pieces are never joined into one string. One the size of a page would cost a full garbage collection.
    private readonly List<string>? _pieces = new(2 * formattedCount + Math.Min(literalLength, 1));

    public static Markup None => default;

    /// <summary>For what a format's writer has escaped already.</summary>
    public static Markup Written(params IEnumerable<string> html)
    {
        var markup = new Markup(0, 0);
        markup._pieces?.AddRange(html);
        return markup;
    }

    public static Markup If(bool condition, Markup markup) => condition ? markup : None;

    public void AppendLiteral(string html) => _pieces?.Add(html);

    public void AppendFormatted(string? text) => _pieces?.Add(Html.Escape(text ?? ""));

    public void AppendFormatted(int number) => _pieces?.Add(number.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(Address address) => AppendFormatted(address.ToString());

    public void AppendFormatted(Markup markup) => _pieces?.AddRange(markup._pieces ?? []);

    public void AppendFormatted(IEnumerable<Markup> parts)
    {
        foreach (var part in parts)
        {
            AppendFormatted(part);
        }
    }

    public byte[] ToBytes()
    {
        var pieces = _pieces ?? [];
        var bytes = new byte[pieces.Sum(Encoding.UTF8.GetByteCount)];
        var at = 0;
        foreach (var piece in pieces)
        {
            at += Encoding.UTF8.GetBytes(piece, bytes.AsSpan(at));
        }

        return bytes;
    }

    public override string ToString() => string.Concat(_pieces ?? []);
}
