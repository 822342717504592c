namespace ExamPlatform.Formats;

/// <summary>Every table, with comments on its columns and a few made-up rows that can be solved as they stand.</summary>
internal static class Template
{
    public static InputFile[] Files() => [.. TableKinds.All.Select(kind => Read($"{kind.Name}.csv"))];

    private static InputFile Read(string name)
    {
        using var resource = typeof(Template).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        return new InputFile(name, content);
    }
}
