using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace StableMatching.SitePacker;

/// <summary>
/// The static site: index.html, the service worker, and a folder with all else. The folder is named by its content, so
/// that no cache can mix two versions.
/// </summary>
internal sealed partial class Site
{
    private const string ServiceWorker = "service-worker.js";
    private const int VersionDigits = 12;

    /// <summary>A host sends no header for it. The page itself may connect to nothing, not even the host.</summary>
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; worker-src 'self'; "
        + "base-uri 'none'; form-action 'none'";

    private readonly SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);
    private readonly string serviceWorker;
    private readonly string version;

    public Site(string scripts, string framework)
    {
        foreach (var name in PageAssets.Names)
        {
            files[name] = PageAssets.Find(name)!;
        }

        foreach (var path in Directory.GetFiles(scripts, "*.js"))
        {
            files[Path.GetFileName(path)] = File.ReadAllBytes(path);
        }

        foreach (var path in Directory.GetFiles(framework, "*.js"))
        {
            files[$"engine/{Path.GetFileName(path)}"] = File.ReadAllBytes(path);
        }

        // Not .gz, which some hosts serve as an encoding.
        foreach (var path in Directory.GetFiles(framework, "*.wasm"))
        {
            files[$"engine/{Path.GetFileName(path)}.bin"] = Compressed(File.ReadAllBytes(path));
        }

        serviceWorker = File.ReadAllText(Path.Join(scripts, "ServiceWorker", ServiceWorker));
        var contents = string.Join('\n', files.Select(file => $"{file.Key} {Integrity(file.Value)}"));
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(contents + serviceWorker));
        version = $"version-{Convert.ToHexStringLower(hash)[..VersionDigits]}";
    }

    private IEnumerable<(string Path, byte[] Bytes)> Versioned =>
        files.Where(file => file.Key != PageAssets.Page).Select(file => ($"{version}/{file.Key}", file.Value));

    public void WriteTo(string folder)
    {
        foreach (var earlier in Directory.GetDirectories(folder).Where(path => VersionFolder().IsMatch(path)))
        {
            Directory.Delete(earlier, recursive: true);
        }

        Directory.CreateDirectory(Path.Join(folder, version, "engine"));
        var hashes = new JsonObject();
        foreach (var (path, bytes) in Versioned)
        {
            File.WriteAllBytes(Path.Join(folder, path), bytes);
            hashes[path] = Integrity(bytes);
        }

        var page = Page();
        var manifest = new JsonObject
        {
            ["version"] = version,
            ["page"] = page,
            ["files"] = hashes,
        };
        File.WriteAllText(Path.Join(folder, "index.html"), page);
        File.WriteAllText(
            Path.Join(folder, ServiceWorker),
            Replaced(serviceWorker, "JSON.parse(\"SITE\")", manifest.ToJsonString())
        );
    }

    private static byte[] Compressed(byte[] bytes)
    {
        using var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.SmallestSize))
        {
            gzip.Write(bytes);
        }

        return compressed.ToArray();
    }

    private static string Integrity(byte[] bytes) => $"sha256-{Convert.ToBase64String(SHA256.HashData(bytes))}";

    private static string Replaced(string text, string mark, string replacement) =>
        text.Contains(mark, StringComparison.Ordinal)
            ? text.Replace(mark, replacement, StringComparison.Ordinal)
            : throw new InvalidDataException($"The packer looks for {mark}, which is no longer there.");

    [GeneratedRegex("version-[0-9a-f]{12}$")]
    private static partial Regex VersionFolder();

    [GeneratedRegex("""(?<= (href|src)=")[^"]+""")]
    private static partial Regex Link();

    private string Page()
    {
        const string Loading = """<p class="quiet">Loading. The first visit downloads about 5 MB.</p>""";
        var page = Encoding.UTF8.GetString(files[PageAssets.Page]);
        page = Link().Replace(page, link => files.ContainsKey(link.Value) ? $"{version}/{link.Value}" : link.Value);
        page = Replaced(
            page,
            "<title>",
            $"<meta http-equiv=\"Content-Security-Policy\" content=\"{Policy}\">\n  <title>"
        );
        return Replaced(page, "<noscript>", $"{Loading}\n    <noscript>");
    }
}
