using System.Globalization;
using RailSpec.Reports.Documents;
using RailSpec.Reports.Formats;

namespace RailSpec.Reports.Figures;

/// <summary>A text broken into lines of at most some width.</summary>
internal sealed class TextBlock
{
    public const double Size = 7;
    public const double LineHeight = 7.8;

    /// <summary>The part of a line that lies above its baseline.</summary>
    public const double Ascent = 0.78;

    // A number stays on one line with a word this short, which is likely its unit.
    private const int LongestUnit = 6;

    private readonly List<string> _lines = [];
    private readonly bool _isBold;

    public TextBlock(string text, double mostWidth, bool isBold = false)
    {
        _isBold = isBold;
        foreach (
            var word in Words(Typeset.Unit(PlainText.Harmless(text)))
                .SelectMany(word => WidthOf(word) <= mostWidth ? [word] : Broken(word, mostWidth))
        )
        {
            if (_lines is [.., var line] && $"{line} {word}" is var longer && WidthOf(longer) <= mostWidth)
            {
                _lines[^1] = longer;
            }
            else
            {
                _lines.Add(word);
            }
        }

        Width = _lines.Select(WidthOf).DefaultIfEmpty().Max();
    }

    public double Width { get; }

    public double Height => _lines.Count * LineHeight;

    public IEnumerable<Lettering> In(Box box, TextAnchor anchor, string colour)
    {
        var x = anchor switch
        {
            TextAnchor.Start => box.Left,
            TextAnchor.Middle => box.Centre.X,
            _ => box.Right,
        };
        var baseline = box.Top + (LineHeight - Size) / 2 + Ascent * Size;
        return _lines.Select(
            (line, i) => new Lettering(line, new(x, baseline + i * LineHeight), anchor, Size, colour) { IsBold = _isBold }
        );
    }

    private static List<string> Words(string text)
    {
        List<string> words = [];
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (words is [.., [.., >= '0' and <= '9']] && word.Length <= LongestUnit && char.IsLetter(word[0]))
            {
                words[^1] += " " + word;
            }
            else
            {
                words.Add(word);
            }
        }

        return words;
    }

    private double WidthOf(string line) => TextWidth.Of(line, Size, _isBold);

    private IEnumerable<string> Broken(string word, double mostWidth)
    {
        var piece = "";
        var letters = StringInfo.GetTextElementEnumerator(word);
        while (letters.MoveNext())
        {
            if (piece.Length > 0 && WidthOf(piece + letters.GetTextElement()) > mostWidth)
            {
                yield return piece;
                piece = "";
            }

            piece += letters.GetTextElement();
        }

        yield return piece;
    }
}
