using System.IO.Compression;
using System.Xml;

namespace RailSpec.Reports.Schedules;

/// <summary>Looks through a workbook's parts before its cells are read: for its size, and for what the cell reader cannot see.</summary>
internal sealed class WorkbookPackage
{
    private const string Main = "xl/workbook.xml";

    private readonly string _path;
    private readonly ZipArchive _zip;
    private readonly Dictionary<string, string> _definedNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<SheetSurvey> _sheets = [];

    public WorkbookPackage(string path, ZipArchive zip)
    {
        (_path, _zip) = (path, zip);
        if (zip.Entries.Sum(entry => (double)entry.Length) > ScheduleLimits.ExpandedBytes)
        {
            throw ScheduleLimits.PassedSize(path, "the workbook expands to", ScheduleLimits.ExpandedBytes);
        }

        var targets = new Dictionary<string, string>();
        foreach (var element in Elements("xl/_rels/workbook.xml.rels").Where(element => element.LocalName == "Relationship"))
        {
            targets[element["Id"] ?? ""] = new Uri(new Uri("part://book/xl/"), element["Target"]).LocalPath;
        }

        RequireShortTexts();
        var (listed, resultsArePlaceholders) = ReadMain();
        var unitFormats = ConditionalUnitFormats();
        foreach (var (name, id, isHidden) in listed)
        {
            using var xml = Open(Entry(targets.GetValueOrDefault(id, "")) ?? throw new XmlException($"The sheet '{name}' is missing."));
            _sheets.Add(new(name, isHidden, RowPlace.InFile(path, name), xml, resultsArePlaceholders, unitFormats));
        }
    }

    public IReadOnlyList<SheetSurvey> Sheets => _sheets;

    /// <summary>The cells of one sheet that the drop-down lists of the others offer.</summary>
    public List<CellRange> ListSources(SheetSurvey source) =>
        [
            .. from sheet in _sheets
            where sheet != source
            from formula in sheet.ListFormulas
            let reference = _definedNames.GetValueOrDefault(formula, formula)
            let mark = reference.LastIndexOf('!')
            where mark > 0 && reference[..mark].Trim('\'').Replace("''", "'") == source.Name
            select CellRange.Parse(reference[(mark + 1)..]),
        ];

    /// <summary>The length of the text at which the reader stands, found without holding it.</summary>
    public static int TextLength(XmlReader xml, char[] buffer)
    {
        var length = 0;
        while (length <= ScheduleLimits.CellCharacters && xml.ReadValueChunk(buffer, 0, buffer.Length) is > 0 and var count)
        {
            length += count;
        }

        return length;
    }

    private static XmlReader Open(ZipArchiveEntry entry) =>
        XmlReader.Create(
            entry.Open(),
            new()
            {
                CloseInput = true,
                IgnoreComments = true,
                CheckCharacters = false,
            }
        );

    private ZipArchiveEntry? Entry(string name) =>
        _zip.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').TrimStart('/').Equals(name.TrimStart('/'), StringComparison.OrdinalIgnoreCase)
        );

    private IEnumerable<XmlReader> Nodes(string part)
    {
        if (Entry(part) is not { } entry)
        {
            yield break;
        }

        using var xml =
            entry.Length <= ScheduleLimits.HeldPartBytes
                ? Open(entry)
                : throw ScheduleLimits.PassedSize(_path, $"its part {part} expands to", ScheduleLimits.HeldPartBytes);
        while (xml.Read())
        {
            yield return xml;
        }
    }

    private IEnumerable<XmlReader> Elements(string part) => Nodes(part).Where(node => node.NodeType == XmlNodeType.Element);

    private (List<(string Name, string Id, bool IsHidden)> Sheets, bool ResultsArePlaceholders) ReadMain()
    {
        var (sheets, resultsArePlaceholders) = (new List<(string, string, bool)>(), false);
        if (Entry(Main) is null)
        {
            throw new XmlException($"It has no part {Main}.");
        }

        foreach (var element in Elements(Main))
        {
            switch (element.LocalName)
            {
                case "sheet":
                    sheets.Add((element["name"] ?? "", RelationshipId(element), element["state"] is "hidden" or "veryHidden"));
                    break;
                case "definedName":
                    _definedNames[element["name"] ?? ""] = element.ReadString();
                    break;
                case "calcPr":
                    // A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to calculate on opening.
                    resultsArePlaceholders = element["fullCalcOnLoad"] is "1" or "true";
                    break;
            }
        }

        return (sheets, resultsArePlaceholders);
    }

    private static string RelationshipId(XmlReader element)
    {
        var id = "";
        while (element.MoveToNextAttribute())
        {
            id = element.LocalName == "id" ? element.Value : id;
        }

        element.MoveToElement();
        return id;
    }

    private void RequireShortTexts()
    {
        var (buffer, length) = (new char[4096], 0);
        foreach (var node in Nodes("xl/sharedStrings.xml"))
        {
            length = node.LocalName == "si" ? 0 : length + (node.HasValue ? TextLength(node, buffer) : 0);
            if (length > ScheduleLimits.CellCharacters)
            {
                throw ScheduleLimits.Passed(_path, "a cell has", ScheduleLimits.CellCharacters, "characters");
            }
        }
    }

    /// <summary>The positions of the conditional styles that show a number with a unit or as a per cent.</summary>
    private HashSet<int> ConditionalUnitFormats()
    {
        var (found, styles) = (new HashSet<int>(), 0);
        foreach (var element in Elements("xl/styles.xml"))
        {
            if (element.LocalName == "dxf")
            {
                styles++;
            }
            else if (styles > 0 && element.LocalName == "numFmt" && CellFormat.ShowsUnit(element["formatCode"] ?? ""))
            {
                found.Add(styles - 1);
            }
        }

        return found;
    }
}
