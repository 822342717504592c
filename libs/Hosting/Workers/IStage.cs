using ExamPlatform.Contracts;
using ExamPlatform.Domain;

namespace ExamPlatform.Hosting;

/// <summary>A stage of the pipeline: it turns one message into the next, and keeps nothing.</summary>
internal interface IStage<in TMessage>
{
    /// <summary>What the job's progress is as the stage takes it.</summary>
    JobProgressed Begin(TMessage message);

    /// <summary>Has a thread to itself, for as long as it needs.</summary>
    object Run(Problem problem, TMessage message, JobRun run);
}
