namespace ExamPlatform.Platform.Tests;

internal static class Checks
{
    public static async Task<RpcException> RefusedAsync(StatusCode code, string reason, Func<Task> call)
    {
        var error = await Assert.ThrowsAsync<RpcException>(call);
        Assert.True((code, reason) == (error.StatusCode, error.Reason()), $"{error.Status}, for the reason {error.Reason()}");
        return error;
    }

    public static Placement Of(this Revision revision, string exam) =>
        revision.Placements.Single(placement => placement.Exam == exam);

    public static void AssertPartsSum(Revision revision, long parentRaw)
    {
        var delta = revision.Delta;
        Assert.Equal(revision.Score.Raw - parentRaw, delta.Total);
        Assert.Equal(delta.Total, delta.Data + delta.Moves);
        Assert.Equal(delta.Moves, revision.Changes.Sum(change => change.Delta));
        Assert.Equal(delta.Total, delta.Criteria.Sum(criterion => criterion.After - criterion.Before));
    }
}
