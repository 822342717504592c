namespace ExamPlatform.Samples;

/// <summary>Students and staff. Every surname means "example" and is followed by a number, so nobody is taken for real.</summary>
internal static class People
{
    private static readonly string[] CommonNames =
    [
        "Aisyah Contoh", "Amir Contoh", "Farah Contoh", "Hafiz Contoh", "Nurul Contoh", "Zul Contoh", "Siti Contoh",
        "Irfan Contoh", "Mei Ling Example", "Wei Jie Example", "Priya Example", "Arjun Example", "Grace Example",
    ];

    private static readonly string[] RarerNames =
        ["José Ejemplo", "Zoë Exemple", "Łukasz Przykład", "Thảo Ví Dụ", "Анна Пример", "Νίκος Παράδειγμα", "示例 美玲"];

    /// <summary>Dealt in turn, so that even a few students show every kind.</summary>
    private static readonly Accommodation[] Grants =
    [
        new() { ExtraPercent = 25 },
        new() { SmallRoom = true, ExtraPercent = 25 },
        new() { AccessibleRoom = true },
        new() { RoomAlone = true, ExtraMinutes = 30 },
        new() { ExtraMinutes = 15 },
        new() { ExtraPercent = 25 },
        new() { SmallRoom = true },
        new() { ExtraPercent = 25 },
        new() { ExtraMinutes = 30 },
        new() { ExtraPercent = 25 },
        new() { ExtraPercent = 25 },
        new() { ExtraMinutes = 15 },
    ];

    public static StudentIdentity Student(int key, SampleRandom random) => new($"G{key + 1:000000}", Name(key + 1, random));

    public static Student[] Accommodate(int[][] enrolled, double percent, SampleRandom random)
    {
        Student[] students = [.. enrolled.Select((exams, key) => new Student(key, exams))];
        var chosen = random.Shuffled(students).Take((int)Math.Round(students.Length * percent / 100));
        foreach (var (turn, student) in chosen.Index())
        {
            students[student.Key] = student with { Accommodation = Grants[turn % Grants.Length] };
        }

        return students;
    }

    /// <summary>
    /// Departments have staff in proportion to their exams. A few work half time, and a few are away for a day.
    /// </summary>
    public static Invigilator[] Staff(int count, IReadOnlyList<Exam> exams, Slot[] slots, SampleRandom random) =>
    [
        .. Enumerable.Range(0, count).Select(number =>
        {
            int? away = random.Chance(15) ? random.Pick(slots).Day : null;
            return new Invigilator($"T{number + 1:0000}")
            {
                Name = Name(number + 1, random),
                Department = exams[(int)((long)number * exams.Count / count)].Department,
                LoadPercent = random.Chance(10) ? 50 : 100,
                CanBeChief = number % 4 != 3,
                UnavailableSlots = [.. Enumerable.Range(0, slots.Length).Where(slot => slots[slot].Day == away)],
            };
        }),
    ];

    public static Exam[] WithLecturers(IReadOnlyList<Exam> exams, Invigilator[] staff, SampleRandom random)
    {
        var departments = staff.ToLookup(person => person.Department, person => person.Code);
        return [.. exams.Select(exam =>
            departments[exam.Department].ToArray() is [_, ..] people ? exam with { Lecturers = [random.Pick(people)] } : exam)];
    }

    private static string Name(int number, SampleRandom random) =>
        $"{random.Pick(random.Chance(6) ? RarerNames : CommonNames)} {number}";
}
