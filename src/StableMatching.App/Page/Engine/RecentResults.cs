namespace StableMatching.App;

/// <summary>The results, or refusals, that were last asked for. Two threads may each work one out.</summary>
internal sealed class RecentResults<T>(int most)
    where T : class
{
    private readonly OrderedDictionary<string, (T? Value, InvalidInputException? Refusal)> known = [];
    private readonly Lock gate = new();

    /// <exception cref="InvalidInputException"><paramref name="make"/> threw it, now or before.</exception>
    public T Get(string key, Func<T> make)
    {
        var result = Find(key) ?? Attempt(make);
        lock (gate)
        {
            known.Remove(key);
            known.Add(key, result);
            if (known.Count > most)
            {
                known.RemoveAt(0);
            }
        }

        return result.Value ?? throw result.Refusal!;
    }

    private static (T? Value, InvalidInputException? Refusal) Attempt(Func<T> make)
    {
        try
        {
            return (make(), null);
        }
        catch (InvalidInputException refusal)
        {
            return (null, refusal);
        }
    }

    private (T? Value, InvalidInputException? Refusal)? Find(string key)
    {
        lock (gate)
        {
            return known.TryGetValue(key, out var result) ? result : null;
        }
    }
}
