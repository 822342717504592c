namespace ExamPlatform.Ingestion;

/// <summary>Statements with their values as $1, $2 and so on.</summary>
internal static class Sql
{
    public static async Task<int> RunAsync(this NpgsqlConnection connection, string sql, params object?[] values)
    {
        await using var command = Command(connection, sql, values);
        return await command.ExecuteNonQueryAsync();
    }

    public static async Task<List<T>> ReadAsync<T>(
        this NpgsqlConnection connection, string sql, Func<NpgsqlDataReader, T> read, params object?[] values)
    {
        await using var command = Command(connection, sql, values);
        await using var row = await command.ExecuteReaderAsync();
        var rows = new List<T>();
        while (await row.ReadAsync())
        {
            rows.Add(read(row));
        }

        return rows;
    }

    /// <summary>One property of many rows, as an array for <c>unnest</c>.</summary>
    public static TValue[] Column<TRow, TValue>(this IEnumerable<TRow> rows, Func<TRow, TValue> value) => [.. rows.Select(value)];

    private static NpgsqlCommand Command(NpgsqlConnection connection, string sql, object?[] values)
    {
        var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 300 };
        command.Parameters.AddRange(values.Column(value => new NpgsqlParameter { Value = value ?? DBNull.Value }));
        return command;
    }
}
