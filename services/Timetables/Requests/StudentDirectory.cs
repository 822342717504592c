using ExamPlatform.Internal.V1;

namespace ExamPlatform.Timetables;

/// <summary>Asks Ingestion who students are. Nothing is kept, so an erasure takes effect at once.</summary>
internal sealed class StudentDirectory(IngestionClient ingestion)
{
    public Task NameAsync(string timetable, IEnumerable<V1.Breach> breaches, CancellationToken cancellation) =>
        NameAsync(timetable, breaches.SelectMany(breach => breach.Students), cancellation);

    /// <summary>Fills in those who have only a key.</summary>
    public async Task NameAsync(string timetable, IEnumerable<V1.Student> students, CancellationToken cancellation)
    {
        var byKey = students.ToLookup(student => student.Key);
        if (byKey.Count == 0)
        {
            return;
        }

        var request = new FindStudentsRequest { Timetable = timetable, Keys = { byKey.Select(group => group.Key) } };
        foreach (var found in await AskAsync(request, cancellation))
        {
            foreach (var student in byKey[found.Key])
            {
                student.MergeFrom(found);
            }
        }
    }

    public async Task<V1.Student?> FindAsync(string timetable, string id, CancellationToken cancellation) =>
        (await AskAsync(new() { Timetable = timetable, Ids = { id } }, cancellation)).FirstOrDefault();

    public Task<List<V1.Student>> EveryoneAsync(string timetable, CancellationToken cancellation) =>
        AskAsync(new() { Timetable = timetable }, cancellation);

    private async Task<List<V1.Student>> AskAsync(FindStudentsRequest request, CancellationToken cancellation)
    {
        using var call = ingestion.FindStudents(request, cancellationToken: cancellation);
        return await call.ResponseStream.ReadAllAsync(cancellation).SelectMany(batch => batch.Students).ToListAsync(cancellation);
    }
}
