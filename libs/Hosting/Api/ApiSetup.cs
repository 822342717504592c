using Google.Protobuf.Reflection;
using Google.Rpc;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.OpenApi.Models;

namespace ExamPlatform.Hosting;

/// <summary>What every service serves beside its own API: JSON transcoding, OpenAPI, reflection and health.</summary>
internal static class ApiSetup
{
    public const int MaxMessageBytes = 256 << 20;

    public static void Add(IServiceCollection services)
    {
        services.AddRouting().AddSingleton<ServiceChannels>();
        services.AddGrpc(options => options.MaxReceiveMessageSize = MaxMessageBytes).AddJsonTranscoding();

        // An error whose details are of a type missing here would reach a JSON caller as an empty 500.
        services.Configure<GrpcJsonTranscodingOptions>(
            options => options.TypeRegistry = TypeRegistry.FromFiles(ErrorInfo.Descriptor.File, V1.Breach.Descriptor.File));
        services.AddGrpcReflection();
        services.AddGrpcHealthChecks();
        services.Configure<HealthCheckPublisherOptions>(options => options.Period = TimeSpan.FromSeconds(10));
        services.AddTransient<IApiDescriptionProvider, OpenApiResourcePaths>();
        services.AddGrpcSwagger().AddSwaggerGen(options =>
        {
            var bearer = new OpenApiReference { Type = ReferenceType.SecurityScheme, Id = "bearer" };
            options.SwaggerDoc("v1", new OpenApiInfo { Title = "ExamPlatform", Version = "v1" });
            options.DocInclusionPredicate(
                (_, operation) => operation.RelativePath?.StartsWith("v1", StringComparison.Ordinal) == true);
            var comments = Path.ChangeExtension(typeof(V1.Revision).Assembly.Location, ".xml");
            if (File.Exists(comments))
            {
                options.IncludeXmlComments(comments);
                options.IncludeGrpcXmlComments(comments);
            }

            options.AddSecurityDefinition(
                bearer.Id, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer", BearerFormat = "JWT" });
            options.AddSecurityRequirement(new OpenApiSecurityRequirement { [new() { Reference = bearer }] = [] });
        });
    }

    public static void Map(WebApplication app)
    {
        app.MapSwagger("/openapi/{documentName}.json");
        app.MapGrpcReflectionService();
        app.MapGrpcHealthChecksService();
        app.MapHealthChecks("/livez", new HealthCheckOptions { Predicate = _ => false });
        app.MapHealthChecks(
            "/healthz",
            new HealthCheckOptions { ResultStatusCodes = { [HealthStatus.Degraded] = StatusCodes.Status503ServiceUnavailable } });
    }
}
