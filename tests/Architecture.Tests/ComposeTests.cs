using System.Text.Json.Nodes;

namespace ExamPlatform.Architecture.Tests;

public sealed class ComposeTests
{
    private static readonly JsonNode Compose = Yaml.Documents("docker-compose.yml").Single();
    private static readonly JsonObject Containers = Compose["services"].AsObject();
    private static readonly string Dockerfile = Repository.Read("deploy/Dockerfile");

    [Fact]
    public void Every_service_is_built_from_its_own_project() => Assert.All(Repository.Services, service =>
    {
        var build = Containers[service.ToLowerInvariant()]["build"];
        Assert.Contains($"services/{build["args"]["SERVICE"]}", Project.Product);
        Assert.Equal((service, "deploy/Dockerfile"), ((string)build["args"]["SERVICE"], (string)build["dockerfile"]));
    });

    [Fact]
    public void Only_settings_that_exist_are_named() =>
        Settings.AssertAllExist(Repository.Read("docker-compose.yml") + Dockerfile + Repository.Read("deploy/make-env"));

    [Fact]
    public void Every_service_has_the_settings_it_needs() => Assert.All(Repository.Services, service =>
        Assert.Empty(Settings.NeededBy(service).Except(Environment(Containers[service.ToLowerInvariant()]).Keys)));

    [Fact]
    public void Each_services_address_is_its_grpc_port()
    {
        Assert.Contains("EXAMS_GRPC_PORT=5081", Dockerfile, StringComparison.Ordinal);
        Assert.All(Repository.Services, service => Assert.All(
            Containers.Select(container => Environment(container.Value).GetValueOrDefault(Settings.AddressOf(service)))
                .OfType<string>(),
            address => Assert.Equal($"http://{service.ToLowerInvariant()}:5081", address)));
    }

    [Fact]
    public void No_secret_has_a_default_and_the_script_makes_each_one()
    {
        string[] secret = ["PASS", "TOKEN", "KEY", "SECRET", "BROKER", "DATABASE"];
        var secrets = Containers.SelectMany(container => Environment(container.Value))
            .Where(setting => secret.Any(word => setting.Key.Contains(word, StringComparison.Ordinal)))
            .Where(setting => setting.Value != "${EXAMS_CLIENT_SECRET:-}")
            .ToArray();

        Assert.NotEmpty(secrets);
        Assert.All(secrets, setting =>
        {
            Assert.Matches(@"\$\{\w+:\?", setting.Value);
            Assert.Contains(
                setting.Value.Split("${")[1].Split(':')[0], Repository.Read("deploy/make-env"), StringComparison.Ordinal);
        });
    }

    [Fact]
    public void Ports_are_published_on_loopback_only() => Assert.All(
        Containers.SelectMany(container => container.Value["ports"].Texts()),
        port => Assert.StartsWith("127.0.0.1:", port, StringComparison.Ordinal));

    [Fact]
    public void Everything_but_the_dashboard_has_a_health_check() => Assert.Equal(
        ["dashboard"], Containers.Where(container => container.Value["healthcheck"] is null).Select(container => container.Key));

    [Fact]
    public void What_holds_state_keeps_it_in_a_declared_volume() => Assert.All(
        ["postgres", "rabbitmq", "console"],
        name => Assert.True(
            Compose["volumes"].AsObject().ContainsKey(Containers[name]["volumes"].Texts().Single().Split(':')[0])));

    [Fact]
    public void The_image_does_not_run_as_root() =>
        Assert.Matches(@"\nUSER [1-9]\d*:[1-9]\d*\n", Dockerfile[Dockerfile.LastIndexOf("\nFROM ", StringComparison.Ordinal)..]);

    [Fact]
    public void The_build_context_has_every_project_that_a_service_needs()
    {
        var allowed = Repository.Read(".dockerignore").Split('\n');

        Assert.All(
            Project.Product.Values.SelectMany(project => project.Paths("Protobuf").Concat(project.Paths("EmbeddedResource")))
                .Where(path => !path.Contains('$', StringComparison.Ordinal))
                .Concat(Project.Product.Keys),
            path => Assert.Contains($"!{path.Split('/')[0]}", allowed));
    }

    private static Dictionary<string, string> Environment(JsonNode container) =>
        container["environment"].AsObject().ToDictionary(setting => setting.Key, setting => (string)setting.Value);
}
