using Marten;

namespace ExamPlatform.Ingestion;

/// <summary>A stream for each timetable. The names given to its events here are part of the stored format.</summary>
internal sealed class VersionStore(StoreOptions options) : DocumentStore(options)
{
    public static void Configure(StoreOptions options)
    {
        options.Events.MapEventType<ProblemImported>("problem_imported_v1");
        options.Events.MapEventType<EnrolmentsChanged>("enrolments_changed_v1");
    }
}
