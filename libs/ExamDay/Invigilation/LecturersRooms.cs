using ExamPlatform.ExamDay.Allocation;
using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Invigilation;

/// <summary>
/// Under <see cref="OwnExam.Must"/>, exams that start together and depend on the same lecturer have to share a room. They are
/// brought into one and pinned there for the rest of the day's planning.
/// </summary>
internal static class LecturersRooms
{
    public static void Gather(RoomPlan plan)
    {
        var (problem, book) = (plan.Problem, plan.Book);
        if (problem.Settings.Invigilation.OwnExam != OwnExam.Must)
        {
            return;
        }

        var finder = new RoomFinder(book);
        var repacker = new Repacker(book, party => finder.Best(party, lastResort: true));
        var groups =
            from hall in plan.Halls.OfType<Party>()
            let available = Post.Lecturers(problem, hall.Exam)
                .Where(lecturer => !problem.Staff[lecturer].UnavailableSlots.Contains(hall.Slot)).ToArray()
            where available.Length == 1 && hall.Shares.Length > 0
            group hall by (book.Starts.Of(hall.Slot), available[0]) into taught
            where taught.Count() > 1
            select taught.ToArray();
        foreach (var exams in groups.OrderBy(exams => !ShareARoom(exams)))
        {
            if (ShareARoom(exams) || repacker.BringIntoOneRoom(exams))
            {
                Array.ForEach(exams, exam => exam.Pinned = true);
            }
        }
    }

    private static bool ShareARoom(Party[] exams) => exams[0].Shares.Any(share => exams.All(exam => exam.IsIn(share.Room)));
}
