using RailSpec.Generator.Diagnostics;

namespace RailSpec.Generator.Reading;

/// <summary>Finds the parts of a string's value in the file, past quotes, escapes and folded lines.</summary>
internal static class StringOffsets
{
    /// <summary>Gives the place of the value's characters from one offset up to another.</summary>
    public static Func<int, int, Place> Map(Place token, string value)
    {
        var offsets = InFile(token, value);
        int At(int offset) => offsets[Math.Max(0, Math.Min(offset, offsets.Count - 1))];
        return (start, end) => new(token.File, At(start), At(end) - At(start));
    }

    private static List<int> InFile(Place token, string value)
    {
        var end = token.Span.End;
        char At(int i) => i < end ? token.File.Text[i] : '\0';

        var quote = At(token.Start);
        var multiline = token.Length >= 6 && At(token.Start + 1) == quote && At(token.Start + 2) == quote;
        var at = token.Start + (multiline ? 3 : 1);
        if (multiline && At(at) is '\r' or '\n')
        {
            at += LengthOf(At(at));
        }

        var offsets = new List<int>(value.Length + 1);
        while (offsets.Count <= value.Length)
        {
            var escape = quote == '"' && At(at) == '\\';
            if (escape && char.IsWhiteSpace(At(at + 1)))
            {
                at++;
                while (char.IsWhiteSpace(At(at)))
                {
                    at++;
                }

                continue;
            }

            var isPair = escape && offsets.Count < value.Length && char.IsHighSurrogate(value[offsets.Count]) && At(at + 1) == 'U';
            offsets.Add(at);
            if (isPair)
            {
                offsets.Add(at);
            }

            at += escape ? LengthOfEscape(At(at + 1)) : LengthOf(At(at));
        }

        return offsets;
    }

    // A Windows line end is one character of the value.
    private static int LengthOf(char c) => c == '\r' ? 2 : 1;

    private static int LengthOfEscape(char letter) =>
        letter switch
        {
            'U' => 10,
            'u' => 6,
            'x' => 4,
            _ => 2,
        };
}
