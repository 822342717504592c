namespace ExamPlatform.ExamDay;

/// <summary>The cost of a room plan. No amount of a later part outweighs an earlier one.</summary>
/// <param name="Shortage">
/// What is lacking of <see cref="Supplies"/>, where those are counted, and rooms that cannot be staffed.
/// </param>
/// <param name="Raw">The rooms' part of the raw cost: penalties, mixed durations and weighted room rules.</param>
/// <param name="AcrossGroups">Exams that span groups though the largest room would hold them.</param>
/// <param name="NeedlessSplits">Exams that are split though the largest room would hold them.</param>
/// <param name="ExtraRooms">Rooms beyond each exam's first.</param>
/// <param name="RoomChanges">Students who change room between consecutive exams.</param>
/// <param name="Unevenness">Where splits are to be even, each exam's largest share less its smallest.</param>
/// <param name="Duties">The invigilators that the rooms need.</param>
/// <param name="Rooms">Rooms opened, each counted at every start.</param>
/// <param name="Seats">The capacity of those rooms. The candidates are given, so fewer seats are fewer empty ones.</param>
internal readonly record struct RoomCost(
    int Shortage, long Raw, int AcrossGroups, int NeedlessSplits, int ExtraRooms, int RoomChanges,
    int Unevenness = 0, int Duties = 0, int Rooms = 0, long Seats = 0)
{
    public static RoomCost operator +(in RoomCost a, in RoomCost b) => a.Plus(b, times: 1);

    public static RoomCost operator -(in RoomCost a, in RoomCost b) => a.Plus(b, times: -1);

    public static bool operator <(in RoomCost a, in RoomCost b) => (a - b).FirstDifference < 0;

    public static bool operator >(in RoomCost a, in RoomCost b) => b < a;

    /// <summary>In the difference of two costs, the first part that is not zero. Its sign says which cost is lower.</summary>
    public long FirstDifference =>
        Shortage != 0 ? Shortage
        : Raw != 0 ? Raw
        : AcrossGroups != 0 ? AcrossGroups
        : NeedlessSplits != 0 ? NeedlessSplits
        : ExtraRooms != 0 ? ExtraRooms
        : RoomChanges != 0 ? RoomChanges
        : Unevenness != 0 ? Unevenness
        : Duties != 0 ? Duties
        : Rooms != 0 ? Rooms
        : Seats;

    /// <summary>Without the parts that come after the splits.</summary>
    public RoomCost UpToSplits() => new(Shortage, Raw, AcrossGroups, NeedlessSplits, ExtraRooms, RoomChanges: 0);

    /// <summary>Without the parts that come after the room changes.</summary>
    public RoomCost UpToChanges() => new(Shortage, Raw, AcrossGroups, NeedlessSplits, ExtraRooms, RoomChanges);

    private RoomCost Plus(in RoomCost other, int times) => new(
        Shortage + (times * other.Shortage),
        Raw + (times * other.Raw),
        AcrossGroups + (times * other.AcrossGroups),
        NeedlessSplits + (times * other.NeedlessSplits),
        ExtraRooms + (times * other.ExtraRooms),
        RoomChanges + (times * other.RoomChanges),
        Unevenness + (times * other.Unevenness),
        Duties + (times * other.Duties),
        Rooms + (times * other.Rooms),
        Seats + (times * other.Seats));
}
