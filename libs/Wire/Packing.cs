using Google.Protobuf;

namespace ExamPlatform.Wire;

/// <summary>
/// A timetable as compressed numbers. The history stores this, so a change of layout needs a new Layout number, and
/// every earlier layout must stay readable.
/// </summary>
internal static class Packing
{
    private const int Layout = 1;

    public static byte[] Pack(this Timetable timetable) => Brotli.Compress(timetable.Encode());

    public static ByteString PackForCall(this Timetable timetable) => UnsafeByteOperations.UnsafeWrap(timetable.Pack());

    public static Timetable Unpack(ByteString packed) => Unpack(packed.ToByteArray());

    public static Timetable Unpack(byte[] packed)
    {
        var plain = Brotli.Decompress(packed);
        using var input = new CodedInputStream(plain.Array, plain.Offset, plain.Count);
        if (input.ReadInt32() != Layout)
        {
            throw new InvalidDataException("The timetable was packed by a newer version of ExamPlatform.");
        }

        return new Timetable(ReadAll(input, ReadPlacement))
        {
            Seats = ReadAll(input, ReadSeats),
            Duties = ReadAll(input, duty => new Duty(duty.ReadInt32(), duty.ReadInt32(), duty.ReadInt32(), duty.ReadBool())),
        };
    }

    /// <summary>The numbers before compression: equal timetables give equal bytes, on any machine.</summary>
    public static ReadOnlySpan<byte> Encode(this Timetable timetable)
    {
        using var plain = new MemoryStream();
        using var output = new CodedOutputStream(plain, leaveOpen: true);
        output.WriteInt32(Layout);
        WriteAll(output, timetable.Placements, placement => Write(output, placement));
        WriteAll(output, timetable.Seats, seats => Write(output, seats));
        WriteAll(output, timetable.Duties, duty =>
        {
            output.WriteInt32(duty.Slot);
            output.WriteInt32(duty.Room);
            output.WriteInt32(duty.Invigilator);
            output.WriteBool(duty.Chief);
        });
        output.Flush();
        return plain.GetBuffer().AsSpan(0, (int)plain.Length);
    }

    private static void Write(CodedOutputStream output, Placement? placement)
    {
        output.WriteBool(placement is not null);
        if (placement is not null)
        {
            output.WriteInt32(placement.Slot);
            WriteAll(output, placement.Rooms, share =>
            {
                output.WriteInt32(share.Room);
                output.WriteInt32(share.Seats);
                output.WriteBool(share.Apart);
            });
            output.WriteBool(placement.Pinned);
        }
    }

    private static Placement? ReadPlacement(CodedInputStream input) =>
        input.ReadBool() ? new Placement(input.ReadInt32(), ReadAll(input, ReadShare)) { Pinned = input.ReadBool() } : null;

    private static RoomShare ReadShare(CodedInputStream input) => new(input.ReadInt32(), input.ReadInt32(), input.ReadBool());

    // Each seat is written as its difference from the last, which is small and often the same.
    private static void Write(CodedOutputStream output, Seat[] seats)
    {
        var last = default(Seat);
        WriteAll(output, seats, seat =>
        {
            output.WriteSInt32(seat.Student - last.Student);
            output.WriteSInt32(seat.Room - last.Room);
            output.WriteSInt32(seat.Number - last.Number);
            last = seat;
        });
    }

    private static Seat[] ReadSeats(CodedInputStream input)
    {
        var last = default(Seat);
        return ReadAll(input, step =>
            last = new Seat(last.Student + step.ReadSInt32(), last.Room + step.ReadSInt32(), last.Number + step.ReadSInt32()));
    }

    private static void WriteAll<T>(CodedOutputStream output, T[] items, Action<T> write)
    {
        output.WriteInt32(items.Length);
        Array.ForEach(items, write);
    }

    private static T[] ReadAll<T>(CodedInputStream input, Func<CodedInputStream, T> read)
    {
        var items = new T[input.ReadInt32()];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = read(input);
        }

        return items;
    }
}
