namespace ExamPlatform.Formats;

internal static class RoomTable
{
    public static Table? Open(TableSet tables)
    {
        if (tables.Locate(TableKinds.Rooms) is not { } table)
        {
            return null;
        }

        JoinedCodes.JoinBuildingAndRoom(table);
        table.RefusesAmbiguousRepeats = true;
        return table.Checked();
    }

    public static (Room[] Rooms, CodeBook Codes) Read(Table? table, CalendarNames calendars)
    {
        var rooms = new List<Room>();
        var codes = new CodeBook("room");
        var groups = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var absent = new List<string>();
        table?.Read(row =>
        {
            var room = Read(row, calendars);
            row.Limit(rooms.Count + absent.Count + 1, Limits.Rooms, "rooms");
            if (row.Refused || room.Capacity == 0)
            {
                absent.Add(room.Code);
                return row.Refused
                    ? Outcome.Refused
                    : row.LeaveOut($"{Labels.Quote(room.Code)} has no seats, so it is left out.");
            }

            groups.TryAdd(room.Group, room.Group);
            room = room with { Group = groups[room.Group] };
            if (codes.Positions.TryGetValue(room.Code, out var position))
            {
                var earlier = rooms[position];
                return earlier.Calendars.SequenceEqual(room.Calendars)
                    && earlier with { Code = room.Code, Calendars = room.Calendars } == room
                    ? Outcome.Repeated
                    : row["room"].Refuse(
                        $"The room {Labels.Quote(room.Code)} is listed above with other details. If another column is part of "
                        + "the code, join them in the setting column.rooms.room, as in 'Site + Room'.");
            }

            codes.Add(room.Code, rooms.Count);
            rooms.Add(room);
            return Outcome.Accepted;
        });
        absent.ForEach(code => codes.Add(code, CodeBook.Absent));
        if (rooms.Count == 0 && table is { HasErrors: false })
        {
            table.Source.Warn("There are no rooms, so exams will be given slots alone.");
        }

        return ([.. rooms], codes);
    }

    private static Room Read(Row row, CalendarNames calendars)
    {
        var capacity = row["exam-capacity"].Blank ? row["capacity"].Required() : row["exam-capacity"];
        return new Room(row["room"].Required().Printed().Code() ?? "", capacity.Whole(0, Limits.Seats) ?? 0)
        {
            Group = row["group"].Code() ?? "",
            Penalty = row["penalty"].Whole(0, Limits.Weight) ?? 0,
            Accessible = row["accessible"].YesOrNo() ?? false,
            Reserved = row["reserved"].YesOrNo() ?? false,
            Calendars = [.. row["calendars"].Items().Select(calendars.Find).DefaultIfEmpty("").Distinct()],
        };
    }
}
