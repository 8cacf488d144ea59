using System.Runtime.CompilerServices;
using WaveCluster.Studies.Simulators;

// These classes were released in this assembly, so a program that was built then still looks for them here.
[assembly: TypeForwardedTo(typeof(ProcessGuard))]
[assembly: TypeForwardedTo(typeof(SimulatorPrograms))]
