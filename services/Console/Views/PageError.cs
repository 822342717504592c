using Grpc.Core;

namespace ExamPlatform.WebConsole.Views;

/// <summary>Why something was not done, for the person who asked, with the HTTP status that says the same.</summary>
internal sealed record PageError(int Status, string Title, string Message)
{
    public IReadOnlyList<string> Details { get; init; } = [];

    public static PageError Invalid(string message) => new(StatusCodes.Status400BadRequest, "That cannot be done", message);

    public static PageError From(RpcException error)
    {
        var message = error.Status.Detail;
        var pageError = error.StatusCode switch
        {
            StatusCode.NotFound => new(StatusCodes.Status404NotFound, "Not found", message),
            StatusCode.PermissionDenied => new(StatusCodes.Status403Forbidden, "Your role does not allow this", message),
            StatusCode.Unauthenticated => new(
                StatusCodes.Status403Forbidden,
                "The platform does not accept your sign-in",
                "Sign out and in again. If that does not help, the console's client is not being given tokens for the API."),
            StatusCode.Aborted => new(StatusCodes.Status409Conflict, "Nothing was changed", message),
            StatusCode.Unavailable or StatusCode.DeadlineExceeded => new(
                StatusCodes.Status503ServiceUnavailable, "The platform is not answering", "Try again in a moment."),
            StatusCode.InvalidArgument or StatusCode.FailedPrecondition or StatusCode.AlreadyExists or StatusCode.OutOfRange
                or StatusCode.ResourceExhausted => Invalid(message),
            _ => new PageError(StatusCodes.Status502BadGateway, "The platform ran into a fault", message),
        };
        var details = error.Violations().Where(line => !message.Contains(line, StringComparison.Ordinal));
        return pageError with { Details = [.. details] };
    }
}

/// <summary>Thrown by a page that refuses a request itself, without asking the API.</summary>
internal sealed class PageErrorException(PageError pageError) : Exception(pageError.Message)
{
    public PageError Error => pageError;
}
