namespace StableMatching.App;

/// <summary>
/// Tells which of several files is which, from their names and first lines, where their order says nothing.
/// </summary>
internal static class RoleGuess
{
    private static readonly string[] MemberWords = ["member", "partner", "spouse"];

    /// <summary>Each file's role, given those that the user has chosen. Null for a file that is left over.</summary>
    public static Role?[] For(IReadOnlyList<InputFile> files, IReadOnlyList<Role?> chosen)
    {
        var roles = For(files);

        // A role that the user gives to one file leaves its former holder with the role that has come free.
        var free = new Queue<Role?>(roles.Where((role, i) => chosen[i] is not null && !chosen.Contains(role)));
        for (var i = 0; i < roles.Length; i++)
        {
            if (chosen[i] is not null)
            {
                roles[i] = chosen[i];
            }
            else if (chosen.Contains(roles[i]))
            {
                roles[i] = free.Count > 0 ? free.Dequeue() : null;
            }
        }

        return roles;
    }

    internal static Role?[] For(IReadOnlyList<InputFile> files)
    {
        var roles = new Role?[files.Count];
        List<int> open = [.. Enumerable.Range(0, files.Count)];
        void Assign(Role role, Func<InputFile, double> likeness)
        {
            var chosen = open.MaxBy(i => likeness(files[i]));
            roles[chosen] = role;
            open.Remove(chosen);
        }

        if (files.Count > 1 && files.Any(HoldsCouples))
        {
            Assign(Role.Couples, file => HoldsCouples(file) ? 1 : 0);
        }

        if (files.Any(file => HoldsGroups(file, files)))
        {
            Assign(Role.Groups, file => HoldsGroups(file, files) ? 1 : 0);
        }

        if (open.Count > 2 && files.Any(file => LikeCapacities(file) > 0))
        {
            Assign(Role.Capacities, LikeCapacities);
        }

        if (open.Count > 0)
        {
            Assign(Role.Applicants, file => -Hostliness(file));
        }

        if (open.Count > 0)
        {
            Assign(Role.Hosts, Hostliness);
        }

        return roles;
    }

    private static string Stem(InputFile file) => Path.GetFileNameWithoutExtension(file.Name);

    private static string[] Header(InputFile file) =>
        TextFile.UnicodeHead(file).Split(['\r', '\n'], 2)[0].Split(',', ';', '\t');

    private static bool HoldsCouples(InputFile file) =>
        file.Extension is not (".json" or ".yaml" or ".yml")
        && (
            HeaderWords.MeansCouples(Stem(file))
            || (
                Header(file) is [var first, var second, _, _]
                && MemberWords.Any(word =>
                    first.Contains(word, StringComparison.OrdinalIgnoreCase)
                    && second.Contains(word, StringComparison.OrdinalIgnoreCase)
                )
            )
        );

    /// <summary>
    /// Supervisors may be the hosts. They are groups when the hosts are elsewhere, and a header links the two.
    /// </summary>
    private static bool HoldsGroups(InputFile file, IReadOnlyList<InputFile> files)
    {
        InputFile[] others = [.. files.Where(other => other != file)];
        bool ListsHosts(string text) => HeaderWords.SideOf(text) == Side.Hosts && !HeaderWords.MeansCapacity(text);
        return (HeaderWords.MeansGroup(Stem(file)) || HeaderWords.MeansGroup(Header(file)[0]))
            && (
                others.Length > 1
                || others.Any(other =>
                    TextFile.UnicodeHead(other).Contains("# ALTERNATIVE NAME", StringComparison.Ordinal)
                )
            )
            && (
                Header(file).Skip(1).Any(ListsHosts)
                || others.Any(other => Header(other).Skip(1).Any(HeaderWords.MeansGroup))
            );
    }

    private static double LikeCapacities(InputFile file)
    {
        if (HeaderWords.MeansCapacity(Stem(file)))
        {
            return 2;
        }

        var header = Header(file);
        var isNarrow = header.Length <= 2 || (header.Length <= 4 && header.Any(HeaderWords.MeansCapacity));
        return isNarrow ? 1.0 / header.Length : 0;
    }

    private static double Hostliness(InputFile file)
    {
        static int Leaning(string text) =>
            HeaderWords.SideOf(text) switch
            {
                Side.Hosts => 1,
                Side.Applicants => -1,
                _ => 0,
            };
        var header = Header(file);
        return (2 * Leaning(Stem(file)))
            + Leaning(header[0])
            + (header.Take(4).Append(Stem(file)).Any(HeaderWords.MeansCapacity) ? 1.5 : 0);
    }
}
