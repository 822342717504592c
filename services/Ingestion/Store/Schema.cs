namespace ExamPlatform.Ingestion;

/// <summary>
/// The tables beside Marten's streams. They are plain SQL because they are written thousands of rows at a time.
/// </summary>
internal sealed class Schema(IngestionStore store) : IHostedService
{
    private const string Tables = """
        create table if not exists ingestion.timetables (
            id text primary key,
            version integer not null,
            hash text not null,
            next_student_key integer not null default 0,
            first_pending_at timestamptz,
            last_pending_at timestamptz);

        create table if not exists ingestion.snapshots (
            hash text primary key,
            base_hash text references ingestion.snapshots,
            depth integer not null,
            content bytea not null);

        create table if not exists ingestion.import_requests (
            timetable text,
            request_id text,
            fingerprint bytea not null,
            response bytea not null,
            primary key (timetable, request_id));

        create table if not exists ingestion.kept_settings (
            timetable text,
            name text collate "C",
            value text not null,
            primary key (timetable, name));

        create table if not exists ingestion.students (
            timetable text collate "C",
            key integer,
            id text not null,
            folded_id text collate "C" not null,
            name text not null,
            primary key (timetable, key),
            unique (folded_id, timetable));

        create table if not exists ingestion.enrolment_events (
            id text collate "C" primary key,
            arrival bigint generated always as identity,
            timetable text collate "C" not null,
            student_key integer not null,
            exam text collate "C" not null,
            enrol boolean not null,
            occurred_at timestamptz not null,
            trace_parent text,
            pending boolean not null default true);
        create index if not exists enrolment_events_of_student on ingestion.enrolment_events (timetable, student_key);
        create index if not exists enrolment_events_pending on ingestion.enrolment_events (timetable, arrival) where pending;

        create table if not exists ingestion.parked_events (
            id integer generated always as identity primary key,
            fingerprint bytea not null unique,
            body bytea not null,
            reason text not null,
            event_id text not null,
            timetable text not null,
            folded_student text not null,
            parked_at timestamptz not null default now());
        """;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        await using var tx = await store.BeginAsync(cancellationToken);
        await tx.Connection.RunAsync(Tables);
        await tx.CommitAsync();
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
