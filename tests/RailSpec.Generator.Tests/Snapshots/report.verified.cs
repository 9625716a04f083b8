private static (Rs::WorkedCase[], Rs::SectionInfo[]) _Outline() =>
(
    [
        new("usual", "c", new(global::UserSpecs.S.C.Info, [])),
    ],
    [
        new(Info, "Result", "It is {usual.y}.", "a.toml") { Shown = [new(Rs::ExhibitKind.Case, "usual")], Quotes = [new("usual.y", new(Rs::ExhibitKind.Case, "usual"), ["y"])] },
    ]
);