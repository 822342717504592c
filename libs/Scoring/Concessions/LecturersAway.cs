namespace ExamPlatform.Scoring;

/// <summary>Where lecturers must invigilate, the exams that are sat while all of theirs are away.</summary>
internal sealed class LecturersAway() : Measure("exams-without-lecturer")
{
    public override bool AppliesTo(Layout layout) =>
        layout.Version >= ScoringVersion.Second && layout.Problem.Settings.Invigilation.OwnExam == OwnExam.Must;

    public override long Of(Layout layout) => layout.Placed()
        .Count(exam => layout.Index.Lecturers(exam).Any() && layout.Index.LecturersAvailable(exam, layout[exam]!.Slot) is []);
}
