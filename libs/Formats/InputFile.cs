namespace ExamPlatform.Formats;

/// <summary>A file's name, with no folder, and its bytes. The name decides how it is read.</summary>
internal sealed record InputFile(string Name, byte[] Content)
{
    public bool Is(params ReadOnlySpan<string> endings)
    {
        foreach (var ending in endings)
        {
            if (Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
