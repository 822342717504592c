using ExamPlatform.Client;
using ExamPlatform.Contracts;
using ExamPlatform.V1;
using ExamPlatform.WebConsole.Parts;
using ExamPlatform.WebConsole.Serving;
using ExamPlatform.WebConsole.Views;
using Grpc.Core;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http.HttpResults;

namespace ExamPlatform.WebConsole.Pages;

/// <summary>
/// Answers one request: acts on a posted form, loads what it shows, and is then drawn once. A refused form comes back on the
/// same page with the reason, so nothing that was typed is lost.
/// </summary>
public abstract class ConsolePage
{
    internal abstract string Title { get; }

    internal HttpContext Http { get; private set; } = null!;

    internal PlatformClient Api { get; private set; } = null!;

    internal Fields Sent { get; private set; } = null!;

    internal bool Posted => HttpMethods.IsPost(Http.Request.Method);

    internal Caller Caller { get; private set; } = new();

    /// <summary>The timetable in the address; an empty one on pages that have none.</summary>
    internal Timetable Timetable { get; private set; } = new();

    internal string Id => Names.Id(Timetable.Name);

    /// <summary>Why the posted form was refused.</summary>
    internal Setback? Refusal { get; private set; }

    /// <summary>Why the page itself cannot be shown.</summary>
    internal Setback? Failure { get; private set; }

    /// <summary>The revisions that others made while the refused form was open, oldest first.</summary>
    internal Revision[] Overtaken { get; private set; } = [];

    internal bool MaySchedule => Caller.Roles.Contains("scheduler");

    internal bool MayPublish => Caller.Roles.Contains("publisher");

    /// <summary>The entry of the menu that the page belongs under.</summary>
    internal virtual string Section => "";

    /// <summary>The revision that links from this page stay with; null for the latest.</summary>
    internal virtual int? ChosenRevision => null;

    internal virtual RenderFragment Body => BuildRenderTree;

    internal string Link(string page = "", params (string Name, object? Value)[] query) =>
        Links.To(Id, page, [.. query, ("revision", ChosenRevision)]);

    internal async Task<IResult> RespondAsync(HttpContext http, PlatformClient api)
    {
        (Http, Api, Sent) = (http, api, new Fields(http.Request.Query, FormCollection.Empty));
        IResult? outcome = null;
        Failure = await TryAsync(async () =>
        {
            Caller = await api.Timetables.GetCallerAsync(new());
            if (http.GetRouteValue("timetable") is string id)
            {
                Timetable = await api.Timetables.GetTimetableAsync(new() { Name = Names.Timetable(id) });
            }

            if (Posted)
            {
                Refusal = await TryAsync(async () =>
                {
                    Sent = new Fields(http.Request.Query, await Forms.ReadAsync(http));
                    await Forms.CheckAsync(http);
                    outcome = await SubmitAsync();
                });
            }

            if (outcome is null)
            {
                await FindOvertakersAsync();
                await LoadAsync();
            }
        });
        return outcome ?? new RazorComponentResult<Frame>(new { Page = this })
        {
            StatusCode = (Failure ?? Refusal)?.Status,
            PreventStreamingRendering = true,
        };
    }

    /// <summary>Razor overrides this with the page's markup.</summary>
    protected abstract void BuildRenderTree(RenderTreeBuilder builder);

    private protected virtual Task LoadAsync() => Task.CompletedTask;

    /// <summary>Acts on a posted form. Null shows this page again.</summary>
    private protected virtual Task<IResult?> SubmitAsync() => Task.FromResult<IResult?>(null);

    private protected static async Task<Setback?> TryAsync(Func<Task> step)
    {
        try
        {
            await step();
            return null;
        }
        catch (RpcException error)
        {
            return Setback.Of(error);
        }
        catch (SetbackException error)
        {
            return error.Setback;
        }
    }

    private async Task FindOvertakersAsync()
    {
        if (Refusal is { Status: StatusCodes.Status409Conflict } && Sent.Number<int>("seen") is { } seen)
        {
            Timetable = await Api.Timetables.GetTimetableAsync(new() { Name = Timetable.Name });
            var newest = await Api.History.ListRevisionsAsync(
                new() { Parent = Timetable.Name, NewestFirst = true, PageSize = 5 });
            Overtaken = [.. newest.Revisions.Where(revision => revision.Number > seen).Reverse()];
        }
    }
}
