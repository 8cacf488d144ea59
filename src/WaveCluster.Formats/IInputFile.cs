namespace WaveCluster.Formats;

/// <summary>
/// A file to read, and the way to refuse it. The file makes the exception, so that this project throws the public type of the library
/// above it without referring to that library.
/// </summary>
internal interface IInputFile
{
    /// <summary>How messages refer to it.</summary>
    string Name { get; }

    /// <summary>A new seekable stream, which the caller disposes. Readers use <see cref="FileContent.Open"/>.</summary>
    Stream Open();

    /// <summary>The exception that refuses the file. It is an <see cref="IInputFault"/>.</summary>
    /// <param name="line">From 1; null where the fault has no line.</param>
    /// <param name="cause">A sentence that names the bad value.</param>
    /// <param name="remedy">A sentence that says what to do.</param>
    /// <param name="foundBy">The exception by which the fault showed, if any. It may be the machine's fault and not the file's.</param>
    Exception Fault(int? line, string cause, string remedy, Exception? foundBy = null);
}

/// <summary>Marks the exception of <see cref="IInputFile.Fault"/>, which code that catches a library's exceptions must let pass.</summary>
internal interface IInputFault;
