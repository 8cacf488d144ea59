using System.Buffers;
using System.Buffers.Binary;
using System.Net.Sockets;
using System.Threading.Channels;
using Akka.Actor;
using Akka.Remote.Transport;
using Google.Protobuf;

namespace WaveCluster.Runtime.Clustering.Links;

/// <summary>One connection between two nodes. A frame is its length in four little-endian bytes, and then those bytes.</summary>
internal sealed class Link : AssociationHandle
{
    public const int LargestFrame = 8 << 20;

    /// <summary>Small frames that are waiting together are sent in one piece of about this size.</summary>
    private const int BatchBytes = 64 << 10;

    /// <summary>Past this, Akka.Remote is told to wait and keeps the frames itself.</summary>
    private const int MostWaitingFrames = 4096;

    /// <summary>How long a link that is closing may take to send its last frames and hear the peer close too.</summary>
    private static readonly TimeSpan Linger = TimeSpan.FromSeconds(2);

    /// <summary>If Akka.Remote has not begun to read from a link after this long, it has given the link up, so it is closed.</summary>
    private static readonly TimeSpan ForgottenAfter = TimeSpan.FromSeconds(60);

    private readonly Socket socket;
    private readonly Stream stream;
    private readonly Channel<ByteString> outgoing = Channel.CreateBounded<ByteString>(MostWaitingFrames);

    /// <param name="stream">The socket's own, or TLS over it. The link closes it.</param>
    public Link(Address local, Address remote, Socket socket, Stream stream)
        : base(local, remote)
    {
        this.socket = socket;
        this.stream = stream;
        _ = Task.Run(SendAsync);
        Ended = Task.Run(ReceiveAsync);
    }

    public Task Ended { get; }

    public override bool Write(ByteString payload) => outgoing.Writer.TryWrite(payload);

    [Obsolete("Akka.Remote calls this; other code calls CloseAsync.")]
    public override void Disassociate() => _ = CloseAsync();

    /// <summary>Sends what was written, and then closes. Closing at once could reset the connection and lose those frames.</summary>
    public async Task CloseAsync()
    {
        outgoing.Writer.TryComplete();
        await Ended.WaitAsync(Linger).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        socket.Dispose();
    }

    private async Task SendAsync()
    {
        try
        {
            var batch = new ArrayBufferWriter<byte>();
            while (await outgoing.Reader.WaitToReadAsync())
            {
                while (batch.WrittenCount < BatchBytes && outgoing.Reader.TryRead(out var frame))
                {
                    BinaryPrimitives.WriteInt32LittleEndian(batch.GetSpan(sizeof(int)), frame.Length);
                    batch.Advance(sizeof(int));
                    batch.Write(frame.Span);
                }

                await stream.WriteAsync(batch.WrittenMemory);
                batch.ResetWrittenCount();
            }

            socket.Shutdown(SocketShutdown.Send);
        }
        catch (Exception)
        {
            // Whatever the cause, the link is lost. This ends the receiving side too, which tells Akka.Remote.
            socket.Dispose();
        }
    }

    private async Task ReceiveAsync()
    {
        IHandleEventListener? akka = null;
        try
        {
            akka = await ReadHandlerSource.Task.WaitAsync(ForgottenAfter).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            var incoming = new BufferedStream(stream, BatchBytes);
            while (await ReadFrameAsync(incoming) is { } frame)
                akka.Notify(new InboundPayload(frame));
        }
        catch (Exception)
        {
            // A reset, a broken frame and an orderly close all mean the same: Akka.Remote makes a new link when it next needs one.
        }

        outgoing.Writer.TryComplete();
        await stream.DisposeAsync();
        akka?.Notify(new Disassociated(DisassociateInfo.Unknown));
    }

    /// <summary>Null where the peer has closed the link, or speaks another protocol.</summary>
    private static async Task<ByteString?> ReadFrameAsync(Stream incoming)
    {
        var header = new byte[sizeof(int)];
        if (await incoming.ReadAtLeastAsync(header, header.Length, throwOnEndOfStream: false) < header.Length)
            return null;

        var length = BinaryPrimitives.ReadInt32LittleEndian(header);
        if (length is <= 0 or > LargestFrame)
            return null;

        var frame = new byte[length];
        await incoming.ReadExactlyAsync(frame);
        return UnsafeByteOperations.UnsafeWrap(frame);
    }
}
