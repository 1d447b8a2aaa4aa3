using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using StableMatching.Cli;

namespace StableMatching.Tests;

/// <summary>One job, put to the site, to the command and to a session in this process.</summary>
internal sealed partial class SiteComparison
{
    private const string Seed = "Zoë 4 11";

    private readonly SiteEngine site;
    private readonly PageSession here = new(Flags.FrontEnd with { Optimizer = null });
    private readonly List<string> arguments = [];
    private readonly HashSet<string> followed = [];
    private readonly PageState state = new();
    private readonly List<SentFile> sent = [];

    public SiteComparison(SiteEngine site, (Role Role, string Path)[] files, string[] settings)
    {
        this.site = site;
        foreach (var (role, path) in files)
        {
            var file = new SentFile(Guid.NewGuid().ToString("N"), path, File.ReadAllBytes(path));
            sent.Add(file);
            state = state.WithFile(new PageFile(file.Id, path, role));
            arguments.AddRange(role <= Role.Hosts ? [path] : [$"--{role.Keyword()}", path]);
        }

        // The page would carry the obvious columns.
        var carries = settings.Any(setting => setting.StartsWith("carry=", StringComparison.Ordinal));
        state = state with { Picked = carries ? null : new PickedColumns([], []) };

        // The page would choose a goal of its own, and the site has a shorter time limit.
        string[] usual = ["goal=applicants", "time-limit=600", $"seed={Seed}"];
        foreach (var setting in settings.Concat(usual).DistinctBy(setting => setting.Split('=')[0]))
        {
            var pieces = setting.Split('=', 2);
            state = state.With(SettingCatalogue.Find(pieces[0])!, pieces.ElementAtOrDefault(1) ?? "");
            arguments.Add($"--{setting}");
        }
    }

    public async Task OfResult(string download, string command, string path)
    {
        var (reply, _) = await Ask($"download/{download}");
        string[] output = download switch
        {
            "matching.csv" => ["--bom", "--out"],
            "lists.html" => ["--lists"],
            _ when download.StartsWith("letters.", StringComparison.Ordinal) => ["--letters"],
            _ => ["--out"],
        };
        Workspace.Run([command, .. arguments, .. output, path]);
        var expected = Opened(File.ReadAllBytes(path));
        var actual = Opened(reply.Body);
        if (Path.GetExtension(path) != ".xlsx")
        {
            Assert.Equal(expected, actual);
            return;
        }

        // Advice in a workbook's summary names the page's controls, and not the command's flags.
        var rows = expected.Split("<row ");
        var rowsOnSite = actual.Split("<row ");
        Assert.Equal(rows.Length, rowsOnSite.Length);
        Assert.All(rows.Zip(rowsOnSite).Where(row => !Advice().IsMatch(row.First)), row =>
            Assert.Equal(row.First, row.Second)
        );
    }

    /// <summary>Also of the parts and the downloads that it offers, but not of those that they offer.</summary>
    public async Task OfAllIn(string address)
    {
        var markup = new HtmlParser().ParseDocument((await OfReply(address)).Markup!);
        (string Attribute, string Prefix)[] kinds = [("data-load", ""), ("data-download", "download/")];
        var offered =
            from kind in kinds
            from control in markup.QuerySelectorAll($"[{kind.Attribute}]:not(form)")
            where control.Closest(".slot") is null
            select kind.Prefix + control.GetAttribute(kind.Attribute);
        foreach (var next in offered.Where(followed.Add))
        {
            await OfReply(next);
        }

        // What fills a slot does as much as it has time for, so it need only not fail.
        foreach (var part in markup.QuerySelectorAll("[data-lazy]"))
        {
            await Ask($"part/{part.GetAttribute("data-lazy")}");
        }
    }

    public async Task<ReplyHead> OfReply(string address)
    {
        var (reply, request) = await Ask(address);
        var expected = here.Answer(request, new WorkMonitor(progress: null, CancellationToken.None));
        Assert.Equal(expected.Head, reply.Head);
        Assert.Equal(Opened(expected.Body), Opened(reply.Body));
        return reply.Parsed;
    }

    [GeneratedRegex(@" --[a-z]|\b(allocate|solve|check)\b")]
    private static partial Regex Advice();

    [GeneratedRegex("<dcterms:created[^/]*/")]
    private static partial Regex CreationTime();

    /// <summary>A letter for each byte. Of a zip file, its parts, without the time of day.</summary>
    private static string Opened(byte[] bytes)
    {
        if (!bytes.AsSpan().StartsWith("PK\u0003\u0004"u8))
        {
            return Encoding.Latin1.GetString(bytes);
        }

        using var zip = new ZipArchive(new MemoryStream(bytes));
        return string.Concat(
            zip.Entries.Select(entry =>
            {
                using var reader = new StreamReader(
                    entry.Open(),
                    Encoding.Latin1,
                    detectEncodingFromByteOrderMarks: false
                );
                return $"{entry.FullName}\n{CreationTime().Replace(reader.ReadToEnd(), "")}\n";
            })
        );
    }

    private async Task<(PageReply Reply, PageRequest Request)> Ask(string address)
    {
        var request = new PageRequest(address, state.ToJson(), sent);
        var reply = await site.Answer(request);
        Assert.Null(reply.Parsed.Refusal);
        return (reply, request);
    }
}
