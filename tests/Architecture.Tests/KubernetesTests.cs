using System.Text.Json.Nodes;
using k8s;
using k8s.Models;

namespace ExamPlatform.Architecture.Tests;

public sealed class KubernetesTests
{
    private const string Folder = "deploy/kubernetes";

    private static readonly JsonNode Kustomization = Yaml.Documents($"{Folder}/kustomization.yaml").Single();

    private static readonly ILookup<string, JsonNode> Objects = Kustomization["resources"].Texts()
        .SelectMany(file => Yaml.Documents($"{Folder}/{file}"))
        .ToLookup(resource => (string)resource["kind"]);

    private static readonly Dictionary<string, string> Shared = Kustomization["configMapGenerator"][0]["literals"].Texts()
        .Select(literal => literal.Split('=', 2))
        .ToDictionary(pair => pair[0], pair => pair[1]);

    [Fact]
    public void Every_manifest_is_applied() => Assert.Equal(
        Repository.Files("*.yaml", Folder).Select(Path.GetFileName),
        Kustomization["resources"].Texts().Append("kustomization.yaml").Order(StringComparer.Ordinal));

    [Fact]
    public void Every_field_of_a_built_in_kind_is_one_that_Kubernetes_has()
    {
        Assert.Equal(["Deployment", "NetworkPolicy", "ScaledObject", "Service", "TriggerAuthentication"], Kinds());
        AssertAllAre<V1Deployment>("Deployment");
        AssertAllAre<V1Service>("Service");
        AssertAllAre<V1NetworkPolicy>("NetworkPolicy");

        static IEnumerable<string> Kinds() => Objects.Select(kind => kind.Key).Order(StringComparer.Ordinal);
        static void AssertAllAre<T>(string kind) => Assert.All(
            Objects[kind], resource => Assert.NotNull(KubernetesYaml.Deserialize<T>(resource.ToJsonString(), strict: true)));
    }

    [Fact]
    public void Only_settings_that_exist_are_named() =>
        Settings.AssertAllExist(string.Concat(Repository.Files("*.yaml", Folder).Select(Repository.Read)));

    [Fact]
    public void Every_service_runs_unprivileged_with_the_settings_it_needs() => Assert.All(Repository.Services, service =>
    {
        var pod = Named("Deployment", service)["spec"]["template"]["spec"];
        var container = pod["containers"].Items().Single();
        var given = container["env"].Items().Select(setting => (string)setting["name"]).Concat(Shared.Keys);

        Assert.Equal($"examplatform/{service.ToLowerInvariant()}", (string)container["image"]);
        Assert.Contains((string)container["image"], Kustomization["images"].Items().Select(image => (string)image["name"]));
        Assert.Equal("true", pod["securityContext"]["runAsNonRoot"].ToString());
        Assert.Equal(
            (string)Kustomization["configMapGenerator"][0]["name"], (string)container["envFrom"][0]["configMapRef"]["name"]);
        Assert.Empty(Settings.NeededBy(service).Except(given));
    });

    [Fact]
    public void Every_address_leads_to_a_port_of_the_right_pods() => Assert.All(
        Repository.Services.Where(service => Shared.ContainsKey(Settings.AddressOf(service))),
        service =>
        {
            var address = new Uri(Shared[Settings.AddressOf(service)]);
            var spec = Named("Service", address.Host)["spec"];

            Assert.Contains(spec["ports"].Items(), port => $"{port["port"]} {port["targetPort"]}" == $"{address.Port} grpc");
            Assert.True(
                JsonNode.DeepEquals(spec["selector"], Named("Deployment", service)["spec"]["template"]["metadata"]["labels"]));
        });

    [Theory]
    [InlineData("Scheduling")]
    [InlineData("Rooms")]
    [InlineData("Evaluation")]
    public void A_worker_scales_on_the_queue_that_its_work_is_routed_to(string service)
    {
        var scaler = Named("ScaledObject", service)["spec"];
        var trigger = scaler["triggers"].Items().Single();
        var queue = ((string)trigger["metadata"]["queueName"]).Split('.');
        var message = string.Concat(queue[^1].Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

        Assert.Equal(["exams", service.ToLowerInvariant()], queue[..^1]);
        Assert.Matches($@"Route<{message}>\(\w+, ServiceNames\.{service}\)", Repository.Source("libs/Hosting"));
        Assert.Same(Named("Deployment", service), Named("Deployment", (string)scaler["scaleTargetRef"]["name"]));
        Assert.Null(Named("Deployment", service)["spec"]["replicas"]);
        Assert.NotNull(Named("TriggerAuthentication", (string)trigger["authenticationRef"]["name"]));
    }

    [Theory]
    [InlineData("Ingestion")]
    [InlineData("Timetables")]
    public void The_owner_of_a_schema_never_runs_twice(string service)
    {
        var spec = Named("Deployment", service)["spec"];

        Assert.Equal("1 Recreate", $"{spec["replicas"]} {spec["strategy"]["type"]}");
    }

    private static JsonNode Named(string kind, string name) =>
        Objects[kind].Single(resource => name.Equals((string)resource["metadata"]["name"], StringComparison.OrdinalIgnoreCase));
}
