using System.Globalization;
using System.Runtime.InteropServices;
using StableMatching.Cli;

// Output is read by programs too, so it must not depend on the user's locale.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

// Cancelling removes any half-written file at once; the signal then ends the process as usual.
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => stop.Cancel());
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => stop.Cancel());

return Application.Run(args, Terminal.OfProcess(stop.Token));
