namespace ExamPlatform.Formats;

/// <summary>X.stu or X.exam, and the files of that name that came with it.</summary>
internal sealed class Instance(InputFile main, IReadOnlyList<InputFile> files, InputSettings settings, ReportBuilder report)
{
    public WordFile Main { get; } = new(main, settings.Encoding, report);

    public InputSettings Settings => settings;

    public string Stem => main.NameWithoutExtension;

    public WordFile? Beside(string extension) =>
        files.FirstOrDefault(file => file.Name.Equals(Stem + extension, StringComparison.OrdinalIgnoreCase)) is { } found
            ? new WordFile(found, settings.Encoding, report)
            : null;
}
