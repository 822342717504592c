using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace ExamPlatform.Architecture.Tests;

/// <summary>What the product's compiled assemblies declare and use. They are known by their projects' names.</summary>
internal static class Assemblies
{
    private const string Prefix = "ExamPlatform.";

    public static IEnumerable<string> Names =>
        Repository.Files("*.csproj", "contracts", "libs", "services").Select(Path.GetFileNameWithoutExtension);

    /// <summary>Nested ones too, but none that a compiler or the protos generated.</summary>
    public static string[] TypesDeclaredIn(string project) => Read(project, metadata =>
        from type in metadata.TypeDefinitions.Select(metadata.GetTypeDefinition)
        let path = Outward(metadata, type).ToArray()
        let space = metadata.GetString(path[^1].Namespace)
        where space.StartsWith(Prefix, StringComparison.Ordinal) && !space.EndsWith(".V1", StringComparison.Ordinal)
        where path.All(outer => char.IsLetter(metadata.GetString(outer.Name)[0]))
        select metadata.GetString(type.Name));

    public static string[] TypesUsedBy(string project, string library) => Read(project, metadata =>
        from type in metadata.TypeReferences.Select(metadata.GetTypeReference)
        where type.ResolutionScope.Kind == HandleKind.AssemblyReference
        where metadata.GetString(metadata.GetAssemblyReference((AssemblyReferenceHandle)type.ResolutionScope)
            .Name) == Prefix + library
        select metadata.GetString(type.Name).Split('`')[0]);

    private static IEnumerable<TypeDefinition> Outward(MetadataReader metadata, TypeDefinition type) =>
        type.IsNested ? Outward(metadata, metadata.GetTypeDefinition(type.GetDeclaringType())).Prepend(type) : [type];

    private static string[] Read(string project, Func<MetadataReader, IEnumerable<string>> select)
    {
        using var file = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, $"{Prefix}{project}.dll")));
        return [.. select(file.GetMetadataReader())];
    }
}
