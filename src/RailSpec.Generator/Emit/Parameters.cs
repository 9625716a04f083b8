namespace RailSpec.Generator.Emit;

/// <summary>The parameters of a generated method, as it declares them and as a call passes them on.</summary>
internal sealed record Parameters(string Declared, string Passed)
{
    public static Parameters None { get; } = new("", "");

    public Parameters And(string type, string name) => With($"{type} {name}", name);

    public Parameters AndRef(string type, string name) => With($"ref {type} {name}", $"ref {name}");

    private Parameters With(string declared, string passed) =>
        this == None ? new(declared, passed) : new($"{Declared}, {declared}", $"{Passed}, {passed}");
}
