namespace RailSpec.Workbench;

/// <summary>The named cases of a check, as places to start from.</summary>
internal static class Examples
{
    public static IEnumerable<WorkedCase> Of(CheckInfo check) => check.Spec.Cases.Where(worked => worked.Run.Check == check);

    public static Address AddressOf(WorkedCase worked) => Address.OfRun(worked.Run.Check, worked.Run.Given, worked.Run.Accepted);
}
