using Grpc.Core;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http.HttpResults;

namespace ExamPlatform.WebConsole.Pages;

/// <summary>
/// Answers one request: handles a posted form, loads what the page shows, and renders it once. A refused form comes back on the
/// same page with the reason, so nothing that was typed is lost.
/// </summary>
public abstract class ConsolePage
{
    internal abstract string Title { get; }

    internal HttpContext Http { get; private set; } = null!;

    internal PlatformClient Api { get; private set; } = null!;

    internal RequestFields Fields { get; private set; } = null!;

    internal bool Posted => HttpMethods.IsPost(Http.Request.Method);

    internal Caller Caller { get; private set; } = new();

    /// <summary>The timetable named in the URL; an empty one on pages that have none.</summary>
    internal Timetable Timetable { get; private set; } = new();

    internal string TimetableId => Names.Id(Timetable.Name);

    /// <summary>Why the posted form was refused.</summary>
    internal PageError? FormError { get; private set; }

    /// <summary>Why the page itself cannot be shown.</summary>
    internal PageError? LoadError { get; private set; }

    /// <summary>The revisions that others made while the refused form was open, oldest first.</summary>
    internal Revision[] ConflictingRevisions { get; private set; } = [];

    internal bool MaySchedule => Caller.Roles.Contains("scheduler");

    internal bool MayPublish => Caller.Roles.Contains("publisher");

    /// <summary>
    /// The menu entry that the page belongs under: by default, what follows /timetables/{timetable}/ in its route.
    /// </summary>
    internal virtual string Section =>
        ((RouteEndpoint)Http.GetEndpoint()!).RoutePattern.RawText!.Split('/').ElementAtOrDefault(3) ?? "";

    /// <summary>The older revision being viewed, which links from this page keep; null for the latest.</summary>
    internal virtual int? OlderRevision => null;

    internal virtual RenderFragment Body => BuildRenderTree;

    /// <summary>The URL of one of this timetable's pages, at the revision being viewed.</summary>
    internal string Url(string page = "", params (string Name, object? Value)[] query) =>
        PageUrls.To(TimetableId, page, [.. query, ("revision", OlderRevision)]);

    /// <summary>The URL of one of this timetable's pages, whichever revision is being viewed.</summary>
    internal string TimetableUrl(string page, params (string Name, object? Value)[] query) =>
        PageUrls.To(TimetableId, page, query);

    internal async Task<IResult> RespondAsync(HttpContext http, PlatformClient api)
    {
        (Http, Api) = (http, api);
        Fields = new RequestFields(http.Request.Query, FormCollection.Empty);
        IResult? result = null;
        LoadError = await TryAsync(async () =>
        {
            Caller = await api.Timetables.GetCallerAsync(new());
            if (http.GetRouteValue("timetable") is string id)
            {
                Timetable = await api.Timetables.GetTimetableAsync(new() { Name = Names.Timetable(id) });
            }

            if (Posted)
            {
                FormError = await TryAsync(async () =>
                {
                    Fields = new RequestFields(http.Request.Query, await PostedForms.ReadAsync(http));
                    await PostedForms.ValidateAntiforgeryAsync(http);
                    result = await SubmitAsync();
                });
            }

            if (result is null)
            {
                await LoadConflictingRevisionsAsync();
                await LoadAsync();
            }
        });
        return result ?? new RazorComponentResult<MainLayout>(new { Page = this })
        {
            StatusCode = (LoadError ?? FormError)?.Status,
            PreventStreamingRendering = true,
        };
    }

    /// <summary>Razor overrides this with the page's markup.</summary>
    protected abstract void BuildRenderTree(RenderTreeBuilder builder);

    private protected virtual Task LoadAsync() => Task.CompletedTask;

    /// <summary>Acts on a posted form. Null shows this page again.</summary>
    private protected virtual Task<IResult?> SubmitAsync() => Task.FromResult<IResult?>(null);

    private protected async Task<IReadOnlyList<Revision>> NewestRevisionsAsync(int count, string exam = "") =>
        (await Api.History.ListRevisionsAsync(
            new() { Parent = Timetable.Name, Exam = exam, NewestFirst = true, PageSize = count })).Revisions;

    private protected static async Task<PageError?> TryAsync(Func<Task> step)
    {
        try
        {
            await step();
            return null;
        }
        catch (RpcException error)
        {
            return PageError.From(error);
        }
        catch (PageErrorException error)
        {
            return error.Error;
        }
    }

    private async Task LoadConflictingRevisionsAsync()
    {
        if (FormError is { Status: StatusCodes.Status409Conflict } && Fields.Number<int>("seen") is { } seen)
        {
            Timetable = await Api.Timetables.GetTimetableAsync(new() { Name = Timetable.Name });
            ConflictingRevisions = [.. (await NewestRevisionsAsync(5)).Where(revision => revision.Number > seen).Reverse()];
        }
    }
}
