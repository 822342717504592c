namespace ExamPlatform.Cli.Tests;

internal static class Problems
{
    /// <summary>One student has three exams, there are two days, and nobody may sit more than one exam a day.</summary>
    public static void WriteImpossible(Desk desk)
    {
        desk.Write("impossible/enrolments.csv", "student,exam\n007,A\n007,B\n007,C\n");
        desk.Write("impossible/rooms.csv", "room,capacity\nHall,10\n");
        desk.Write("impossible/exams.csv", "exam\nA\nB\nC\n");
        desk.Write("impossible/rules.csv", "rule,value,days,weight\nmost-exams,1,1,hard\n");
        desk.Write("impossible/slots.csv", """
            slot,date,start,minutes
            1,2027-01-11,09:00,120
            2,2027-01-11,14:00,120
            3,2027-01-12,09:00,120
            4,2027-01-12,14:00,120
            """);
    }
}
