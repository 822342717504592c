namespace ExamPlatform.Formats;

/// <summary>X.rom: "name capacity group" on each line, where the name may hold spaces.</summary>
internal static partial class RoomFile
{
    public static Room[] Read(TokenFile file)
    {
        var rooms = new OrderedDictionary<string, Room>(StringComparer.OrdinalIgnoreCase);
        file.ReadNumbered(ReadLine, Split);
        file.Source.RequireAny(rooms.Count, "The file has no rooms. It needs a line of 'name capacity group' for each.");
        return [.. rooms.Values];

        Outcome ReadLine(Row line)
        {
            if (line.Width != 3)
            {
                return line.Refuse("A room's line holds its name, capacity and group, such as 'Main Hall 850 1'.");
            }

            var code = line.At(0, "name").Required().Code();
            var capacity = line.At(1, "capacity").Required().Whole(1, Limits.Seats);
            var room = new Room(code ?? "", capacity ?? 0) { Group = line.At(2, "group").Code() ?? "" };
            line.Limit(rooms.Count + 1, Limits.Rooms, "rooms");
            if (!line.Refused && !rooms.TryAdd(room.Code, room))
            {
                return (rooms[room.Code].Capacity, rooms[room.Code].Group) == (room.Capacity, room.Group)
                    ? Outcome.Repeated
                    : line.Refuse($"The room {Labels.Quote(room.Code)} is listed above with another capacity or group.");
            }

            return Outcome.Accepted;
        }
    }

    private static string[] Split(string line) => Fields().Match(line) is { Success: true } match
        ? [.. match.Groups.Values.Skip(1).Select(field => Spaces().Replace(field.Value, " "))]
        : TokenFile.Split(line);

    [GeneratedRegex("""^[ ,;"]*(.*?[^ ,;"])[ ,;"]+([^ ,;"]+)[ ,;"]+([^ ,;"]+)[ ,;"]*$""", RegexOptions.NonBacktracking)]
    private static partial Regex Fields();

    [GeneratedRegex(" +")]
    private static partial Regex Spaces();
}
