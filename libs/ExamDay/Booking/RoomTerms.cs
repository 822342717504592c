namespace ExamPlatform.ExamDay.Booking;

/// <summary>Whether a party may use a room, and at what price, whoever else is in it.</summary>
internal sealed class RoomTerms
{
    private readonly Problem problem;
    private readonly List<(bool[] Breaches, int? Weight)>?[] examRules;
    private readonly List<(bool[] Breaches, int? Weight)>?[] closures;
    private readonly Dictionary<string, bool[]> inCalendar = new(StringComparer.Ordinal);
    private readonly bool[][] examCalendars;

    public RoomTerms(Problem problem)
    {
        this.problem = problem;
        examRules = new List<(bool[], int?)>?[problem.Exams.Length];
        closures = new List<(bool[], int?)>?[problem.Slots.Length];
        examCalendars = Array.ConvertAll(problem.Exams, exam => RoomsOf(exam.Calendar));
        foreach (var rule in problem.Rules)
        {
            switch (rule)
            {
                case AllowedRooms allowed:
                    Note(examRules, allowed.Exams, Enumerable.Range(0, problem.Rooms.Length).Except(allowed.Rooms), rule);
                    break;
                case BarredRooms barred:
                    Note(examRules, barred.Exams, barred.Rooms, rule);
                    break;
                case RoomClosure closure:
                    Note(closures, closure.Slots, closure.Rooms, rule);
                    break;
            }
        }
    }

    public bool Permit(Party party, int room)
    {
        var (details, ofCalendar) = (problem.Rooms[room], examCalendars[party.Exam][room]);
        var suits = party.Apart
            ? (ofCalendar || details.Reserved) && (details.Accessible || !party.NeedsAccess)
            : ofCalendar && !details.Reserved && !Bars(examRules[party.Exam], room);
        return suits && !Bars(closures[party.Slot], room);
    }

    /// <summary>The room's penalty and weighted room rules, from which students seated apart are exempt.</summary>
    public long Price(Party party, int room) =>
        party.Apart ? 0 : problem.Rooms[room].Penalty + Weigh(examRules[party.Exam], room);

    /// <summary>Charged once for each exam in the room, however many of its parties are there.</summary>
    public long ClosurePrice(int slot, int room) => Weigh(closures[slot], room);

    private static bool Bars(List<(bool[] Breaches, int? Weight)>? rules, int room)
    {
        for (var i = 0; i < rules?.Count; i++)
        {
            if (rules[i].Weight is null && rules[i].Breaches[room])
            {
                return true;
            }
        }

        return false;
    }

    private static long Weigh(List<(bool[] Breaches, int? Weight)>? rules, int room)
    {
        var total = 0L;
        for (var i = 0; i < rules?.Count; i++)
        {
            total += rules[i].Breaches[room] ? rules[i].Weight ?? 0 : 0;
        }

        return total;
    }

    private void Note(List<(bool[], int?)>?[] table, int[] subjects, IEnumerable<int> rooms, Rule rule)
    {
        var breaches = new bool[problem.Rooms.Length];
        foreach (var room in rooms)
        {
            breaches[room] = true;
        }

        foreach (var subject in subjects.Distinct())
        {
            (table[subject] ??= []).Add((breaches, rule.Weight));
        }
    }

    private bool[] RoomsOf(string calendar)
    {
        if (!inCalendar.TryGetValue(calendar, out var rooms))
        {
            inCalendar[calendar] = rooms = Array.ConvertAll(problem.Rooms, room => room.Calendars.Contains(calendar));
        }

        return rooms;
    }
}
