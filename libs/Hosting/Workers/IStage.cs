using ExamPlatform.Domain;

namespace ExamPlatform.Hosting;

/// <summary>A stage of the pipeline: it turns one message into the next, and keeps nothing.</summary>
internal interface IStage<in TMessage>
{
    /// <summary>The progress to report for the job until the stage reports its own.</summary>
    JobProgressed Begin(TMessage message);

    /// <summary>Returns the next message. It is called on a dedicated thread, and so may block for as long as it needs.</summary>
    object Run(Problem problem, TMessage message, JobRun run);
}
