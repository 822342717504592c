using Microsoft.AspNetCore.Components;

namespace ExamPlatform.WebConsole.Pages;

/// <summary>A page about one revision: the one that the address names, else the latest.</summary>
public abstract class RevisionPage : ConsolePage
{
    /// <summary>Empty, with the number 0, until the timetable's first solve.</summary>
    internal Revision Revision { get; private set; } = new();

    internal ProblemLookup Lookup { get; private set; } = null!;

    internal Problem Problem => Lookup.Problem;

    internal bool IsLatest => Revision.Number >= Timetable.LatestRevision;

    internal override int? OlderRevision => IsLatest || Revision.Number == 0 ? null : Revision.Number;

    internal override RenderFragment Body => Revision.Number > 0 ? base.Body : NoRevisionYet.Fragment;

    private protected virtual string RequestedRevision => Fields.Has("revision") ? Fields["revision"] : Names.Latest;

    private protected virtual RevisionView Detail => RevisionView.Basic;

    private protected sealed override async Task LoadAsync()
    {
        if (Timetable.LatestRevision > 0)
        {
            Revision = await Api.History.GetRevisionAsync(
                new() { Name = Names.Revision(TimetableId, RequestedRevision), View = Detail });
            Lookup = new ProblemLookup(await Api.Timetables.GetProblemAsync(new() { Parent = Revision.Name }));
            await LoadRevisionDataAsync();
        }
    }

    private protected virtual Task LoadRevisionDataAsync() => Task.CompletedTask;
}
