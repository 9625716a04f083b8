namespace RailSpec.Workbench;

/// <summary>
/// .NET optimises a method only after thirty calls, and a page takes twice as long until then. So the guards' examples are
/// written and thrown away in the seconds that it takes to reach a form.
/// </summary>
internal static class WarmUp
{
    public const int Pages = 60;

    private static int _begun;

    /// <summary>Begins it beside the caller, once in a process.</summary>
    public static void Begin(Catalogue catalogue, CancellationToken cancel)
    {
        if (Interlocked.Exchange(ref _begun, 1) == 0)
        {
            new Thread(() => Run(new(catalogue), cancel)) { IsBackground = true, Priority = ThreadPriority.Lowest }.Start();
        }
    }

    /// <summary>Gives the status of each page that it wrote.</summary>
    public static List<int> Run(Shelf shelf, CancellationToken cancel)
    {
        var examples = shelf.Guards.SelectMany(guard => Examples.Of(guard).Take(1)).SelectMany(AsItIsAndWider).ToList();
        return
        [
            .. Enumerable
                .Repeat(examples, Pages)
                .SelectMany(round => round)
                .Take(Pages)
                .TakeWhile(_ => !cancel.IsCancellationRequested)
                .Select(address => Router.Answer(shelf, address).Status),
        ];
    }

    // A run that fails goes through other code, such as the search for what would pass.
    private static IEnumerable<Address> AsItIsAndWider(WorkedCase worked)
    {
        var address = Examples.AddressOf(worked);
        var spacing = worked.Run.Trace()?.Inputs.FirstOrDefault(input => input is { Info: InputInfo { SelectMax: true }, Absence: null });
        return spacing is null ? [address] : [address, address.With(spacing.Name, spacing.Shape.Format(1.4 * spacing.Value.Number))];
    }
}
