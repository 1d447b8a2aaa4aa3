namespace StableMatching.Formats.Files;

/// <summary>What a log carries for the later stages, which tell it of the tables and readings that they make.</summary>
internal interface IReadWitness;
