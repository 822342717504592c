using System.Text;

namespace ExamPlatform.Timetables;

/// <summary>One replay of a stream, which checks its chain and that the stored documents follow from it.</summary>
/// <param name="stored">The state as it was stored when the replay began.</param>
internal sealed class HistoryAudit(TimetableState stored, TimetableStore documents, EventStore store, Rescoring rescoring)
{
    private const int MostFaults = 100;

    private TimetableState state = new(stored.Id);
    private TimetableEvent? previous;

    public V1.Verification Result { get; } = new() { Valid = true };

    /// <summary>False when the replay cannot go on, or has found enough faults.</summary>
    public async Task<bool> CheckAsync(RawEvent raw, CancellationToken cancellation)
    {
        try
        {
            var recorded = Read(raw);
            var revision = (recorded as RevisionRecorded)?.Number ?? state.LatestNumber() + (recorded is ChangesRecorded ? 1 : 0);
            foreach (var fault in (string[])[.. ChainFaults(raw, recorded), .. await ContentFaultsAsync(recorded, cancellation)])
            {
                Report(revision, fault);
            }

            (state, previous) = (state.After(recorded), recorded);
            (Result.RevisionCount, Result.HeadHash) = (state.LatestNumber(), state.LastHash);
            if (state.Position == stored.Position && !Same(state, stored))
            {
                Report(revision, "The timetable's stored state is not what its history leads to.");
            }

            return Result.Faults.Count < MostFaults;
        }
        catch (Exception failure) when (!Outage.IsTransient(failure) && !cancellation.IsCancellationRequested)
        {
            // Altered data can break whatever reads it, in any way.
            var cause = (failure as RpcException)?.Status.Detail ?? failure.Message;
            Report(state.LatestNumber(), $"Entry {raw.Position} ({raw.Kind}) cannot be replayed: {cause}");
            return false;
        }
    }

    /// <param name="storedNow">Writers may have gone on during the replay.</param>
    public void CheckEnd(TimetableState storedNow)
    {
        if (state.Position < stored.Position || state.Position > storedNow.Position)
        {
            Report(state.LatestNumber(), $"The history has {state.Position} entries, but {stored.Position} were written.");
        }
    }

    private TimetableEvent Read(RawEvent raw)
    {
        var type = TimetableEvent.Kinds.FirstOrDefault(kind => kind.Value == raw.Kind).Key
            ?? throw new InvalidDataException("This version of ExamPlatform does not know its kind.");
        using var json = new MemoryStream(Encoding.UTF8.GetBytes(raw.Json));
        return (TimetableEvent)documents.Serializer.FromJson(type, json);
    }

    private IEnumerable<string> ChainFaults(RawEvent raw, TimetableEvent recorded)
    {
        if (recorded.Hash != EventHash.Of(state.Id, raw.Kind, raw.Json))
        {
            yield return $"Entry {raw.Position} ({raw.Kind}) does not match its hash: it was altered after it was written.";
        }

        if (recorded.PreviousHash != state.LastHash)
        {
            yield return $"Entry {raw.Position} ({raw.Kind}) does not follow the one before it: the chain of hashes is broken.";
        }

        // Readers find events by position, which no hash covers. After an earlier fault, all the rest could be out of place.
        if (Result.Valid && raw.Position != state.Position + 1)
        {
            yield return $"Entry {raw.Position} ({raw.Kind}) is out of place: it should be entry {state.Position + 1}.";
        }

        if (recorded is RevisionRecorded revision
            && (revision.Number != state.LatestNumber() + 1 || revision.ParentHash != (state.Latest?.Hash ?? "")))
        {
            yield return $"Revision {revision.Number} is not the child of revision {state.LatestNumber()}.";
        }
    }

    private async Task<List<string>> ContentFaultsAsync(TimetableEvent recorded, CancellationToken cancellation)
    {
        List<string> faults = [];
        foreach (var expected in Lookups.Of(state, previous, recorded))
        {
            (string What, object? Found) lookup = expected switch
            {
                RevisionIndex index => (index.Id, await store.FindAsync<RevisionIndex>(index.Id, cancellation)),
                SolveState solve => (solve.Id, await store.FindAsync<SolveState>(solve.Id, cancellation)),
                _ => ("a request id", await store.FindAsync<Receipt>(((Receipt)expected).Id, cancellation)),
            };
            if (lookup.Found is null || !Same(expected, lookup.Found))
            {
                faults.Add($"The document that finds {lookup.What} does not match the history.");
            }
        }

        if (recorded is RevisionRecorded revision)
        {
            var changes = previous as ChangesRecorded ?? throw new InvalidDataException("The revision's changes are missing.");
            faults.AddRange(await rescoring.CheckAsync(revision, changes, cancellation));
        }

        return faults;
    }

    private bool Same(object first, object second) =>
        EventHash.Of("", "", documents.Serializer.ToJson(first)) == EventHash.Of("", "", documents.Serializer.ToJson(second));

    private void Report(int revision, string message)
    {
        Result.Valid = false;
        if (Result.Faults.Count < MostFaults)
        {
            Result.Faults.Add(new V1.VerificationFault { RevisionNumber = revision, Message = message });
        }
    }
}
