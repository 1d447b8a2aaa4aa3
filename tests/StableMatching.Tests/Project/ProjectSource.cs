using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace StableMatching.Tests;

/// <summary>
/// A project under src/ as the compiler sees it, so that a test can ask what each name in it refers to.
/// </summary>
internal sealed class ProjectSource
{
    private static readonly ConcurrentDictionary<string, Lazy<ProjectSource>> Loaded = new();

    private readonly string folder;
    private readonly CSharpCompilation compilation;

    private ProjectSource(string name)
    {
        folder = Path.Join(Workspace.Repository, "src", name);
        Files =
        [
            .. Directory
                .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
                .Where(path => LayerOf(path) is not ("obj" or "bin"))
                .Select(Parse),
        ];
        var globalUsings = Directory
            .GetFiles(Path.Join(folder, "obj"), "*.GlobalUsings.g.cs", SearchOption.AllDirectories)
            .MaxBy(File.GetLastWriteTimeUtc)!;
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileNameWithoutExtension(path) != name && !IsAbove(Path.GetFileNameWithoutExtension(path), name)
            )
            .Select(path => MetadataReference.CreateFromFile(path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        compilation = CSharpCompilation.Create(name, [.. Files, Parse(globalUsings)], references, options);

        // A name that could not be resolved would be passed over in silence.
        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic =>
            diagnostic.Severity == DiagnosticSeverity.Error && !LacksGeneratedCode(diagnostic)
        );
    }

    public SyntaxTree[] Files { get; }

    public static ProjectSource Of(string name) => Loaded.GetOrAdd(name, _ => new(() => new ProjectSource(name))).Value;

    public string LayerOf(SyntaxTree file) => LayerOf(file.FilePath);

    /// <summary>Every node of a kind, with the means to ask about it.</summary>
    public IEnumerable<(T Node, SemanticModel Model)> All<T>()
        where T : SyntaxNode =>
        from file in Files
        let model = compilation.GetSemanticModel(file)
        from node in file.GetRoot().DescendantNodes().OfType<T>()
        select (node, model);

    public string Where(SyntaxNode node) =>
        $"{Path.GetRelativePath(folder, node.SyntaxTree.FilePath)}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    /// <summary>No generator runs here, so a regular expression has no body, and a JSON context no members.</summary>
    private static bool LacksGeneratedCode(Diagnostic error) =>
        error.Id == "CS8795"
        || Regex.IsMatch(error.GetMessage(CultureInfo.InvariantCulture), @"JsonSerializerContext|^'\w+Json' does not");

    private static SyntaxTree Parse(string path) => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path);

    /// <summary>The projects that use this one have extension methods and namespaces that it cannot see.</summary>
    private static bool IsAbove(string assembly, string name)
    {
        string[] order = ["StableMatching", "StableMatching.Formats", "StableMatching.App"];
        return assembly.StartsWith("StableMatching", StringComparison.OrdinalIgnoreCase)
            && assembly != "StableMatching.Kernel"
            && !order.TakeWhile(below => below != name).Contains(assembly);
    }

    private string LayerOf(string path) => Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar)[0];
}
