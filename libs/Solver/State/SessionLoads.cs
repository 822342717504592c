using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ExamPlatform.Solver;

/// <summary>
/// How full each room session is, and the costs that follow from that alone: the penalty for seats over capacity, and mixed
/// durations. A start's rooms lie side by side, so that eight are priced in one instruction.
/// </summary>
internal sealed class SessionLoads
{
    public const int Lanes = 8;

    private readonly RoomData data;
    private readonly int stride;
    private readonly int mixedDurations;
    private readonly int[] capacities;

    // By session.
    private readonly int[] free;
    private readonly int[] parts;
    private readonly float[] weights;

    // By length of exam, and then session.
    private readonly int[] partsOfLength;

    public SessionLoads(Instance instance)
    {
        (data, mixedDurations) = (instance.Rooms, instance.Problem.Settings.MixedDurations);
        stride = StrideFor(data.Capacities.Length);
        capacities = [.. data.Capacities, .. new int[stride - data.Capacities.Length]];
        free = [.. Enumerable.Range(0, instance.NoSlot).SelectMany(_ => capacities)];
        (parts, weights) = (new int[free.Length], new float[free.Length]);
        partsOfLength = new int[mixedDurations > 0 ? data.Lengths * free.Length : 0];
    }

    public int Count => free.Length;

    public static int StrideFor(int rooms) => (rooms + Lanes - 1) / Lanes * Lanes;

    public int SessionAt(int slot, int room) => (data.StartOf[slot] * stride) + room;

    public int Free(int session) => free[session];

    public int Parts(int session) => parts[session];

    /// <summary>What an exam's part would add by coming in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EntryCost(RoomNeed need, int seats, int slot, int room)
    {
        var (session, taken) = (SessionAt(slot, room), SeatsTaken(need, seats, room));
        var mixes = mixedDurations > 0 && parts[session] > 0 && partsOfLength[LengthRow(need, slot) + session] == 0;
        return ((double)weights[session] * Math.Clamp(taken - free[session], 0, taken)) + (mixes ? mixedDurations : 0);
    }

    /// <summary>What it would save by leaving.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ExitSaving(RoomNeed need, int seats, int slot, int room)
    {
        var session = SessionAt(slot, room);
        var mixes = mixedDurations > 0 && parts[session] > 1 && partsOfLength[LengthRow(need, slot) + session] == 1;
        return (free[session] < 0 ? (double)weights[session] * Math.Min(SeatsTaken(need, seats, room), -free[session]) : 0)
            + (mixes ? mixedDurations : 0);
    }

    /// <summary>
    /// The room in which <see cref="EntryCost"/> and <see cref="RoomNeed.WholeCosts"/> come to least, and that sum.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Room, float Cost) Cheapest(RoomNeed need, int slot)
    {
        var (first, zero) = (SessionAt(slot, 0), Vector256<int>.Zero);
        var (least, rooms) = (Vector256.Create(float.MaxValue), zero);
        for (var room = 0; room < stride; room += Lanes)
        {
            var taken = Vector256.Max(
                need.Alone ? Load(capacities, room) : Vector256.Create(need.Seats), Vector256.Create(data.LeastSeats));
            var over = Vector256.Min(Vector256.Max(taken - Load(free, first + room), zero), taken);
            var costs = Load(need.WholeCosts, room) + (Load(weights, first + room) * Vector256.ConvertToSingle(over));
            if (mixedDurations > 0)
            {
                var mixes = Vector256.GreaterThan(Load(parts, first + room), zero)
                    & Vector256.Equals(Load(partsOfLength, LengthRow(need, slot) + first + room), zero);
                costs += mixes.AsSingle() & Vector256.Create((float)mixedDurations);
            }

            rooms = Vector256.ConditionalSelect(Vector256.LessThan(costs, least).AsInt32(), Vector256.Create(room), rooms);
            least = Vector256.MinNative(costs, least);
        }

        var half = Vector128.MinNative(least.GetLower(), least.GetUpper());
        half = Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        var cost = Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(1, 0, 3, 2))).ToScalar();
        var lane = BitOperations.TrailingZeroCount(Vector256.Equals(least, Vector256.Create(cost)).ExtractMostSignificantBits());
        return (rooms[lane] + lane, cost);
    }

    /// <summary>Counts a part in, or with a sign of -1 out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(RoomNeed need, in ExamPart part, int sign)
    {
        var session = SessionAt(part.Slot, part.Room);
        free[session] -= sign * SeatsTaken(need, part.Seats, part.Room);
        parts[session] += sign;
        if (mixedDurations > 0)
        {
            partsOfLength[LengthRow(need, part.Slot) + session] += sign;
        }
    }

    public void RaiseWeight(int session, BreachTracker breaches, double units) =>
        weights[session] = (float)breaches.Record(weights[session], units);

    public void ScaleWeights(double kept, double least)
    {
        foreach (ref var weight in weights.AsSpan())
        {
            weight = (float)Math.Max(least, kept * weight);
        }
    }

    public PenalisedCost Total()
    {
        var (cost, penalty) = (0L, 0.0);
        for (var session = 0; session < free.Length; session++)
        {
            penalty += (double)weights[session] * Math.Max(0, -free[session]);
            cost -= parts[session] > 0 ? mixedDurations : 0;
        }

        return new PenalisedCost(
            cost + ((long)mixedDurations * (partsOfLength.Length - partsOfLength.AsSpan().Count(0))), penalty);
    }

    public void CopyFrom(SessionLoads other)
    {
        other.free.CopyTo(free, 0);
        other.parts.CopyTo(parts, 0);
        other.weights.CopyTo(weights, 0);
        other.partsOfLength.CopyTo(partsOfLength, 0);
    }

    public int SeatsTaken(RoomNeed need, int seats, int room) =>
        Math.Max(need.Alone ? Math.Max(seats, capacities[room]) : seats, data.LeastSeats);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> Load<T>(T[] values, int at) =>
        Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (nuint)at);

    private int LengthRow(RoomNeed need, int slot) => (need.Length >= 0 ? need.Length : data.SlotLengths[slot]) * free.Length;
}
