using System.IO.Enumeration;
using System.Xml.Linq;

namespace ExamPlatform.Architecture.Tests;

/// <summary>A project file, known by its folder, such as libs/Solver.</summary>
internal sealed class Project(string file)
{
    public static readonly IReadOnlyDictionary<string, Project> Product = Repository
        .Files("*.csproj", "contracts", "libs", "services")
        .ToDictionary(FolderOf, path => new Project(path));

    private readonly XDocument xml = XDocument.Parse(Repository.Read(file));

    public string Folder => FolderOf(file);

    public IEnumerable<string> Packages => Included("PackageReference").Concat(Included("FrameworkReference"));

    public IEnumerable<string> References =>
        Paths("ProjectReference").Select(FolderOf).SelectMany(Expand).Order(StringComparer.Ordinal);

    /// <summary>What it references, and what those reference in turn.</summary>
    public IEnumerable<string> Reach => References.SelectMany(folder => Product[folder].Reach.Append(folder)).Distinct();

    public IEnumerable<string> Paths(string item) => Included(item).Select(path => Repository.Resolve(file, path));

    public override string ToString() => Folder;

    private static string FolderOf(string path) => path[..path.LastIndexOf('/')];

    /// <summary>A reference such as ../*/*.csproj stands for every other project that it matches.</summary>
    private IEnumerable<string> Expand(string folder) => folder.Contains('*', StringComparison.Ordinal)
        ? Product.Keys.Where(other => other != Folder && FileSystemName.MatchesSimpleExpression(folder, other))
        : [folder];

    private IEnumerable<string> Included(string item) =>
        xml.Descendants(item).Attributes("Include").SelectMany(include => include.Value.Split(';'));
}
