namespace WaveCluster.Runtime.Storage;

/// <summary>Blobs that are all discarded at the same time: those that one stage of one submission reads.</summary>
/// <param name="SubmissionId">
/// Differs each time that a study is submitted, so that deleting a study cannot touch the blobs of the same study submitted anew.
/// </param>
/// <param name="Stage">The inputs belong to stage 0, and the artifact to the number after the last stage.</param>
internal readonly record struct BlobGroup(string SubmissionId, int Stage)
{
    public const int InputStage = 0;

    /// <summary>As the end of a range of stages, it takes in all that a submission has.</summary>
    public const int BeyondLastStage = int.MaxValue;

    public static string NewSubmissionId() => Guid.NewGuid().ToString("N");

    public static BlobGroup Inputs(string submissionId) => new(submissionId, InputStage);
}
