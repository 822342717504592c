namespace ExamPlatform.Timetables;

internal sealed class TimetableStore(StoreOptions options) : DocumentStore(options)
{
    public static void Configure(StoreOptions options)
    {
        foreach (var (type, name) in TimetableEvent.Kinds)
        {
            options.Events.MapEventType(type, name);
        }

        options.Schema.For<TimetableState>().DocumentAlias("timetable");
        options.Schema.For<SolveState>().DocumentAlias("solve");
        options.Schema.For<Receipt>().DocumentAlias("receipt");
        options.Schema.For<RevisionIndex>().DocumentAlias("revision")
            .Index(index => new { index.Timetable, index.Ticks }, index => index.Name = "mt_doc_revision_by_time");
    }
}
