namespace ExamPlatform.Formats;

/// <summary>One of the tables that an input can have, with the names that offices give to it and its columns.</summary>
/// <param name="Required">The columns it must have. In "a/b", either will do.</param>
internal sealed record TableKind(string Name, string OtherNames, string[] Required, Column[] Columns)
{
    private readonly string[] englishKeys = Labels.Keys($"{Name}, {OtherNames}");
    private readonly string[] translatedKeys = Labels.Keys(Translations.OfTable(Name));

    /// <summary>The keys of all its columns' usual headings.</summary>
    public HashSet<string> Headings { get; } = [.. Columns.SelectMany(column => column.Keys)];

    /// <summary>The columns that say what a row is about, so that two rows which agree in them are about one thing.</summary>
    public string[] Key { get; init; } = [];

    /// <summary>The starts of words that make a heading look important, if it is not read.</summary>
    public string WarningWords { get; init; } = "";

    /// <summary>Finds the columns that no single heading names, such as a name in two parts.</summary>
    public Action<TablePart>? FindMoreColumns { get; init; }

    /// <summary>The name of the setting that lists its files and sheets.</summary>
    public string Setting => $"table.{Name}";

    public bool IsCalled(string name) => IsCalledInEnglish(name) || translatedKeys.Contains(Labels.Key(name));

    public bool IsCalledInEnglish(string name) => englishKeys.Contains(Labels.Key(name));

    public Column Column(string name) => Columns.Single(column => column.Name == name);

    public string SettingFor(string column) => $"column.{Name}.{column}";
}

/// <param name="Headings">
/// The best first, for a table that has several of them. The column's own name comes before them all unless it is listed. Add
/// new ones last, so that a file which is read today goes on being read in the same way.
/// </param>
internal sealed record Column(string Name, params string[] Headings)
{
    public string[] Keys { get; } = WithFirst(Labels.Key(Name), Labels.Keys(string.Join(',', Headings)));

    /// <summary>Whether a value could belong in this column. A guess at a heading is checked with it.</summary>
    public Predicate<string>? Fits { get; init; }

    /// <summary>Whether a row can have several of these, as a student has several exams.</summary>
    public bool Repeats { get; init; }

    private static string[] WithFirst(string own, string[] listed) => listed.Contains(own) ? listed : [own, .. listed];
}
