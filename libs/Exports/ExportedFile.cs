namespace ExamPlatform.Exports;

/// <summary>The name is safe in a file system and in a header: ASCII letters, digits, dots, hyphens and underscores.</summary>
internal sealed record ExportedFile(string Name, string ContentType, byte[] Content)
{
    /// <summary>What to know before handing the file out. They quote only text that is in the file.</summary>
    public string[] Warnings { get; init; } = [];
}
