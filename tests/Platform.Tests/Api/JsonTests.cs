using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using Google.Api;
using Grpc.Health.V1;
using Grpc.Reflection.V1;

namespace ExamPlatform.Platform.Tests;

public sealed class JsonTests : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new Uri(SharedPlatform.Running.Http, "/v1/"),
    };

    public void Dispose() => http.Dispose();

    [Fact]
    public async Task A_timetable_is_imported_solved_and_published_in_JSON_alone()
    {
        var name = Office.New().Name;
        var files = College.Tables().Select(table => new { filename = table.Key, content = Encoding.UTF8.GetBytes(table.Value) });

        await PostAsync($"{name}/problem:import", new { files });
        var solve = await PostAsync($"{name}/solves", new { settings = new { moves = 1000 } });
        var states = (await http.GetStringAsync($"{solve["name"]}:watch")).Trim().Split('\n');
        var published = await PostAsync($"{name}/revisions/latest:publish", new { });

        Assert.Equal("SOLVE_STATE_SUCCEEDED", (string)JsonNode.Parse(states[^1])["state"]);
        Assert.Equal(1, (int)published["publishedRevision"]);
    }

    [Theory]
    [InlineData("", "latestRevision")]
    [InlineData("/problem", "exams")]
    [InlineData("/revisions/1/problem", "exams")]
    [InlineData("/revisions?exam=MATH&startTime=2020-01-01T00:00:00Z", "revisions")]
    [InlineData("/revisions/latest?view=REVISION_VIEW_BASIC", "hash")]
    [InlineData("/revisions/2999-01-01T00:00:00Z", "placements")]
    [InlineData("/revisions:diff?from=0&to=1", "changes")]
    [InlineData("/revisions:verify", "headHash")]
    [InlineData("/revisions/1/invigilators/T1", "invigilator")]
    [InlineData("/revisions/1/explanation?exam=MATH", "neighbours")]
    [InlineData("/revisions/1/alternatives?exam=MATH", "alternatives")]
    [InlineData("/revisions/1/worstOff", "students")]
    public async Task Each_address_reaches_its_call(string address, string field)
    {
        var office = await Office.PlannedAsync();

        var answer = await http.GetFromJsonAsync<JsonObject>(office.Name + address);

        Assert.NotNull(answer[field]);
    }

    [Fact]
    public async Task A_refusal_keeps_its_reason_and_details()
    {
        var office = await Office.PlannedAsync();

        using var response = await http.PostAsJsonAsync(
            $"{office.Name}/revisions:move", new { move = new { exam = "PHYS", slot = "1" }, reason = "why not" });

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        var details = (await response.Content.ReadFromJsonAsync<JsonObject>())["details"];
        Assert.Equal(
            (ErrorReasons.HardRuleBroken, "clash"), ((string)details[0]["reason"], (string)details[1]["violations"][0]["type"]));
    }

    [Fact]
    public async Task An_export_is_a_plain_download()
    {
        var office = await Office.PlannedAsync();

        using var response = await http.GetAsync($"{office.Revision()}/export?format=csv");

        Assert.Equal("text/csv", response.Content.Headers.ContentType.MediaType);
        Assert.EndsWith("master.csv", response.Content.Headers.ContentDisposition.FileName.Trim('"'));
        Assert.Equal(Encoding.UTF8.GetBytes(await office.ExportAsync()), await response.Content.ReadAsByteArrayAsync());
    }

    [Fact]
    public async Task OpenAPI_describes_every_binding()
    {
        var rules = RoleTests.PublicMethods.Select(method => method.GetOptions()?.GetExtension(AnnotationsExtensions.Http))
            .OfType<HttpRule>();

        var paths = (await http.GetFromJsonAsync<JsonObject>("/openapi/v1.json"))["paths"].AsObject();

        Assert.Equal(rules.Sum(rule => 1 + rule.AdditionalBindings.Count), paths.Sum(path => path.Value.AsObject().Count));
        var parameters = paths["/v1/timetables/{timetable}/revisions/{revision}"]["get"]["parameters"].AsArray();
        Assert.Equal(["timetable", "revision", "view"], parameters.Select(parameter => (string)parameter["name"]));
        Assert.StartsWith("Lists the timetables", (string)paths["/v1/timetables"]["get"]["summary"]);
    }

    [Fact]
    public async Task Reflection_lists_the_services_and_health_says_that_they_serve()
    {
        var channel = SharedPlatform.Running.Channel;
        using var call = new ServerReflection.ServerReflectionClient(channel).ServerReflectionInfo();

        await call.RequestStream.WriteAsync(new() { ListServices = "" });

        var listed =
            (await call.ResponseStream.ReadAllAsync().FirstAsync()).ListServicesResponse.Service.Select(service => service.Name);
        Assert.Empty(RoleTests.PublicMethods.Select(method => method.Service.FullName).Except(listed));
        await Eventually.TrueAsync(
            async () => (await new Health.HealthClient(channel).CheckAsync(new()))
                .Status == HealthCheckResponse.Types.ServingStatus.Serving,
            "the platform to be healthy");
    }

    private async Task<JsonObject> PostAsync(string address, object body)
    {
        using var response = await http.PostAsJsonAsync(address, body);
        Assert.True(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
        return await response.Content.ReadFromJsonAsync<JsonObject>();
    }
}
