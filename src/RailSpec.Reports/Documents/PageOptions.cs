namespace RailSpec.Reports.Documents;

/// <summary>What a user adds to every document of a command.</summary>
/// <param name="Paper">Null to leave each document's own.</param>
/// <param name="Engineer">Who is to sign, unless the document names someone.</param>
/// <param name="Facts">For the title block.</param>
/// <param name="Notice">A caution, to stand before all else.</param>
internal sealed record PageOptions(Paper? Paper, string? Engineer, IReadOnlyList<(string Label, string Text)> Facts, string? Notice)
{
    public Document AppliedTo(Document document)
    {
        // A cover and the contents stay first.
        var front = document.Blocks.TakeWhile(block => block is Cover or Contents).ToList();
        Block[] caution = Notice is null ? [] : [new Paragraph(Notice, Tone.Caution)];
        return document with
        {
            Paper = Paper ?? document.Paper,
            Blocks = [.. front, .. caution, .. document.Blocks.Skip(front.Count)],
            Engineer = document.Engineer ?? Engineer,
            TitleBlock = front.Count > 0 ? document.TitleBlock : Facts,
        };
    }
}
