using System.Runtime.Intrinsics;

namespace ExamPlatform.ExamDay;

/// <summary>
/// An estimate, quick enough for a search, of what exam day needs beyond seats: invigilators, chiefs, and rooms for students
/// seated apart. Each is a lane of a vector, in a <see cref="Unit"/> that lets a student in a small room be a part of one. They
/// are drawn from pools: one for each start, with the earlier slots that run on into it, and one for each day's duties.
/// </summary>
internal sealed class Supplies
{
    private const int Unlimited = int.MaxValue / 2;
    private const int LargestUnit = 100;

    private readonly Problem problem;
    private readonly int medianMinutes;
    private readonly Vector256<int>[] opening;
    private readonly Vector256<int>[] apart;
    private readonly Vector256<int>[] limits;
    private readonly int[][] poolsOf;

    private Supplies(Problem problem)
    {
        this.problem = problem;
        medianMinutes = problem.Exams.Select(exam => exam.Minutes).Order().ElementAtOrDefault(problem.Exams.Length / 2);
        Unit = Math.Clamp(problem.Settings.SmallRoomSeats, 1, LargestUnit);
        opening = Array.ConvertAll(problem.Rooms, room => Amount(
            chiefs: Unit, rooms: Unit, smallRoomSeats: Math.Min(room.Capacity, Unit),
            accessibleRooms: room.Accessible ? Unit : 0));
        apart = [.. problem.Exams.Select((_, exam) =>
            Sum(ProblemIndex.Of(problem).Accommodated(exam).Select(student => ForStudent(student.AccommodationIn(exam)!))))];

        var most = Sum(apart) + Sum(problem.Rooms.Select((room, at) => room.Reserved ? default : ForRoom(at, 0, room.Capacity)));
        var pools = AllPools().Where(pool => Vector256.GreaterThanAny(most * Starts(pool.Slots), pool.Limit)).ToArray();
        limits = Array.ConvertAll(pools, pool => pool.Limit);
        var bySlot = pools.SelectMany((pool, at) => pool.Slots.Select(slot => (slot, at))).ToLookup(to => to.slot, to => to.at);
        poolsOf = [.. Enumerable.Range(0, problem.Slots.Length + 1).Select(slot => bySlot[slot].ToArray())];
    }

    /// <summary>What one invigilator or one room counts as.</summary>
    public int Unit { get; }

    public int Pools => limits.Length;

    /// <summary>Null if nothing could run short.</summary>
    public static Supplies? Of(Problem problem) =>
        problem.Rooms.Length > 0 && new Supplies(problem) is { Pools: > 0 } supplies ? supplies : null;

    /// <summary>The pools that an exam in the slot draws from. There are none for the slot after the last.</summary>
    public int[] PoolsOf(int slot) => poolsOf[slot];

    /// <summary>What more a room needs when the number in it changes, of candidates who are not seated apart.</summary>
    public Vector256<int> ForRoom(int room, int before, int after) =>
        (opening[room] * (Math.Sign(after) - Math.Sign(before))) + Amount(
            duties: Unit * (problem.Settings.Invigilation.NeededFor(after) - problem.Settings.Invigilation.NeededFor(before)),
            accessibleSeats: problem.Rooms[room].Accessible ? after - before : 0);

    /// <summary>What an exam's students seated apart need.</summary>
    public Vector256<int> ForApart(int exam) => apart[exam];

    /// <summary>
    /// Each thing that is short counts a whole unit more, so that lacking one seat in a small room is not negligible.
    /// </summary>
    public int Lacking(int pool, Vector256<int> used)
    {
        var isShort = Vector256.GreaterThan(used, limits[pool]);
        return isShort == Vector256<int>.Zero ? 0 : Vector256.Sum(isShort & (used - limits[pool] + Vector256.Create(Unit)));
    }

    private static Vector256<int> Amount(
        int duties = 0, int chiefs = 0,
        int rooms = 0, int smallRoomSeats = 0, int accessibleRooms = 0, int accessibleSeats = 0) =>
        Vector256.Create(duties, chiefs, rooms, smallRoomSeats, accessibleRooms, accessibleSeats, 0, 0);

    private static Vector256<int> Sum(IEnumerable<Vector256<int>> amounts) =>
        amounts.Aggregate(Vector256<int>.Zero, Vector256.Add);

    private Vector256<int> ForStudent(Accommodation granted)
    {
        var (room, access) = (granted.RoomAlone ? Unit : granted.SmallRoom ? 1 : 0, granted.AccessibleRoom ? 1 : 0);
        return Amount(room * problem.Settings.Invigilation.NeededFor(1), room, room, Math.Sign(room), room * access, access);
    }

    /// <summary>A slot of no given length is taken to last as long as the middle exam by length.</summary>
    private int UsualMinutes(int slot) => problem.Slots[slot].Minutes is > 0 and var minutes ? minutes : medianMinutes;

    private int Starts(int[] slots) => slots.DistinctBy(ProblemIndex.Of(problem).StartOf).Count();

    private IEnumerable<(int[] Slots, Vector256<int> Limit)> AllPools()
    {
        var (index, slots) = (ProblemIndex.Of(problem), problem.Slots);
        var all = Enumerable.Range(0, slots.Length).ToArray();
        var noRooms = Amount(0, 0, Unlimited, Unlimited, Unlimited, Unlimited);
        var days =
            all.GroupBy(slot => slots[slot].Day, (_, day) => (Slots: day.ToArray(), Limit: Staff([.. day]) + noRooms)).ToArray();

        // If no timetable could be staffed, a search for the least shortage would only spoil the students' gaps.
        var seats = Enumerable.Range(0, problem.Exams.Length).Sum(exam => (long)index.Headcount(exam));
        var staffed = days.Sum(day => (long)day.Limit[0] / Unit) * problem.Settings.Invigilation.StudentsPerInvigilator >= seats;
        var anyApart = Sum(apart) != Vector256<int>.Zero;
        var starts =
            from start in all.GroupBy(index.StartOf)
            let running = all.Where(slot => SlotTiming.Overlap(slots[slot], UsualMinutes(slot), slots[start.Key], 0))
            let staff = staffed ? Staff([.. start]) : Amount(Unlimited, Unlimited)
            select (running.ToArray(), staff + (anyApart ? Rooms(start.Key) : noRooms));
        return staffed ? starts.Concat(days) : starts;
    }

    /// <summary>
    /// The duties that the staff could take between them in some slots of one day, and those that chiefs could.
    /// </summary>
    private Vector256<int> Staff(int[] slots)
    {
        var (index, settings) = (ProblemIndex.Of(problem), problem.Settings.Invigilation);
        return Sum(
            from person in problem.Staff.Index()
            where person.Item.LoadPercent > 0
            let starts = Starts(Array.FindAll(slots, slot => index.IsAvailable(person.Index, slot, UsualMinutes(slot))))
            let duties = Unit * Math.Min(starts, person.Item.DutiesPerDay ?? settings.DutiesPerDay)
            select Amount(duties, chiefs: person.Item.CanBeChief ? duties : 0));
    }

    private Vector256<int> Rooms(int slot) => Sum(
        from room in problem.Rooms.Index()
        where RoomRestrictions.Of(problem).Closures.Allows(slot, room.Index, UsualMinutes(slot))
        select opening[room.Index] + Amount(chiefs: -Unit, accessibleSeats: room.Item.Accessible ? room.Item.Capacity : 0));
}
