namespace RailSpec.Workbench;

/// <summary>A check with the inputs and acceptances of an address, and its run if they are enough for one.</summary>
internal sealed class FilledCheck
{
    public const string AcceptPrefix = "accept.";

    /// <summary>Before the name of an input that counts only while it applies.</summary>
    public const string AsidePrefix = "aside.";

    private readonly InputSurvey _survey;
    private readonly string? _askedUnits;
    private readonly List<string> _problems = [];
    private readonly Dictionary<string, string> _acceptanceProblems = [];

    /// <exception cref="NotInCatalogueException">There is no such check.</exception>
    public FilledCheck(Shelf shelf, Address address)
    {
        Check = shelf.Catalogue.Check(address.Subject);
        var asked = address;
        address = address with
        {
            Pairs =
            [
                .. address.Pairs.Select(pair =>
                    (pair.Name.StartsWith(AsidePrefix, StringComparison.Ordinal) ? pair.Name[AsidePrefix.Length..] : pair.Name, pair.Value)
                ),
            ],
        };
        var usual = shelf.Units.OrThatOf(Check.Spec);
        Units = address.UnitsOr(usual);
        _askedUnits = Address.UnitsUnless(usual, Units);
        Entries = [.. Check.Inputs.Select(input => Entry.Read(input, address, Units))];
        _survey = new(Check, Entries.Select(entry => entry.ValueOrStandIn));

        // A form keeps what was typed for another mount, say. An address is taken at its word, as the command line is.
        SetAside =
        [
            .. Entries.Where(entry =>
                (asked[Address.TypedInFlag] ?? asked[AsidePrefix + entry.Name]) is not null
                && entry.Text is not null
                && StandingOf(entry) == Standing.DoesNotApply
            ),
        ];
        var others = address
            .Pairs.Where(pair => !Address.IsFlag(pair.Name) && pair.Value.Trim().Length > 0)
            .ToLookup(pair => pair.Name.StartsWith(AcceptPrefix, StringComparison.Ordinal));
        Acceptances = [.. others[true].Select(pair => new Acceptance(pair.Name[AcceptPrefix.Length..], pair.Value.Trim()))];
        UnknownInputs = [.. others[false].Where(pair => !Entries.Any(entry => entry.Name == pair.Name))];
        Replaces = address[JobPage.ReplacesFlag];
        Trace = Run();
        Reasons = [.. Acceptances.Select(acceptance => GivenReason.Read(acceptance, address, Trace))];
        if (Reasons.Any(reason => reason.Uncovered is not null))
        {
            Acceptances = [.. from reason in Reasons where reason.Uncovered is null select reason.Acceptance];
            Trace = Run();
        }
    }

    public CheckInfo Check { get; }

    public UnitSystem Units { get; }

    public IReadOnlyList<Entry> Entries { get; }

    /// <summary>What was typed and no longer applies. It is not in the run.</summary>
    public IReadOnlyList<Entry> SetAside { get; }

    /// <summary>What the address names and the check does not have.</summary>
    public IReadOnlyList<(string Name, string Value)> UnknownInputs { get; }

    /// <summary>The reasons that the form holds.</summary>
    public IReadOnlyList<GivenReason> Reasons { get; }

    /// <summary>Those of the reasons that count in the run.</summary>
    public IReadOnlyList<Acceptance> Acceptances { get; }

    /// <summary>The number and the run of the condition that this one was opened from, and may take the place of.</summary>
    public string? Replaces { get; }

    /// <summary>Null until the inputs are whole and sound.</summary>
    public Trace? Trace { get; }

    public IEnumerable<(string Name, string Value)> Given =>
        from entry in Entries.Except(SetAside)
        where entry.Text is not null
        select (entry.Name, entry.Text ?? "");

    /// <summary>With the unknown inputs, so that whatever runs them refuses them.</summary>
    public IEnumerable<(string Name, string Value)> Typed => Given.Concat(UnknownInputs);

    public IEnumerable<Entry> Bad => Entries.Except(SetAside).Where(entry => entry.Problem is not null);

    public IEnumerable<Entry> Lacking =>
        Entries.Where(entry => entry is { Text: null, Input.RequiredWhereItApplies: true } && StandingOf(entry) == Standing.Applies);

    /// <summary>Why there is no run, where no single field is at fault.</summary>
    public IReadOnlyList<string> Problems => _problems;

    /// <summary>The address of the run alone.</summary>
    public Address RunAddress => Address.OfRun(Check, Typed, Acceptances);

    /// <summary>The address of the page, from which Back or a reload brings back all that it holds.</summary>
    public Address Address =>
        field ??= InUnits(
                new(
                    "run",
                    Check.Id,
                    [
                        .. Address.OfRun(Check, Typed, Reasons.Select(reason => reason.Acceptance)).Pairs,
                        .. from reason in Reasons where reason.Finding is not null select (reason.Flag, reason.Finding ?? ""),
                        .. SetAside.Select(entry => (AsidePrefix + entry.Name, entry.Text ?? "")),
                    ]
                )
            )
            .With(JobPage.ReplacesFlag, Replaces);

    /// <summary>Another page, in the units of this one.</summary>
    public Address InUnits(Address other) => other.With(Address.UnitsFlag, _askedUnits);

    public Standing StandingOf(Entry entry) => _survey.StandingOf(entry.Input);

    public string? ProblemOfAcceptance(string name) => _acceptanceProblems.GetValueOrDefault(name);

    /// <exception cref="CheckRefusedException">The inputs are not enough for a run.</exception>
    public Trace RequireTrace() => Trace ?? RunOrRefuse();

    private Trace RunOrRefuse() => Check.Accepting(Acceptances).Run(Typed);

    private Trace? Run()
    {
        foreach (var acceptance in Acceptances)
        {
            try
            {
                Check.Accepting(acceptance);
            }
            catch (CheckRefusedException error)
            {
                _acceptanceProblems[acceptance.Name] = InWords(error);
            }
        }

        _problems.AddRange(_acceptanceProblems.Values);
        if (_problems.Count > 0 || UnknownInputs.Count > 0 || Bad.Any() || Lacking.Any())
        {
            return null;
        }

        try
        {
            return RunOrRefuse().In(Units);
        }
        catch (CheckRefusedException error)
        {
            _problems.Add(InWords(error));
            return null;
        }
    }

    private string InWords(CheckRefusedException refusal) => PlainWords.Capital(PlainWords.WithoutId(refusal.Message, Check));
}
