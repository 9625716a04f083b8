using System.ComponentModel;

namespace RailSpec.Evaluation;

/// <summary>Carries a spec file inside its calc assembly, so that later specs can use its checks, data and formulas.</summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SpecSourceAttribute(string id, string typeName, string fileName, string uses, string text) : Attribute
{
    public string Id { get; } = id;

    /// <summary>The full name of the spec's generated class.</summary>
    public string TypeName { get; } = typeName;

    public string FileName { get; } = fileName;

    /// <summary>The ids of the specs that this one uses, separated by spaces.</summary>
    public string Uses { get; } = uses;

    public string Text { get; } = text;
}
