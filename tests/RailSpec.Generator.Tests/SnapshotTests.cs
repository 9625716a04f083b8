using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RailSpec.Generator.Tests;

/// <summary>Each spec in Snapshots has one feature. Its first line lists the generated members that the snapshot shows.</summary>
public class SnapshotTests
{
    private const string Shows = "# Shows: ";

    private static readonly string Folder = Repository.At("tests/RailSpec.Generator.Tests/Snapshots");

    public static TheoryData<string> Features => [.. Directory.GetFiles(Folder, "*.toml").Select(Path.GetFileNameWithoutExtension)];

    [Fact]
    public Task The_least_spec_in_full() => Verify(Generation.Run(Specs.WithCheck("steps.x = \"1\""))).UseFileName("whole");

    [Theory]
    [MemberData(nameof(Features))]
    public Task A_feature_gives_this_code(string feature)
    {
        var text = File.ReadAllText(Path.Combine(Folder, feature + ".toml"));
        var spec = text + Specs.Header();
        var members = Generation.Run(spec).GetRunResult().GeneratedTrees[0].GetRoot().DescendantNodes().ToList();
        var shown = text[Shows.Length..text.IndexOf('\n')].Split(", ").Select(name => members.First(member => NameOf(member) == name));

        Assert.Empty(Generation.Errors(spec));
        Assert.Empty(Generation.CompilerComplaints(spec));
        return Verify(string.Join("\n\n", shown.Select(Unindented)), extension: "cs").UseFileName(feature);
    }

    private static string NameOf(SyntaxNode node) =>
        node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.Text,
            MethodDeclarationSyntax method => method.Identifier.Text,
            _ => null,
        };

    private static string Unindented(SyntaxNode member)
    {
        var indent = member.GetLocation().GetLineSpan().StartLinePosition.Character;
        return string.Join("\n", member.ToFullString().Trim('\n').Split('\n').Select(line => line[Math.Min(indent, line.Length)..]));
    }
}
