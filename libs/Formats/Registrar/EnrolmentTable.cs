namespace ExamPlatform.Formats;

internal static class EnrolmentTable
{
    /// <param name="exams">Grows, with <paramref name="codes"/>, when unknown exams are to be added.</param>
    public static (Student[] Students, StudentIdentity[] Identities) Read(
        Table? table, List<Exam> exams, CodeBook codes, ExamTable courses, Preparation preparation, UnknownExams unknown)
    {
        var enrolments = new Enrolments();
        var strangers = new Dictionary<string, Outcome>(StringComparer.OrdinalIgnoreCase);
        var (named, byCampus) = (table?.Has("name") == true, table?.Has("campus") == true);
        var listed = exams.Count;
        table?.Read(row =>
        {
            if (byCampus && preparation.IsElsewhere(row))
            {
                return Outcome.LeftOut;
            }

            var (student, code) = (row["student"].Required().Code(), row["exam"].Required().Code());
            if (code is null)
            {
                return Outcome.Refused;
            }

            // Only the exams table can show that 101 is 0101 with a zero lost. Among added exams they are two.
            var known = codes.Find(code);
            known = known >= listed && !codes.Positions.ContainsKey(code) ? null : known;
            if (known is null && Meet(row["exam"], code) is not Outcome.Accepted and var outcome)
            {
                return outcome;
            }

            var (exam, name) = (known ?? exams.Count - 1, named ? row["name"].Words() : "");
            if (exam == CodeBook.Absent || row.Refused)
            {
                return Outcome.LeftOut;
            }

            // A headcount speaks only for its own code, so the students of a sitting's other codes come on top.
            var added = enrolments.Add(row, student!, exam, name);
            if (added == Outcome.Accepted && exams[exam].Headcount is { } seats && !courses.HasHeadcount(code))
            {
                exams[exam] = exams[exam] with { Headcount = Math.Min(seats + 1, Limits.Seats) };
            }

            return added;
        });
        return enrolments.ByKey();

        // An unknown code is reported at its first row only, or one missing course would fill the report.
        Outcome Meet(Cell cell, string code)
        {
            if (strangers.TryGetValue(code, out var outcome))
            {
                return outcome;
            }

            cell.Row.Limit(strangers.Count + 1, Limits.Students, "unknown exams");
            if (preparation.LeavesOut(code))
            {
                return strangers[code] = Outcome.LeftOut;
            }

            if (unknown == UnknownExams.Add)
            {
                cell.Row.Limit(exams.Count + 1, Limits.Exams, "exams");
                codes.Add(code, exams.Count);
                exams.Add(new Exam(code));
                return Outcome.Accepted;
            }

            return strangers[code] = unknown == UnknownExams.LeaveOut
                ? cell.Row.LeaveOut($"There is no exam {cell.Quoted}, so its enrolments are left out.")
                : cell.Refuse($"{codes.Unknown(cell)} Add it to the exams, or set unknown-exams to leave-out or add.");
        }
    }
}
