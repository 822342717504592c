namespace ExamPlatform.Samples;

/// <summary>Enrols exactly so many students in exactly so many exams between them.</summary>
internal static class Registration
{
    private const int MostExamsEach = 8;
    private const int StudentsPerLawStudent = 50;
    private const int VisitorsPerLawElective = 12;

    private sealed record Entrant(int Programme, int Year, SortedSet<int> Exams);

    /// <summary>Each student's exams, in no order of programme.</summary>
    public static int[][] Enrol(Curriculum curriculum, int students, int enrolments, SampleRandom random)
    {
        var law = Admit(curriculum.Law, curriculum.Law.Length == 0 ? 0 : students / StudentsPerLawStudent, _ => 1, random);
        var main = Admit(curriculum.Programmes, students - law.Length, programme => programme.Popularity, random);
        Entrant[] all = [.. main, .. law];
        foreach (var (number, (exam, size)) in curriculum.UniversityWide.Index())
        {
            // Each is meant for one year, Law's included, which is how Law students come to sit in both calendars.
            var year = all.Where(entrant => entrant.Year == number % 3 && entrant.Exams.Count < MostExamsEach - 2);
            Join(random.Shuffled(year).Take(size), exam);
        }

        foreach (var (number, school) in curriculum.Law.Index())
        {
            var finalists = law.Where(entrant => entrant.Programme == number && entrant.Year == school.Core.Length - 1);
            var visitors = Enumerable.Range(0, VisitorsPerLawElective).Select(_ => random.Pick(main));
            Join([.. finalists, .. visitors], school.Electives[0]);
        }

        foreach (var programme in main.GroupBy(entrant => entrant.Programme))
        {
            // So that no elective is left with nobody.
            var entrants = programme.ToArray();
            Array.ForEach(curriculum.Programmes[programme.Key].Electives, exam => random.Pick(entrants).Exams.Add(exam));
        }

        for (var left = enrolments - all.Sum(entrant => entrant.Exams.Count); left > 0;)
        {
            // The fuller a student's load, the less likely they are to take more.
            var entrant = random.Pick(main);
            if (entrant.Exams.Count < random.Between(5, MostExamsEach) && entrant.Exams.Add(Choose(curriculum, entrant, random)))
            {
                left--;
            }
        }

        return [.. random.Shuffled(all).Select(entrant => entrant.Exams.ToArray())];
    }

    private static Entrant[] Admit(Programme[] programmes, int students, Func<Programme, int> popularity, SampleRandom random)
    {
        int[] places = [.. programmes.SelectMany((programme, number) => Enumerable.Repeat(number, popularity(programme)))];
        return [.. Enumerable.Range(0, students).Select(number =>
        {
            var programme = places[number % places.Length];
            var year = number / places.Length % programmes[programme].Core.Length;
            var core = programmes[programme].Core[year];
            var excused = core.Length > 1 && random.Chance(20) ? random.Pick(core) : -1;
            return new Entrant(programme, year, [.. core.Where(exam => exam != excused)]);
        })];
    }

    /// <summary>Mostly an elective of the student's own programme; sometimes a resit, or one from further afield.</summary>
    private static int Choose(Curriculum curriculum, Entrant entrant, SampleRandom random)
    {
        var own = curriculum.Programmes[entrant.Programme];
        return random.Below(100) switch
        {
            < 8 when entrant.Year > 0 => random.Pick(own.Core[entrant.Year - 1]),
            < 75 => random.Pick(own.Electives),
            < 98 => random.Pick(random.Pick(curriculum.FacultyOf(entrant.Programme)).Electives),
            _ => random.Pick(random.Pick(curriculum.Programmes).Electives),
        };
    }

    private static void Join(IEnumerable<Entrant> entrants, int exam)
    {
        foreach (var entrant in entrants)
        {
            entrant.Exams.Add(exam);
        }
    }
}
