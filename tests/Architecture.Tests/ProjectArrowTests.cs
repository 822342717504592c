namespace ExamPlatform.Architecture.Tests;

public sealed class ProjectArrowTests
{
    [Fact]
    public void The_domain_depends_on_nothing()
    {
        Assert.Empty(Project.Product["libs/Domain"].References);
        Assert.Empty(Project.Product["libs/Domain"].Packages);
    }

    [Theory]
    [InlineData("libs/ExamDay")]
    [InlineData("libs/Formats")]
    [InlineData("libs/Exports")]
    [InlineData("libs/Samples")]
    public void A_library_of_pure_logic_depends_on_the_domain_only(string library) =>
        Assert.Equal(["libs/Domain"], Project.Product[library].References);

    [Theory]
    [InlineData("libs/Solver")]
    [InlineData("libs/Scoring")]
    public void The_solver_and_the_explanations_take_their_rooms_from_the_one_planner(string library) =>
        Assert.Equal(["libs/ExamDay"], Project.Product[library].References);

    [Fact]
    public void Only_the_command_line_references_a_service() => Assert.All(
        Project.Product.Values.Where(project => project.Folder != "services/Cli"),
        project => Assert.DoesNotContain(project.References, folder => folder.StartsWith("services/", StringComparison.Ordinal)));

    [Fact]
    public void The_command_line_can_host_every_service() => Assert.Equal(
        Repository.Services.Select(service => $"services/{service}"),
        Project.Product["services/Cli"].References.Where(folder => folder.StartsWith("services/", StringComparison.Ordinal)));

    [Fact]
    public void The_console_is_a_client_like_any_other() =>
        Assert.Equal(["libs/Client", "libs/Hosting"], Project.Product["services/Console"].References);

    [Fact]
    public void What_users_install_brings_none_of_the_platform_with_it() =>
        Assert.Equal(["contracts"], Project.Product["libs/Client"].Reach);

    [Theory]
    [InlineData("services/Evaluation", "libs/Solver")]
    [InlineData("services/Scheduling", "libs/Scoring")]
    [InlineData("services/Timetables", "libs/Scoring")]
    [InlineData("services/Timetables", "libs/Solver")]
    public void Searching_scoring_and_recording_stay_apart(string service, string library) =>
        Assert.DoesNotContain(library, Project.Product[service].Reach);

    [Fact]
    public void No_project_gets_round_the_arrows_by_compiling_anothers_files() => Assert.All(
        Project.Product.Values,
        project => Assert.All(
            project.Paths("Compile"), path => Assert.StartsWith($"{project.Folder}/", path, StringComparison.Ordinal)));

    [Fact]
    public void The_product_references_nothing_but_the_product() => Assert.All(
        Project.Product.Values.SelectMany(project => project.References), folder => Assert.Contains(folder, Project.Product));
}
