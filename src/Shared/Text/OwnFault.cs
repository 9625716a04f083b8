namespace RailSpec;

/// <summary>An exception that no input should cause, worded so that users do not look for the mistake in their own work.</summary>
internal static class OwnFault
{
    public static string Describe(Exception error, string? subject = null) =>
        $"RailSpec failed{(subject is null ? "" : $" on {subject}")}, which is a fault in RailSpec: {error.GetType().Name}: {error.Message}";
}
