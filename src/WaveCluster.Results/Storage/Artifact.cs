using WaveCluster.Work;

namespace WaveCluster.Results.Storage;

/// <summary>
/// A finished study as bytes. It is a mark, the format's number, the header, and the number of chunks. Each chunk then follows
/// its length, and holds some tasks with all that describes them. No part needs the whole to fit into one array. Format 2 is the same
/// without the members that came with <see cref="FormatOfDesignBasis"/>.
/// </summary>
internal static class Artifact
{
    public const int Format = 3;

    /// <summary>The first format that has chunks. The one before it is read by a migration.</summary>
    public const int FormatOfChunks = 2;

    /// <summary>The first format that has a project and a design basis, with what their tables need to know of each task.</summary>
    public const int FormatOfDesignBasis = 3;

    /// <summary>The letters UWCR, with which every format starts.</summary>
    private const int Mark = 0x52435755;

    /// <summary>The byte that follows the part of the header that all formats have. Format 2 has no map.</summary>
    [Flags]
    private enum Traits : byte
    {
        None = 0,
        TablesAreOff = 1,
        HasMap = 2,
    }

    /// <param name="chunks">From <see cref="ChunkWriter"/>. They are not copied.</param>
    public static ChunkedBytes Write(ResultsHeader header, IReadOnlyList<byte[]> chunks)
    {
        var start = Bytes.Write(writer =>
        {
            writer.Write(Mark);
            writer.Write(Format);
            WriteHeader(writer, header);
            var traits = (header.TablesAreOff ? Traits.TablesAreOff : Traits.None) | (header.Map is null ? Traits.None : Traits.HasMap);
            writer.Write((byte)traits);
            WriteProjectAndBasis(writer, header);
            if (header.Map is { } map)
                WriteMap(writer, map);
            writer.Write(chunks.Count);
        });
        return new ChunkedBytes([start, .. chunks.SelectMany(Bytes.AsBlob)]);
    }

    /// <summary>Reads the start of an artifact, and gives the number of its format.</summary>
    /// <exception cref="IOException">A later release stored it.</exception>
    public static int ReadFormat(BinaryReader reader)
    {
        var isMarked = reader.ReadInt32() == Mark;
        var format = reader.ReadInt32();
        if (!isMarked || format is < 1 or > Format)
            throw new IOException("These results were stored by a later release of WaveCluster. Upgrade to open them.");
        return format;
    }

    /// <summary>Reads what follows the number of a format that has chunks.</summary>
    public static StudyResults ReadBody(BinaryReader reader, int format)
    {
        var header = ReadHeader(reader);
        var traits = (Traits)reader.ReadByte();
        header = header with { TablesAreOff = traits.HasFlag(Traits.TablesAreOff) };
        if (format >= FormatOfDesignBasis)
            header = WithProjectAndBasis(reader, header);
        if (traits.HasFlag(Traits.HasMap))
            header = header with { Map = ReadMap(reader) };

        var chunks = reader.ReadInt32();
        return new StudyResults(header, Enumerable.Range(0, chunks).SelectMany(_ => ChunkReader.Read(reader.ReadBlob(), format)));
    }

    /// <summary>Reads the part of the header that all formats have.</summary>
    public static ResultsHeader ReadHeader(BinaryReader reader)
    {
        var id = reader.ReadString();
        var name = reader.ReadString();
        var engineVersion = reader.ReadString();
        var study = reader.ReadString();
        var inputs = reader.ReadList(() => new InputDescription(reader.ReadString(), reader.ReadString()));
        var axes = reader.ReadList(() => new AxisDescription(reader.ReadString(), reader.ReadList(reader.ReadString)));
        var analyses = reader.ReadList(reader.ReadString);
        var siteAxes = reader.ReadList(reader.ReadInt32);
        var ownAxes = reader.ReadList(() => reader.ReadList(reader.ReadInt32));
        var writesTables = reader.ReadBoolean();
        var writesWorkbook = reader.ReadBoolean();
        var space = new TaskSpace(Array.ConvertAll(axes, axis => axis.Labels.Count), siteAxes, ownAxes);
        return new ResultsHeader(id, name, engineVersion, study, inputs, axes, analyses, space, writesTables, writesWorkbook);
    }

    private static ResultsHeader WithProjectAndBasis(BinaryReader reader, ResultsHeader header)
    {
        var project = reader.ReadList(() => new ProjectItem(reader.ReadString(), reader.ReadString()));
        var hasBasis = reader.ReadBoolean();
        if (!hasBasis)
            return header with { Project = project };

        var adopted = reader.ReadList(() => new AdoptedAnalysis(reader.ReadInt32(), reader.ReadString()));
        var notGiven = reader.ReadList(reader.ReadString);
        return header with { Project = project, Basis = new BasisDescription(adopted, notGiven) };
    }

    private static void WriteProjectAndBasis(BinaryWriter writer, ResultsHeader header)
    {
        writer.WriteList(header.Project, item =>
        {
            writer.Write(item.Label);
            writer.Write(item.Text);
        });
        writer.Write(header.Basis is not null);
        if (header.Basis is not { } basis)
            return;

        writer.WriteList(basis.Adopted, adopted =>
        {
            writer.Write(adopted.Analysis);
            writer.Write(adopted.Reason);
        });
        writer.WriteList(basis.NotGiven, writer.Write);
    }

    private static MapDescription ReadMap(BinaryReader reader)
    {
        var axes = reader.ReadList(reader.ReadInt32);
        var locations = reader.ReadList(() => reader.ReadBoolean() ? new Location(reader.ReadDouble(), reader.ReadDouble()) : null);
        return new MapDescription(axes, locations);
    }

    private static void WriteMap(BinaryWriter writer, MapDescription map)
    {
        writer.WriteList(map.Axes, writer.Write);
        writer.WriteList(map.Locations, location =>
        {
            writer.Write(location is not null);
            if (location is null)
                return;

            writer.Write(location.Latitude);
            writer.Write(location.Longitude);
        });
    }

    private static void WriteHeader(BinaryWriter writer, ResultsHeader header)
    {
        writer.Write(header.Id);
        writer.Write(header.Name);
        writer.Write(header.EngineVersion);
        writer.Write(header.Study);
        writer.WriteList(header.Inputs, input =>
        {
            writer.Write(input.Name);
            writer.Write(input.Sha256);
        });
        writer.WriteList(header.Axes, axis =>
        {
            writer.Write(axis.Name);
            writer.WriteList(axis.Labels, writer.Write);
        });
        writer.WriteList(header.Analyses, writer.Write);
        writer.WriteList(header.Space.SiteAxes, writer.Write);
        writer.WriteList(header.Space.OwnAxes, axes => writer.WriteList(axes, writer.Write));
        writer.Write(header.WritesTables);
        writer.Write(header.WritesWorkbook);
    }
}
