using System.CommandLine;
using StableMatching.Bench;

var paper = new Command("paper", "Time the paper's Algorithms 1 to 8 as the input grows.");
paper.SetAction(_ => PaperSteps.Run());

return new RootCommand("Benchmarks of StableMatching. Each prints Markdown tables.") { paper }.Parse(args).Invoke();
