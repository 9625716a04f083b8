/// <summary>post.</summary>
public enum Post
{
    /// <summary>light.</summary>
    Light = 1,
    /// <summary>heavy.</summary>
    Heavy = 2,
}


/// <summary>One row of <see cref="Post"/>.</summary>
public readonly struct PostRow(Post key)
{
    private readonly Post _key = key;

    /// <summary>S.</summary>
    public Rs::SectionModulus? S => double.IsNaN(global::UserSpecs.S.PostData.Cells.S[(int)_key - 1]) ? null : new Rs::SectionModulus(new(global::UserSpecs.S.PostData.Cells.S[(int)_key - 1], "in^3"));

    /// <summary>finish.</summary>
    public string finish => ((string[])["mill", "paint"])[(int)global::UserSpecs.S.PostData.Cells.finish[(int)_key - 1]];
}


/// <summary>post.</summary>
public static class PostData
{
    /// <summary>This data in the catalogue.</summary>
    public static Rs::DataInfo Info => Described.Data;

    /// <summary>The cells of one row.</summary>
    public static PostRow Row(Post key) => new(key);

    /// <summary>E.</summary>
    public static Rs::Stress E => new Rs::Stress(new(global::UserSpecs.S.PostData.Cells.E[0], "ksi"));

    /// <summary>The cells in base units, for generated code.</summary>
    [Sys::ComponentModel.EditorBrowsable(Sys::ComponentModel.EditorBrowsableState.Never)]
    public static class Cells
    {
        public static readonly string[] _keys = ["light", "heavy"];
        public static readonly double[] S = [0.6, double.NaN];
        public static readonly double[] finish = [0.0, 1.0];
        public static readonly double[] E = [10100000.0];
    }

    private static class Described
    {
        public static readonly Rs::DataInfo Data = new(global::UserSpecs.S.Info, "post", Cells._keys)
        {
            Title = null,
            About = null,
            Cite = null,
            RowCites = [],
            Columns =
            [
                (new("S", _Number("in^3")), Ev::Input.Cells(Cells.S)),
                (new("finish", new(Rs::ValueKind.Choice, "") { Options = ["mill", "paint"] }), Ev::Input.Cells(Cells.finish)),
            ],
            Values =
            [
                (new("E", _Number("ksi")), Cells.E[0]),
            ],
        };
    }
}