namespace ExamPlatform.Exports;

/// <summary>Every exam. Its table is the one that can be edited and brought back.</summary>
internal sealed class MasterView(RevisionData revision) : View(revision, "master", "Master timetable")
{
    public override ExportTable Table() => WithEndDates(ExamListing.Columns, ExamListing.Rows(PublicSitting.All(Revision)));

    public override IEnumerable<PdfSheet> Sheets() =>
        [ExamListing.Sheet("Examination timetable", [.. PublicSitting.All(Revision)])];

    public override IEnumerable<IcsCalendar> Calendars() => [new("", "", ExamListing.Events(PublicSitting.All(Revision)))];
}
