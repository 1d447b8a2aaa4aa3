using Xunit.Sdk;

namespace StableMatching.Tests;

internal static class Seeds
{
    /// <summary>Runs a property once per seed, and names the seed that breaks it.</summary>
    public static void ForEach(int count, Action<Random> property)
    {
        for (var seed = 0; seed < count; seed++)
        {
            try
            {
                property(new Random(seed));
            }
            catch (Exception failure)
            {
                throw new XunitException($"Seed {seed}: {failure.Message}", failure);
            }
        }
    }

    public static T Pick<T>(this Random random, params T[] items) => items[random.Next(items.Length)];
}
