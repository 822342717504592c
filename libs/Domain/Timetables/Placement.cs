namespace ExamPlatform.Domain;

/// <summary>Where one exam is sat. Two placements are equal when they say the same.</summary>
/// <param name="Slot">Its position in the problem.</param>
/// <param name="Rooms">
/// The exam's own rooms, whose seats add up to <see cref="ProblemIndex.OwnRoomSeats"/>, then those of students seated apart.
/// An exam with no candidates still has one room. A problem with no rooms gives none.
/// </param>
internal sealed record Placement(int Slot, RoomShare[] Rooms)
{
    /// <summary>A person fixed it here: no solve or repair changes its slot, nor its rooms while they are enough.</summary>
    public bool Pinned { get; init; }

    public IEnumerable<RoomShare> OwnRooms() => Rooms.Where(share => !share.Apart);

    public bool Equals(Placement? other) =>
        other is not null && Slot == other.Slot && Pinned == other.Pinned && Rooms.AsSpan().SequenceEqual(other.Rooms);

    public override int GetHashCode() => HashCode.Combine(Slot, Rooms.Length);
}

/// <summary>
/// Seats that an exam takes in a room. Those of students seated <paramref name="Apart"/> are no split, and can be in one of
/// the exam's own rooms if that suits them.
/// </summary>
internal readonly record struct RoomShare(int Room, int Seats, bool Apart = false);
