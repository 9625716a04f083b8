using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace RailSpec.Reports.Schedules;

/// <summary>One pass over a sheet's XML, for its extent, the cells with no usable value, and its lists and conditional formats.</summary>
internal sealed class SheetSurvey
{
    private const int LongestErrorCode = 20;

    private static readonly SourceCell NoResult = new("#NO RESULT")
    {
        Fault = "the formula has no saved result. Open the workbook and save it",
    };

    private readonly Dictionary<string, SourceCell> _errors = [];
    private readonly string _place;
    private readonly bool _resultsArePlaceholders;
    private readonly char[] _buffer = new char[4096];
    private int _row;
    private long _charactersInRow;
    private int _nextColumn;

    public SheetSurvey(string name, bool isHidden, string place, XmlReader xml, bool resultsArePlaceholders, HashSet<int> unitFormats)
    {
        (Name, IsHidden, _place, _resultsArePlaceholders) = (name, isHidden, place, resultsArePlaceholders);
        var (conditioned, merges) = ("", 0);
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "row":
                    StartRow(xml);
                    break;
                case "c":
                    ReadCell(xml);
                    break;
                case "mergeCell":
                    merges++;
                    if (merges > ScheduleLimits.MergedRanges)
                    {
                        throw ScheduleLimits.Passed(place, "it has", ScheduleLimits.MergedRanges, "merged ranges");
                    }

                    break;
                case "conditionalFormatting":
                    conditioned = xml["sqref"] ?? "";
                    break;
                case "cfRule" when int.TryParse(xml["dxfId"], CultureInfo.InvariantCulture, out var style) && unitFormats.Contains(style):
                    ConditionalUnits.AddRange(conditioned.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(CellRange.Parse));
                    break;
                case "formula1":
                    using (var formula = xml.ReadSubtree())
                    {
                        ListFormulas.Add(XElement.Load(formula).Value.Trim().TrimStart('='));
                    }

                    break;
            }
        }

        if (!isHidden && (long)LastRow * (Columns.Max + 1) > ScheduleLimits.SheetArea)
        {
            var subject = $"the block from A1 to {CellRange.ColumnName(Columns.Max)}{LastRow} has";
            throw ScheduleLimits.Passed(place, subject, ScheduleLimits.SheetArea, "cells");
        }
    }

    public string Name { get; }

    public bool IsHidden { get; }

    /// <summary>The last row that holds anything, or 0.</summary>
    public int LastRow { get; private set; }

    /// <summary>The length of all that the cells hold themselves, without shared texts.</summary>
    public long Characters { get; private set; }

    /// <summary>The columns that hold anything.</summary>
    public SortedSet<int> Columns { get; } = [];

    /// <summary>The errors, and the formulas with no stored result. The cell reader would give them as blanks or zeros.</summary>
    public Dictionary<(int Row, int Column), SourceCell> Unusable { get; } = [];

    /// <summary>The cells to which a condition may give a unit.</summary>
    public List<CellRange> ConditionalUnits { get; } = [];

    /// <summary>Where each drop-down list takes its items from.</summary>
    public HashSet<string> ListFormulas { get; } = [];

    private string PlaceOfRow => $"{_place}, row {_row}";

    private void StartRow(XmlReader xml)
    {
        var number = int.TryParse(xml["r"], CultureInfo.InvariantCulture, out var stated) ? stated : _row + 1;
        if (number > ScheduleLimits.Rows)
        {
            throw ScheduleLimits.Passed(_place, "it has", ScheduleLimits.Rows, "rows");
        }

        // The cell reader goes forward only, and would lose the row.
        if (number <= _row)
        {
            throw new XmlException($"The rows of the sheet '{Name}' are out of order.");
        }

        _row = number;
        _nextColumn = 0;
        _charactersInRow = 0;
    }

    private void ReadCell(XmlReader xml)
    {
        var column = CellRange.Address(xml["r"]).Column ?? _nextColumn;
        _nextColumn = column + 1;
        if (column is < 0 or >= ScheduleLimits.Columns)
        {
            throw ScheduleLimits.Passed(PlaceOfRow, "the row has", ScheduleLimits.Columns, "columns");
        }

        var (type, depth, inside) = (xml["t"], xml.Depth, "");
        var (hasFormula, hasValue, isZero, length) = (false, false, false, 0);
        var isOpen = !xml.IsEmptyElement;
        while (isOpen && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                inside = xml.LocalName;
                hasFormula |= inside == "f";
                hasValue |= inside is "v" or "is";
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && inside != "f")
            {
                length += WorkbookPackage.TextLength(xml, _buffer);
                isZero = length == 1 && _buffer[0] == '0';
            }

            if (length > ScheduleLimits.CellCharacters)
            {
                throw ScheduleLimits.Passed(PlaceOfRow, "a cell has", ScheduleLimits.CellCharacters, "characters");
            }
        }

        Characters += length;
        _charactersInRow += length;
        if (_charactersInRow > ScheduleLimits.LineBytes)
        {
            throw ScheduleLimits.PassedSize(PlaceOfRow, "the row has", ScheduleLimits.LineBytes);
        }

        var hasResult = length > 0 ? !(isZero && _resultsArePlaceholders) : hasValue && type is "str" or "inlineStr";
        if (hasFormula && !hasResult)
        {
            NoteUnusable(column, NoResult);
        }
        else if (type == "e")
        {
            NoteUnusable(column, Error(length is > 0 and <= LongestErrorCode ? new(_buffer, 0, length) : "#ERROR"));
        }
        else if (length == 0)
        {
            return;
        }

        LastRow = _row;
        Columns.Add(column);
    }

    private SourceCell Error(string code)
    {
        if (!_errors.TryGetValue(code, out var cell))
        {
            cell = new(code) { Fault = "the cell holds an error" };
            _errors[code] = cell;
        }

        return cell;
    }

    private void NoteUnusable(int column, SourceCell cell)
    {
        if (Unusable.Count >= ScheduleLimits.UnusableCells)
        {
            throw ScheduleLimits.Passed(_place, "it has", ScheduleLimits.UnusableCells, "errors and formulas with no saved result");
        }

        if (!IsHidden)
        {
            Unusable[(_row, column)] = cell;
        }
    }
}
