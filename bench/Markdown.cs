namespace StableMatching.Bench;

internal static class Markdown
{
    public static void Head(params string[] columns)
    {
        Console.WriteLine();
        Row(columns);
        Console.WriteLine($"|---|{string.Concat(columns.Skip(1).Select(_ => "--:|"))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
