private static Rs::PublishedBlock[] _Published() =>
[
    new(Info, "t", "t", new("1"), static () => _Cells0()) { RowAxis = "x", Rows = ["1", "2"], Columns = ["y"] },
];

[Cs::MethodImpl(Cs::MethodImplOptions.NoOptimization)]
private static Rs::PublishedCell[] _Cells0()
{
    (string, string)[] given0 = [("x", "1")];
    Rs::PublishedRun run1 = new(global::UserSpecs.S.C.Info, given0);
    (string, string)[] given2 = [("x", "2")];
    Rs::PublishedRun run3 = new(global::UserSpecs.S.C.Info, given2);
    return
    [
        new(run1, "y", "2"),
        new(run3, "y", "4"),
    ];
}