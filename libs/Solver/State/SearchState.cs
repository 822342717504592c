namespace ExamPlatform.Solver;

/// <summary>
/// A timetable during the search. It may break hard rules at a penalty. Each possible breach has its own penalty weight, which
/// rises while the rule is broken and decays while it holds. A large exam can thus move onto small ones, which then leave.
/// </summary>
internal sealed class SearchState
{
    private readonly LoadCosts[] loads;
    private readonly SeatLimitCosts seatLimit;
    private readonly ThreeAsPrintedCosts? threeAsPrinted;
    private readonly bool countsSeats;

    // Each group's slot, with the changes that are being tried.
    private readonly int[] planned;

    public SearchState(Instance instance)
    {
        var settings = instance.Problem.Settings;
        Instance = instance;
        Slots = new SlotAssignment(instance);
        Table = new CostTable(instance);
        Pairs = new PairCosts(instance, Slots, Table);
        Rooms = new RoomCosts(instance);
        RoomAssigner = new RoomAssigner(instance, Rooms);
        Breaches = new BreachTracker(instance.Groups.Count);
        loads = Array.ConvertAll(instance.Loads, load => new LoadCosts(instance, load, Slots, Table));
        seatLimit = new SeatLimitCosts(instance, Slots);
        threeAsPrinted = settings.ThreeInARow == ThreeInARow.BarredAsPrinted ? new ThreeAsPrintedCosts(instance, Slots) : null;
        countsSeats = instance.Problem.Rooms.Length > 0 || settings.SeatLimit is not null;
        planned = [.. Slots.SlotOf];
    }

    public Instance Instance { get; }

    public SlotAssignment Slots { get; }

    public CostTable Table { get; }

    public PairCosts Pairs { get; }

    public RoomCosts Rooms { get; }

    public RoomAssigner RoomAssigner { get; }

    /// <summary>What the last <see cref="RaiseWeights"/> found.</summary>
    public BreachTracker Breaches { get; }

    /// <summary>While a load constraint is being ignored, the state cannot be known to be feasible.</summary>
    public bool IgnoresSomeRule => Array.Exists(loads, load => !load.Active);

    public bool IsPlaced(int group) => Slots.SlotOf[group] != Instance.NoSlot;

    public IEnumerable<int> UnplacedGroups() => Enumerable.Range(0, Instance.Groups.Count).Where(group => !IsPlaced(group));

    /// <summary>Some load constraints are ignored at high temperature.</summary>
    public void SetTemperature(double temperature)
    {
        foreach (var load in loads)
        {
            load.SetTemperature(temperature);
        }
    }

    /// <summary>The most that moving a group could save in seats and rooms, which the cost table does not show.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RemovalGain(int group) => !countsSeats
        ? 0
        : RoomAssigner.RemovalGain(group) + seatLimit.RemovalGain(group, Slots.SlotOf[group])
            + (Rooms.Shortages?.RemovalGain(Instance.Groups.All[group], Slots.SlotOf[group]) ?? 0);

    /// <summary>As <see cref="RemovalGain"/>, with what is too slow to look at for every move.</summary>
    public double WholeRemovalGain(int group) => RemovalGain(group) + (threeAsPrinted?.RemovalGain(group) ?? 0);

    /// <summary>False if seats alone put a change above the threshold, unless others in that slot change rooms.</summary>
    public bool MayAccept(SlotChange change, double threshold)
    {
        if (!countsSeats)
        {
            return true;
        }

        threshold -= seatLimit.Delta(change);
        threshold += Rooms.Shortages?.RemovalGain(Instance.Groups.All[change.Group], change.From) ?? 0;
        return -RoomAssigner.RemovalGain(change.Group) <= threshold
            && RoomAssigner.LowerBound(change.Group, change.To) <= threshold;
    }

    /// <summary>
    /// Makes the changes if their whole delta is within the threshold. <paramref name="delta"/> comes in as
    /// <see cref="PairCosts.Delta"/> gives it and, if they are made, goes out whole.
    /// </summary>
    public bool TryApply(ReadOnlySpan<SlotChange> changes, ref double delta, double threshold, bool keepRooms = false)
    {
        var whole = delta + (changes.Length > 1 && loads.Length > 0 ? LoadCorrection(changes) : 0);
        whole += MoveSeats(changes, threshold - whole, keepRooms);
        if (whole <= threshold && threeAsPrinted is not null)
        {
            whole += threeAsPrinted.Delta(changes);
        }

        if (whole > threshold)
        {
            UndoSeats(changes);
            return false;
        }

        delta = whole;
        RoomAssigner.Commit();
        foreach (var change in changes)
        {
            MoveInTable(change);
        }

        return true;
    }

    /// <summary>The whole delta of one change, which is not made.</summary>
    public double Evaluate(SlotChange change, double threshold)
    {
        var delta = DeltaWithoutSeats(change);
        delta += MoveSeats([change], threshold - delta);
        UndoSeats([change]);
        return delta;
    }

    /// <summary>Makes a change whatever its delta, with the rooms that <see cref="Evaluate"/> finds for that threshold.</summary>
    public void Apply(SlotChange change, double threshold = double.PositiveInfinity)
    {
        MoveSeats([change], threshold - DeltaWithoutSeats(change));
        RoomAssigner.Commit();
        MoveInTable(change);
    }

    /// <summary>Places an unplaced group in its earlier rooms. An exam that lacks any of those takes the cheapest.</summary>
    public void PlaceAsBefore(int group, int slot)
    {
        foreach (var need in Instance.Groups.All[group].Needs.OrderBy(need => !need.EarlierSuffice))
        {
            RoomAssigner.AssignAsBefore(need, slot);
        }

        RoomAssigner.Commit();
        CountCandidates(group, Instance.NoSlot, slot);
        MoveInTable(new SlotChange(group, Instance.NoSlot, slot));
    }

    /// <summary>Raises the weight of every breach, as <see cref="BreachTracker.Begin"/> says. Returns their number.</summary>
    public int RaiseWeights(double share, double scale, SearchRandom random)
    {
        Breaches.Begin(share, scale);
        Pairs.RaiseWeights(Breaches, random);
        seatLimit.RaiseWeights(Breaches);
        Rooms.RaiseWeights(Breaches);
        threeAsPrinted?.RaiseWeights(Breaches);
        foreach (var load in loads)
        {
            load.RaiseWeights(Breaches, random);
        }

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
        least = Math.Max(least, Instance.Gaps.Largest);
        threeAsPrinted?.ScaleWeights(kept, least);
        foreach (var load in loads)
        {
            load.ScaleWeights(kept, least);
        }
    }

    /// <summary>After this no move is accepted that breaks a hard rule.</summary>
    public void MakeWeightsProhibitive(SearchRandom random) => ScaleWeights(kept: 0, BreachTracker.MaxWeight / 2, random);

    public PenalisedCost Total()
    {
        var total = Pairs.Total() + seatLimit.Total() + Rooms.Total() + (threeAsPrinted?.Total() ?? default);
        foreach (var load in loads)
        {
            total += load.Total();
        }

        return total;
    }

    public SearchState Copy()
    {
        var copy = new SearchState(Instance);
        copy.CopyFrom(this);
        return copy;
    }

    public void CopyFrom(SearchState other)
    {
        Slots.CopyFrom(other.Slots);
        Table.CopyFrom(other.Table);
        Pairs.CopyFrom(other.Pairs);
        Rooms.CopyFrom(other.Rooms);
        seatLimit.CopyFrom(other.seatLimit);
        threeAsPrinted?.CopyFrom(other.threeAsPrinted!);
        other.planned.CopyTo(planned, 0);
        for (var load = 0; load < loads.Length; load++)
        {
            loads[load].CopyFrom(other.loads[load]);
        }
    }

    /// <summary>The starting point gives the pins, and the order of rooms that have not changed.</summary>
    public Timetable ToTimetable() => new([.. Instance.Groups.Of.Select((group, exam) =>
    {
        if (group < 0 || !IsPlaced(group))
        {
            return null;
        }

        var was = Instance.Start.Original.Placements[exam];
        var shares = Array.ConvertAll(Rooms.PartsOf(exam), part => new RoomShare(part.Room, part.Seats));
        var unchanged = was is not null && was.Rooms.Length == shares.Length && shares.All(was.Rooms.Contains);
        return new Placement(Slots.SlotOf[group], unchanged ? was!.Rooms : shares) { Pinned = was?.Pinned == true };
    })]);

    private double DeltaWithoutSeats(SlotChange change) => Pairs.Delta(change, []) + (threeAsPrinted?.Delta([change]) ?? 0);

    /// <summary>
    /// The table prices each change as if it were the only one, which is wrong for a person who has two of them.
    /// </summary>
    private long LoadCorrection(ReadOnlySpan<SlotChange> changes)
    {
        var correction = 0L;
        planned[changes[0].Group] = changes[0].To;
        foreach (var change in changes[1..])
        {
            foreach (var load in loads)
            {
                correction += load.Correction(change, planned);
            }

            planned[change.Group] = change.To;
        }

        foreach (var change in changes)
        {
            planned[change.Group] = change.From;
        }

        return correction;
    }

    private void MoveInTable(SlotChange change)
    {
        if (change.From == change.To)
        {
            return;
        }

        Slots.Put(change.Group, planned[change.Group] = change.To);
        Pairs.Move(change);
        foreach (var load in loads)
        {
            load.Move(change);
        }
    }

    /// <summary>Changes only the rooms and the counts of candidates, until a commit or an undo. Returns the delta.</summary>
    private double MoveSeats(ReadOnlySpan<SlotChange> changes, double threshold, bool keepRooms = false)
    {
        if (!countsSeats)
        {
            return 0;
        }

        var delta = 0.0;
        foreach (var (group, from, to) in changes)
        {
            delta += CountCandidates(group, from, to);
        }

        return delta + (keepRooms ? RoomAssigner.Transfer(changes) : RoomAssigner.Reassign(changes, threshold - delta));
    }

    private void UndoSeats(ReadOnlySpan<SlotChange> changes)
    {
        RoomAssigner.Undo();
        for (var at = 0; countsSeats && at < changes.Length; at++)
        {
            CountCandidates(changes[at].Group, changes[at].To, changes[at].From);
        }
    }

    private double CountCandidates(int group, int from, int to) =>
        seatLimit.Move(group, from, to) + (Rooms.Shortages?.Move(Instance.Groups.All[group], from, to) ?? 0);
}

internal readonly record struct SlotChange(int Group, int From, int To);
