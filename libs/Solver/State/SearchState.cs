namespace ExamPlatform.Solver;

/// <summary>
/// A timetable during the search. It may break hard rules at a penalty. Each possible breach has its own penalty weight, which
/// rises while the rule is broken and decays while it holds. A large exam can thus move onto small ones, which then leave.
/// </summary>
internal sealed class SearchState
{
    private readonly SeatLimitCosts seatLimit;
    private readonly bool countsSeats;

    public SearchState(Instance instance)
    {
        Instance = instance;
        Slots = new SlotAssignment(instance);
        Pairs = new PairCosts(instance, Slots);
        Loads = new LoadCosts(instance, Slots);
        Rooms = new RoomCosts(instance);
        RoomAssigner = new RoomAssigner(instance, Rooms);
        Breaches = new BreachTracker(instance.Groups.Count);
        seatLimit = new SeatLimitCosts(instance, Slots);
        countsSeats = instance.Groups.Parts.Length > 0 || instance.Problem.Settings.SeatLimit is not null;
    }

    public Instance Instance { get; }

    public SlotAssignment Slots { get; }

    public PairCosts Pairs { get; }

    public LoadCosts Loads { get; }

    public RoomCosts Rooms { get; }

    public RoomAssigner RoomAssigner { get; }

    /// <summary>What the last <see cref="RaiseWeights"/> found.</summary>
    public BreachTracker Breaches { get; }

    public bool IsPlaced(int group) => Slots.SlotOf[group] != Instance.NoSlot;

    public int UnplacedExams() => Instance.Groups.Of.Count(group => group < 0 || !IsPlaced(group));

    /// <summary>The most that moving a placed group could save beyond what the cost table shows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RemovalGain(int group) =>
        (countsSeats ? RoomAssigner.RemovalGain(group) + seatLimit.RemovalGain(group, Slots.SlotOf[group]) : 0)
        + (Loads.AnyWeighted ? Loads.RemovalGain(group) : 0);

    /// <summary>False if seats alone put a change above the threshold, unless others in that slot change rooms.</summary>
    public bool MayAccept(SlotChange change, double threshold)
    {
        if (!countsSeats || Loads.AnyWeighted)
        {
            return true;
        }

        threshold -= seatLimit.Delta(change);
        return -RoomAssigner.RemovalGain(change.Group) <= threshold
            && RoomAssigner.LowerBound(change.Group, change.To) <= threshold;
    }

    /// <summary>
    /// Makes the changes if their whole delta is within the threshold. <paramref name="delta"/> comes in as the cost table's part
    /// and, if they are made, goes out whole. The slowest checks come last, since most moves never reach them.
    /// </summary>
    public bool TryApply(ReadOnlySpan<SlotChange> changes, ref double delta, double threshold, bool keepRooms = false)
    {
        var whole = delta + MoveSeats(changes, threshold - delta, keepRooms);
        if (whole <= threshold || Loads.AnyWeighted)
        {
            whole += Loads.Delta(changes);
        }

        if (whole > threshold)
        {
            UndoSeats(changes);
            return false;
        }

        delta = whole;
        RoomAssigner.Commit();
        foreach (var (group, _, to) in changes)
        {
            Pairs.Move(group, to);
        }

        return true;
    }

    /// <summary>The whole delta of one change, which is not made.</summary>
    public double Evaluate(SlotChange change, double threshold)
    {
        var delta = Pairs.Delta(change, []) + Loads.Delta([change]);
        delta += MoveSeats([change], threshold - delta);
        UndoSeats([change]);
        return delta;
    }

    /// <summary>Makes a change whatever its delta, with the rooms that <see cref="Evaluate"/> finds for that threshold.</summary>
    public void Apply(SlotChange change, double threshold = double.PositiveInfinity)
    {
        MoveSeats([change], threshold - Pairs.Delta(change, []) - Loads.Delta([change]));
        RoomAssigner.Commit();
        Pairs.Move(change.Group, change.To);
    }

    /// <summary>Places an unplaced group in its earlier rooms. An exam that lacks any of those takes the cheapest.</summary>
    public void PlaceAsBefore(int group, int slot)
    {
        var (parts, own) = (Instance.Groups.Parts, Instance.Groups.All[group].Parts);
        foreach (var part in own)
        {
            if (own.Any(other => parts[other].Exam == parts[part].Exam && parts[other].EarlierRoom < 0))
            {
                RoomAssigner.AssignCheapest(part, slot);
            }
            else
            {
                RoomAssigner.Assign(part, slot, parts[part].EarlierRoom);
            }
        }

        RoomAssigner.Commit();
        seatLimit.Move(group, Instance.NoSlot, slot);
        Pairs.Move(group, slot);
    }

    /// <summary>Raises the weight of every breach, as <see cref="BreachTracker.Begin"/> says. Returns their number.</summary>
    public int RaiseWeights(double share, double scale, SearchRandom random)
    {
        Breaches.Begin(share, scale);
        Pairs.RaiseWeights(Breaches, random);
        seatLimit.RaiseWeights(Breaches);
        Rooms.RaiseWeights(Breaches);
        Loads.RaiseWeights(Breaches);
        return Breaches.Count;
    }

    /// <summary>Whether the placed groups break no hard rule. The weight of any breach grows by the given share.</summary>
    public bool IsFeasible(SearchRandom random, double growth = 0) => RaiseWeights(growth, scale: 0, random) == 0;

    /// <summary>Keeps the given share of every weight, broken or not, and raises any that is then below the least.</summary>
    public void ScaleWeights(double kept, double least, SearchRandom random)
    {
        Pairs.ScaleWeights(kept, least, random);
        seatLimit.ScaleWeights(kept, least);
        Rooms.ScaleWeights(kept, least);
        Loads.ScaleWeights(kept, Math.Max(least, Instance.Gaps.Largest));
    }

    /// <summary>After this no move is accepted that breaks a hard rule.</summary>
    public void MakeWeightsProhibitive(SearchRandom random) => ScaleWeights(kept: 0, BreachTracker.MaxWeight / 2, random);

    public PenalisedCost Total() => Pairs.Total() + seatLimit.Total() + Rooms.Total() + Loads.Total();

    public SearchState Copy()
    {
        var copy = new SearchState(Instance);
        copy.CopyFrom(this);
        return copy;
    }

    public void CopyFrom(SearchState other)
    {
        Slots.CopyFrom(other.Slots);
        Pairs.CopyFrom(other.Pairs);
        seatLimit.CopyFrom(other.seatLimit);
        Rooms.CopyFrom(other.Rooms);
        Loads.CopyFrom(other.Loads);
    }

    /// <param name="earlier">Gives the pins, and the order of rooms that have not changed.</param>
    public Timetable ToTimetable(Timetable earlier) => new([.. Instance.Groups.Of.Select((group, exam) =>
    {
        if (group < 0 || !IsPlaced(group))
        {
            return null;
        }

        var (parts, was) = (Instance.Groups.Parts, earlier.Placements[exam]);
        RoomShare[] shares = [.. Instance.Groups.All[group].Parts.Where(part => parts[part].Exam == exam)
            .Select(part => new RoomShare(Rooms.RoomOf(part), parts[part].Seats))];
        var unchanged = was is not null && was.Rooms.Length == shares.Length && shares.All(was.Rooms.Contains);
        return new Placement(Slots.SlotOf[group], unchanged ? was!.Rooms : shares) { Pinned = was?.Pinned == true };
    })]);

    /// <summary>Changes only the rooms and the seat counts, until a commit or an undo. Returns the delta.</summary>
    private double MoveSeats(ReadOnlySpan<SlotChange> changes, double threshold, bool keepRooms = false)
    {
        if (!countsSeats)
        {
            return 0;
        }

        var delta = 0.0;
        foreach (var (group, from, to) in changes)
        {
            delta += seatLimit.Move(group, from, to);
        }

        return delta + (keepRooms ? RoomAssigner.Transfer(changes) : RoomAssigner.Reassign(changes, threshold - delta));
    }

    private void UndoSeats(ReadOnlySpan<SlotChange> changes)
    {
        RoomAssigner.Undo();
        for (var at = 0; countsSeats && at < changes.Length; at++)
        {
            seatLimit.Move(changes[at].Group, changes[at].To, changes[at].From);
        }
    }
}

internal readonly record struct SlotChange(int Group, int From, int To);

/// <summary>The raw cost of a state, and the penalty for the hard rules that it breaks.</summary>
internal readonly record struct PenalisedCost(long Cost, double Penalty)
{
    public double Sum => Cost + Penalty;

    public static PenalisedCost operator +(PenalisedCost a, PenalisedCost b) => new(a.Cost + b.Cost, a.Penalty + b.Penalty);
}
