namespace ExamPlatform.Ingestion;

/// <summary>Snapshots by hash: an import whole, and what events made of it as a chain of patches.</summary>
internal static class SnapshotTable
{
    // Reading a snapshot applies every patch in its chain, so after this many a whole one is stored.
    private const int LongestChain = 50;

    public static async Task StoreAsync(NpgsqlConnection db, Snapshot snapshot, Snapshot? earlier = null)
    {
        var depths = await db.ReadAsync(
            "select depth from ingestion.snapshots where hash = $1", row => row.GetInt32(0), earlier?.Hash ?? "");
        var patch = earlier is not null && depths is [< LongestChain]
            ? Brotli.Compress(Patch.Between(Brotli.Decompress(earlier.Content), Brotli.Decompress(snapshot.Content)))
            : null;
        await db.RunAsync(
            "insert into ingestion.snapshots (hash, base_hash, depth, content) values ($1, $2, $3, $4) on conflict do nothing",
            patch is not null && patch.Length < snapshot.Content.Length / 2
                ? [snapshot.Hash, earlier!.Hash, depths[0] + 1, patch]
                : [snapshot.Hash, null, 0, snapshot.Content]);
    }

    /// <exception cref="InvalidDataException">What is stored has been damaged.</exception>
    public static async Task<Snapshot?> FindAsync(NpgsqlConnection db, string hash)
    {
        var chain = await db.ReadAsync(
            """
            with recursive chain as (
                select base_hash, depth, content from ingestion.snapshots where hash = $1
                union all
                select base.base_hash, base.depth, base.content
                from chain join ingestion.snapshots base on base.hash = chain.base_hash and base.depth < chain.depth)
            select content from chain order by depth
            """,
            row => row.GetFieldValue<byte[]>(0),
            hash);
        return chain is [] ? null : new Snapshot(hash, chain is [var whole] ? whole : Patched(chain));
    }

    private static byte[] Patched(List<byte[]> chain) =>
        Brotli.Compress(chain.Select(Brotli.Decompress).Aggregate((json, patch) => Patch.Apply(json, patch)));
}
