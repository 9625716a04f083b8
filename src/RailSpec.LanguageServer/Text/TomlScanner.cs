using System.Text.RegularExpressions;

namespace RailSpec.LanguageServer;

/// <summary>
/// Finds where each key and value stands, in text that may be half typed. The reader of the build gives up at a syntax error and
/// keeps one place for each key, and an editor needs them all. This judges nothing, so every diagnostic is still the reader's.
/// </summary>
internal sealed partial class TomlScanner
{
    private const int Deepest = 64;

    private readonly string _text;
    private readonly Dictionary<string, int> _listedHeaders = [];
    private int _at;
    private bool _isUnfinished;

    public TomlScanner(string text)
    {
        _text = text;
        string[] table = [];
        for (SkipBlank(acrossLines: true); _at < text.Length; SkipBlank(acrossLines: true))
        {
            var start = _at;
            _isUnfinished = false;
            var isHeader = Next == '[';
            if (isHeader)
            {
                table = Header();
            }

            var (path, equals) = isHeader ? (table, null) : Pair(table);
            var end = _at;
            SkipBlank(acrossLines: false);
            if (!IsAtLineEnd)
            {
                _isUnfinished = true;
                _at = EndOfLine();
                end = _at;
            }

            Statements.Add(
                new(table, path, start, end)
                {
                    IsHeader = isHeader,
                    EqualsAt = equals,
                    IsUnfinished = _isUnfinished,
                }
            );
        }
    }

    public List<Token> Tokens { get; } = [];

    public List<Statement> Statements { get; } = [];

    private char Next => _at < _text.Length ? _text[_at] : '\n';

    private bool IsAtLineEnd => Next is '\r' or '\n';

    // A bracket that is left open must not swallow the rest of the file.
    [GeneratedRegex("""\G\s*?\n(\[+[A-Za-z_][^\n=,]*\]\s*(#|\n|$)|[\w"'-][\w."'/ -]*=)""")]
    private static partial Regex NewStatement { get; }

    private string[] Header()
    {
        var isListed = _text.AsSpan(_at).StartsWith("[[");
        _at += isListed ? 2 : 1;
        var path = Key([], isHeader: true);
        if (isListed)
        {
            var name = string.Join('.', path);
            var item = _listedHeaders.TryGetValue(name, out var latest) ? latest + 1 : 0;
            _listedHeaders[name] = item;
            path = [.. path, $"{Token.Item}{item}"];
        }

        _isUnfinished |= !Take(']') || (isListed && !Take(']'));
        return path;
    }

    private (string[] Path, int? EqualsAt) Pair(string[] table)
    {
        var path = Key(table, isHeader: false);
        if (!Take('='))
        {
            _isUnfinished = true;
            return (path, null);
        }

        var equals = _at - 1;
        Value(path);
        return (path, equals);
    }

    private string[] Key(string[] table, bool isHeader)
    {
        var path = table;
        do
        {
            // A header goes on from the latest item of a list of headers.
            if (isHeader && _listedHeaders.TryGetValue(string.Join('.', path), out var latest))
            {
                path = [.. path, $"{Token.Item}{latest}"];
            }

            SkipSpaces();
            var start = _at;
            var inside = Next is '"' or '\'' ? Quoted() : Run(c => char.IsLetterOrDigit(c) || c is '_' or '-');
            path = [.. path, _text[inside.Start..inside.End]];
            _isUnfinished |= start == _at;
            Tokens.Add(new(TokenKind.Key, path, start, _at) { Inside = inside });
        } while (path.Length < Deepest && Take('.'));
        return path;
    }

    private void Value(string[] path)
    {
        var before = _at;
        SkipSpaces();
        var start = _at;
        if (Next is '[' or '{' && path.Length < Deepest)
        {
            var kind = Next == '[' ? TokenKind.List : TokenKind.InlineTable;
            var end = Bracketed(path, kind);
            Tokens.Add(new(kind, path, start, _at) { Inside = (start + 1, end) });
            return;
        }

        var isText = Next is '"' or '\'';
        var inside = isText ? Quoted() : Run(c => c is not (',' or ']' or '}' or '#'));
        _isUnfinished |= start == _at;
        Tokens.Add(new(isText ? TokenKind.Text : TokenKind.Bare, path, start, _at) { Inside = start == _at ? (before, _at) : inside });
    }

    // Gives where its inside ends.
    private int Bracketed(string[] path, TokenKind kind)
    {
        var closer = kind == TokenKind.List ? ']' : '}';
        _at++;
        for (var item = 0; ; item++)
        {
            SkipBlank(acrossLines: false);
            var isLeftOpen = NewStatement.IsMatch(_text, _at);
            SkipBlank(acrossLines: !isLeftOpen);
            if (Take(closer))
            {
                return _at - 1;
            }

            var start = _at;
            if (!IsAtLineEnd && kind == TokenKind.List)
            {
                Value([.. path, $"{Token.Item}{item}"]);
            }
            else if (!IsAtLineEnd)
            {
                Pair(path);
            }

            if (!Take(',') && _at == start)
            {
                _isUnfinished = true;
                return _at;
            }
        }
    }

    private (int Start, int End) Quoted()
    {
        var quote = new string(Next, _text.AsSpan(_at).StartsWith(new string(Next, 3)) ? 3 : 1);
        var isMultiline = quote.Length == 3;
        _at += quote.Length;
        var (start, lineEnd) = (_at, EndOfLine());
        var limit = isMultiline ? _text.Length : lineEnd;
        while (_at < limit)
        {
            // Up to two quotes may end the text itself.
            if (_text.AsSpan(_at).StartsWith(quote) && !(isMultiline && _text.AsSpan(_at + 1).StartsWith(quote)))
            {
                var end = _at;
                _at += quote.Length;
                return (start, end);
            }

            var isEscape = Next == '\\' && quote[0] == '"';
            _at += isEscape ? 2 : 1;
        }

        _isUnfinished = true;
        _at = lineEnd;
        return (start, lineEnd);
    }

    private (int Start, int End) Run(Func<char, bool> belongs)
    {
        var start = _at;
        while (!IsAtLineEnd && belongs(Next))
        {
            _at++;
        }

        _at = start + _text.AsSpan(start, _at - start).TrimEnd().Length;
        return (start, _at);
    }

    private bool Take(char wanted)
    {
        var before = _at;
        SkipSpaces();
        var isThere = Next == wanted;
        _at = isThere ? _at + 1 : before;
        return isThere;
    }

    private void SkipSpaces()
    {
        while (Next is ' ' or '\t' or '\ufeff')
        {
            _at++;
        }
    }

    private void SkipBlank(bool acrossLines)
    {
        for (SkipSpaces(); Next == '#' || (acrossLines && IsAtLineEnd && _at < _text.Length); SkipSpaces())
        {
            _at = Next == '#' ? EndOfLine() : _at + 1;
        }
    }

    private int EndOfLine() => LineMap.EndOfLine(_text, _at);
}
