using Npgsql;

namespace ExamPlatform.Cli;

/// <summary>Names here are quoted by the database, ready to stand in a statement.</summary>
internal sealed record StoredTable(string Name, string[] Columns);

/// <summary>
/// What the services keep in a database, found by asking it, so that no table added later is left out of a backup.
/// </summary>
internal static class StoreSchema
{
    private static readonly string[] Schemas = [ServiceNames.Ingestion, ServiceNames.Timetables];

    /// <summary>Those that others refer to come first.</summary>
    public static Task<List<StoredTable>> TablesAsync(NpgsqlConnection store) => store.ReadAsync(
        """
        select format('%I.%I', nspname, relname), array(
            select quote_ident(attname) from pg_attribute
            where attrelid = class.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum)
        from pg_class class join pg_namespace on pg_namespace.oid = relnamespace
        where relkind = 'r' and nspname = any($1)
        order by exists (select from pg_constraint where contype = 'f' and conrelid = class.oid and confrelid <> class.oid), 1
        """,
        row => new StoredTable(row.GetString(0), row.GetFieldValue<string[]>(1)),
        [Schemas]);

    /// <summary>Each sequence with the last number that it gave out, if any.</summary>
    public static async Task<Dictionary<string, long?>> SequencesAsync(NpgsqlConnection store) => new(await store.ReadAsync(
        "select format('%I.%I', schemaname, sequencename), last_value from pg_sequences where schemaname = any($1)",
        row => KeyValuePair.Create(row.GetString(0), row.GetValue(1) as long?),
        [Schemas]));
}
