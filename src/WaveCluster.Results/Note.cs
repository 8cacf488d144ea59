namespace WaveCluster.Results;

/// <summary>Decides where a note is shown. The numbers are stored.</summary>
internal enum NoteKind : byte
{
    Detail = 0,

    /// <summary>Names the joint model that the study describes.</summary>
    Model = 1,

    /// <summary>Names the joint model that WaveCluster chose. The study file does not tell it, so the terminal does.</summary>
    ChosenModel = 2,
}

/// <summary>A plain fact about how a task was done, such as what was read.</summary>
internal sealed record Note(string Text, NoteKind Kind = NoteKind.Detail);
