namespace ExamPlatform.Formats;

/// <summary>One of the tables that an input can have, with the names that offices give to it and its columns.</summary>
/// <param name="Needs">The columns it must have. In "a/b", either will do.</param>
internal sealed record TableKind(string Name, string OtherNames, string[] Needs, Column[] Columns)
{
    private readonly string[] keys = [.. OtherNames.Split(',').Prepend(Name).Select(Names.Key).Where(key => key.Length > 0)];

    public bool IsCalled(string name) => keys.Contains(Names.Key(name));
}

/// <param name="Headings">
/// The best first, for a table that has several of them. The column's own name comes before them all unless it is listed.
/// </param>
internal sealed record Column(string Name, string Headings = "")
{
    public string[] Keys { get; } =
        Headings.Split(',').Select(Names.Key).ToArray() is var keys && keys.Contains(Names.Key(Name))
            ? keys
            : [Names.Key(Name), .. keys];
}
