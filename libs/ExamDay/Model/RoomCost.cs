namespace ExamPlatform.ExamDay;

/// <summary>The cost of a room plan. No amount of a later part outweighs an earlier one.</summary>
/// <param name="Raw">The rooms' part of the raw cost: penalties, mixed durations and weighted room rules.</param>
/// <param name="AcrossGroups">Exams that span groups though the largest room would hold them.</param>
/// <param name="NeedlessSplits">Exams that are split though the largest room would hold them.</param>
/// <param name="ExtraRooms">Rooms beyond each exam's first.</param>
/// <param name="RoomChanges">Students who change room between consecutive exams.</param>
internal readonly record struct RoomCost(long Raw, int AcrossGroups, int NeedlessSplits, int ExtraRooms, int RoomChanges)
{
    public static RoomCost operator +(RoomCost a, RoomCost b) => new(
        a.Raw + b.Raw, a.AcrossGroups + b.AcrossGroups, a.NeedlessSplits + b.NeedlessSplits,
        a.ExtraRooms + b.ExtraRooms, a.RoomChanges + b.RoomChanges);

    public static RoomCost operator -(RoomCost a, RoomCost b) => new(
        a.Raw - b.Raw, a.AcrossGroups - b.AcrossGroups, a.NeedlessSplits - b.NeedlessSplits,
        a.ExtraRooms - b.ExtraRooms, a.RoomChanges - b.RoomChanges);

    public static bool operator <(RoomCost a, RoomCost b) => (a - b).FirstDifference < 0;

    public static bool operator >(RoomCost a, RoomCost b) => b < a;

    /// <summary>In the difference of two costs, the first part that is not zero. Its sign says which cost is lower.</summary>
    public long FirstDifference =>
        Raw != 0 ? Raw
        : AcrossGroups != 0 ? AcrossGroups
        : NeedlessSplits != 0 ? NeedlessSplits
        : ExtraRooms != 0 ? ExtraRooms
        : RoomChanges;

    public RoomCost WithoutChanges() => this with { RoomChanges = 0 };
}
