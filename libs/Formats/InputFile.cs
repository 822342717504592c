namespace ExamPlatform.Formats;

/// <summary>A file's name and its bytes. The name decides how it is read, and has a folder only inside an archive.</summary>
internal sealed record InputFile(string Name, byte[] Content)
{
    /// <summary>The name without its folder and extension.</summary>
    public string Stem => Path.GetFileNameWithoutExtension(Name);

    public string NameWithoutExtension => Path.ChangeExtension(Name, null);

    public bool Is(params string[] endings) => endings.Any(ending => Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
}
