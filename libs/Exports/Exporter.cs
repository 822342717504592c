namespace ExamPlatform.Exports;

internal static class Exporter
{
    private const string NoTimeZone =
        "The timetable's time zone is UTC, the default, so a calendar in any other zone shows these exams at other hours. "
        + "Import the data again with the setting time-zone, such as America/New_York, or Etc/UTC if UTC is right.";

    /// <param name="request">What to write, and how.</param>
    /// <param name="revision">The revision to export.</param>
    /// <param name="since">
    /// What people were last told. The list of those affected needs it, and calendars use it to cancel what has gone.
    /// </param>
    /// <exception cref="ExportRefusedException">It cannot be made; the message says why.</exception>
    public static ExportedFile Export(ExportRequest request, RevisionData revision, RevisionData? since = null)
    {
        var of = string.IsNullOrWhiteSpace(request.Of) ? null : request.Of.Trim();
        var view = Open(request.View, revision, of, since);
        var origin = revision.Problem.Generated ? "generated" : null;
        var stem = FileNames.Stem(revision.Name, origin, $"r{revision.Number}", view.Name, of);
        var file = request.Format switch
        {
            ExportFormat.Csv => new($"{stem}.csv", "text/csv; charset=utf-8", CsvExport.Write(view)),
            ExportFormat.Xlsx => new($"{stem}.xlsx", XlsxExport.ContentType, XlsxExport.Write(view)),
            ExportFormat.Pdf => PdfExport.Print(view, $"{stem}.pdf"),
            ExportFormat.Ics when of is not null || view is MasterView =>
                new($"{stem}.ics", "text/calendar; charset=utf-8", IcsExport.One(view, Earlier(request.View, since))),
            ExportFormat.Ics => new($"{stem}.zip", "application/zip", IcsExport.Each(view, Earlier(request.View, since))),
            ExportFormat.Json => new($"{stem}.json", "application/json", JsonExport.Write(view)),
            _ => throw new ExportRefusedException(ExportRefusal.BadRequest, $"There is no export format {request.Format}."),
        };
        return request.Format == ExportFormat.Ics && revision.Problem.Settings.TimeZone == new Settings().TimeZone
            ? file with { Warnings = [NoTimeZone] }
            : file;
    }

    /// <summary>Null if the earlier revision lacks the dates or rooms for this calendar, so there is nothing to cancel.</summary>
    private static View? Earlier(ExportView view, RevisionData? since) =>
        since is not { HasDates: true } || (view is ExportView.Room or ExportView.Invigilator && since.Problem.Rooms.Length == 0)
            ? null
            : Open(view, since, of: null, since);

    private static View Open(ExportView view, RevisionData revision, string? of, RevisionData? since) => view switch
    {
        ExportView.Master or ExportView.Affected when of is not null => throw new ExportRefusedException(
            ExportRefusal.BadRequest, "This view covers everyone. Choose another view to export one department, room or person."),
        ExportView.Master => new MasterView(revision),
        ExportView.Department => new DepartmentView(revision, of),
        ExportView.Room => new RoomView(revision, of),
        ExportView.Student => new StudentView(revision, of),
        ExportView.Invigilator => new InvigilatorView(revision, of),
        ExportView.DoorList => new DoorListView(revision, of),
        ExportView.Attendance => new AttendanceView(revision, of),
        ExportView.Affected => new AffectedView(revision, since ?? throw new ExportRefusedException(
            ExportRefusal.BadRequest, "To list who is affected, name the revision to compare with.")),
        _ => throw new ExportRefusedException(ExportRefusal.BadRequest, $"There is no export view {view}."),
    };
}
