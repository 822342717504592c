using ExamPlatform.Client;
using ExamPlatform.Hosting;
using Grpc.Core;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>The public API, called with the visitor's own token and never with a service's.</summary>
internal sealed class Platform(ServiceChannels channels)
{
    private readonly CallInvoker invoker = channels.To(ServiceNames.Timetables).CreateCallInvoker();

    public async Task<PlatformClient> AsVisitorAsync(HttpContext http) => new(invoker, await SignIn.TokenAsync(http));
}
