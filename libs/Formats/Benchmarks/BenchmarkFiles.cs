namespace ExamPlatform.Formats;

/// <summary>X.stu or X.exam, and the files of that name that came with it.</summary>
internal sealed class BenchmarkFiles(InputFile main, IReadOnlyList<InputFile> files, InputSettings settings, ReportBuilder report)
{
    public TokenFile Main { get; } = new(main, settings.Encoding, report);

    public InputSettings Settings => settings;

    public string Stem => main.NameWithoutExtension;

    public TokenFile? Sibling(string extension) =>
        files.FirstOrDefault(file => file.Name.Equals(Stem + extension, StringComparison.OrdinalIgnoreCase)) is { } found
            ? new TokenFile(found, settings.Encoding, report)
            : null;
}
