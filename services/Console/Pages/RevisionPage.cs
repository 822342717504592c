using ExamPlatform.Contracts;
using ExamPlatform.V1;
using ExamPlatform.WebConsole.Parts;
using ExamPlatform.WebConsole.Views;
using Microsoft.AspNetCore.Components;

namespace ExamPlatform.WebConsole.Pages;

/// <summary>A page about one revision: the one that the address names, else the latest.</summary>
public abstract class RevisionPage : ConsolePage
{
    /// <summary>Number zero, and nothing else, until the timetable's first solve.</summary>
    internal Revision Revision { get; private set; } = new();

    internal Catalogue Catalogue { get; private set; } = null!;

    internal Problem Problem => Catalogue.Problem;

    internal bool IsLatest => Revision.Number >= Timetable.LatestRevision;

    internal override int? ChosenRevision => IsLatest || Revision.Number == 0 ? null : Revision.Number;

    internal override RenderFragment Body => Revision.Number > 0 ? base.Body : Unsolved.Instead;

    private protected virtual string WantedRevision => Sent.Has("revision") ? Sent["revision"] : Names.Latest;

    private protected virtual RevisionView Detail => RevisionView.Full;

    private protected sealed override async Task LoadAsync()
    {
        if (Timetable.LatestRevision > 0)
        {
            Revision = await Api.History.GetRevisionAsync(new() { Name = Names.Revision(Id, WantedRevision), View = Detail });
            Catalogue = new Catalogue(await Api.Timetables.GetProblemAsync(new() { Parent = Revision.Name }));
            await LoadMoreAsync();
        }
    }

    private protected virtual Task LoadMoreAsync() => Task.CompletedTask;
}
