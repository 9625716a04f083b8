using System.Text;
using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Emit;

/// <summary>Indented statements, for the method bodies that the templates take whole.</summary>
internal sealed class CodeWriter
{
    private StringBuilder _text = new();
    private int _depth;

    /// <summary>Whether comments and line directives are left out.</summary>
    public bool IsTerse { get; init; }

    public void Line(string line) => _text.Append(' ', 4 * _depth).Append(line).Append('\n');

    /// <summary>Writes those that are not null.</summary>
    public void Lines(params string?[] lines)
    {
        foreach (var line in lines.OfType<string>())
        {
            Line(line);
        }
    }

    public void Comment(string text)
    {
        if (!IsTerse)
        {
            Line("// " + CSharp.Comment(text));
        }
    }

    /// <summary>A line that debuggers and stack traces attribute to a place in a spec.</summary>
    public void Line(string line, Place? source)
    {
        if (IsTerse || source is not { } place)
        {
            Line(line);
            return;
        }

        Line(CSharp.LineDirective(place));
        Line(line);
        Line("#line default");
    }

    public void Block(string header, Action body, Place? source = null)
    {
        Line(header, source);
        Line("{");
        _depth++;
        body();
        _depth--;
        Line("}");
    }

    public void ReturnList(IEnumerable<string> items) => Lines(["return", "[", .. items.Select(item => $"    {item},"), "];"]);

    /// <summary>Gives what an action writes, instead of keeping it.</summary>
    public string Cut(Action write)
    {
        var (text, depth) = (_text, _depth);
        (_text, _depth) = (new(), 0);
        write();
        var written = ToString();
        (_text, _depth) = (text, depth);
        return written;
    }

    /// <summary>Writes several lines at the current depth.</summary>
    public void Paste(string lines) => Lines(lines.Split(['\n'], StringSplitOptions.RemoveEmptyEntries));

    public override string ToString() => _text.ToString().TrimEnd('\n');
}
