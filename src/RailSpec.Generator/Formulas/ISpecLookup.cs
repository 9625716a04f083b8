using RailSpec.Generator.Diagnostics;
using RailSpec.Generator.Model;

namespace RailSpec.Generator.Formulas;

/// <summary>Where a formula finds data, and a step finds checks. Each gives null after an error.</summary>
internal interface ISpecLookup
{
    IEnumerable<string> Ids { get; }

    INameListener? Listener { get; }

    /// <summary>The id of the spec that a name stands for, whether it is written with hyphens or with underscores.</summary>
    string? IdOf(string name);

    DataModel? Data(SpecModel from, string fullName, Place place, Reporter reporter);

    CheckModel? Check(SpecModel from, string fullName, Place place, Reporter reporter);
}
