using ExamPlatform.Hosting;
using Grpc.Core;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>Makes clients of the public API that carry the signed-in user's token, and never a service's.</summary>
internal sealed class ApiClientFactory(ServiceChannels channels)
{
    private readonly CallInvoker invoker = channels.To(ServiceNames.Timetables).CreateCallInvoker();

    public async Task<PlatformClient> ForUserAsync(HttpContext http) => new(invoker, await SignIn.TokenAsync(http));
}
