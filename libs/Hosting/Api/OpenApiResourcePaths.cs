using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ExamPlatform.Hosting;

/// <summary>
/// Spells out resource names in OpenAPI's paths. Left alone, <c>/v1/{name=timetables/*}</c> is described as <c>/v1/{name}</c>,
/// the same as every other resource; here it becomes <c>/v1/timetables/{timetable}</c>.
/// </summary>
internal sealed partial class OpenApiResourcePaths : IApiDescriptionProvider
{
    public int Order => 0;

    public void OnProvidersExecuting(ApiDescriptionProviderContext context)
    {
        foreach (var operation in context.Results)
        {
            if (operation.ActionDescriptor.EndpointMetadata.OfType<GrpcJsonTranscodingMetadata>().FirstOrDefault() is { } call)
            {
                var rule = call.HttpRule;
                ExpandResourceName(operation, (rule.Get + rule.Post + rule.Delete).TrimStart('/'));
            }
        }
    }

    public void OnProvidersExecuted(ApiDescriptionProviderContext context)
    {
    }

    [GeneratedRegex(@"\{(?<field>\w+)=(?<pattern>[^}]+)\}")]
    private static partial Regex ResourceName();

    [GeneratedRegex(@"(?<resource>\w+)s/\*")]
    private static partial Regex Collection();

    private static void ExpandResourceName(ApiDescription operation, string template)
    {
        if (ResourceName().Match(template) is not { Success: true } name)
        {
            return;
        }

        var parameters = operation.ParameterDescriptions;
        var pattern = name.Groups["pattern"].Value;
        operation.RelativePath = template.Replace(name.Value, Collection().Replace(pattern, "${resource}s/{${resource}}"));
        parameters.Remove(parameters.First(parameter => parameter.Name == name.Groups["field"].Value));
        foreach (var (position, collection) in Collection().Matches(pattern).Index())
        {
            parameters.Insert(position, new ApiParameterDescription
            {
                Name = collection.Groups["resource"].Value,
                Source = BindingSource.Path,
                ModelMetadata = new EmptyModelMetadataProvider().GetMetadataForType(typeof(string)),
                IsRequired = true,
            });
        }
    }
}
