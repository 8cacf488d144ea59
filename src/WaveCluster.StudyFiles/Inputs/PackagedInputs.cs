using WaveCluster.StudyFiles.Keys;
using WaveCluster.Work;

namespace WaveCluster.StudyFiles.Inputs;

/// <summary>The files that were uploaded with a study. A path is only a name here: the node's own disk is never read.</summary>
internal sealed class PackagedInputs(JobPackage package, IContentSource contents) : InputCatalogue
{
    private readonly ILookup<string, Input> uploaded = (
        from entry in package.Entries
        let parts = entry.Name.Split(Separator)
        where parts.Length == 2
        select (Pattern: parts[0], Input: new Input(parts[1], entry.Hash, contents))).ToLookup(each => each.Pattern, each => each.Input);

    public override IContentSource Contents => contents;

    protected override IReadOnlyList<Input> Match(string pattern, Value at)
    {
        if (!uploaded.Contains(pattern))
            throw at.Fault($"The file '{pattern}' was not uploaded with the study.", "Submit the study with 'wavecluster submit'.");

        return [.. uploaded[pattern]];
    }
}
