using System.Collections.Concurrent;
using System.Diagnostics.Tracing;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace WaveCluster.StartProfile;

/// <summary>Listens for the methods that this process compiles, or takes from precompiled code.</summary>
internal sealed class CompiledMethods : EventListener
{
    private const string Runtime = "Microsoft-Windows-DotNETRuntime";
    private const EventKeywords JitKeyword = (EventKeywords)0x10;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly ConcurrentQueue<nint> handles = [];
    private readonly TaskCompletionSource caughtUp = new();

    /// <summary>Events arrive late, but in order. So all that went before have come when that of <see cref="LastOfAll"/> has.</summary>
    public IEnumerable<MethodBase> SoFar()
    {
        LastOfAll();
        if (!caughtUp.Task.Wait(Patience))
            throw new TimeoutException("The runtime did not report the methods that it compiled.");
        return handles.Distinct().Select(MethodAt).OfType<MethodBase>();
    }

    protected override void OnEventSourceCreated(EventSource eventSource)
    {
        if (eventSource.Name == Runtime)
            EnableEvents(eventSource, EventLevel.Verbose, JitKeyword);
    }

    protected override void OnEventWritten(EventWrittenEventArgs eventData)
    {
        if (caughtUp.Task.IsCompleted || eventData.EventName?.StartsWith("MethodLoadVerbose", StringComparison.Ordinal) != true)
            return;

        object? Field(string name) => eventData.Payload![eventData.PayloadNames!.IndexOf(name)];
        if (Field("MethodName") is nameof(LastOfAll))
            caughtUp.SetResult();
        else if (Field("MethodNamespace") is string owner && IsLasting(owner))
            handles.Enqueue((nint)(ulong)Field("MethodID")!);
    }

    /// <summary>A method that was made while the program ran may have been freed since, and cannot be precompiled anyway.</summary>
    private static bool IsLasting(string owner) => owner is not ("dynamicClass" or "ILStubClass" or "");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void LastOfAll()
    {
    }

    /// <summary>The public way from a handle to a method refuses those of generic types, which are the ones that matter here.</summary>
    private static MethodBase? MethodAt(nint handle)
    {
        const BindingFlags Internal = BindingFlags.Static | BindingFlags.NonPublic;
        var core = typeof(object).Assembly;
        var information = core.GetType("System.IRuntimeMethodInfo", throwOnError: true)!;
        var find = core.GetType("System.RuntimeType", throwOnError: true)!.GetMethod("GetMethodBase", Internal, [information])!;
        var read = typeof(RuntimeMethodHandle).GetMethod("GetMethodInfo", BindingFlags.Instance | BindingFlags.NonPublic)!;
        return (MethodBase?)find.Invoke(null, [read.Invoke(RuntimeMethodHandle.FromIntPtr(handle), [])]);
    }
}
