using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StableMatching.Tests;

/// <summary>
/// Holds the shape that docs/architecture.md describes. Public types share one namespace, and some have parts in
/// several layers, so this goes by the file that declares each member and not by namespaces.
/// </summary>
public class LayerTests
{
    private const string Core = "StableMatching";

    public static readonly TheoryData<string, string> Layers = new()
    {
        { Core, "Primitives Model Text Kernels Building Criteria Mechanisms Pipeline Explaining Api" },
        {
            "StableMatching.Formats",
            "Options Files Tables Readings Recognition Documents Drafting Output Results Reports Api"
        },
    };

    public static readonly TheoryData<string> Libraries =
    [
        Core,
        "StableMatching.Formats",
        "StableMatching.Optimization",
        "StableMatching.App",
    ];

    [Theory]
    [MemberData(nameof(Layers))]
    public void EachFolder_UsesOnlyThoseBeforeIt(string project, string order)
    {
        var source = ProjectSource.Of(project);
        var layers = order.Split(' ');
        int Depth(SyntaxTree file) => Array.IndexOf(layers, source.LayerOf(file));
        Assert.Equal(layers.Order(), source.Files.Select(source.LayerOf).Distinct().Order());

        var upward =
            from use in source.All<ExpressionSyntax>()
            where use.Node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax
            let symbol = use.Model.GetSymbolInfo(use.Node).Symbol
            where symbol is not (null or INamespaceSymbol) && symbol.Locations.Any(location => location.IsInSource)
            where symbol.Locations.All(location => Depth(location.SourceTree!) > Depth(use.Node.SyntaxTree))
            select $"{source.Where(use.Node)} uses {symbol}";
        AssertNone(upward);
    }

    [Theory]
    [MemberData(nameof(Layers))]
    public void AnInternalType_HasItsFoldersNamespace(string project, string order)
    {
        var source = ProjectSource.Of(project);
        var misplaced =
            from declared in source.All<BaseTypeDeclarationSyntax>()
            let type = declared.Model.GetDeclaredSymbol(declared.Node)!
            let layer = source.LayerOf(declared.Node.SyntaxTree)
            let expected = type.DeclaredAccessibility == Accessibility.Public ? project : $"{project}.{layer}"
            where
                type.ContainingType is null
                && (type.ContainingNamespace.ToString() != expected || !order.Contains(layer))
            select $"{source.Where(declared.Node)} should be in {expected}";
        AssertNone(misplaced);
    }

    [Theory]
    [InlineData(typeof(Market))]
    [InlineData(typeof(Formats.MarketReader))]
    [InlineData(typeof(App.Submission))]
    public void NoLibrary_ShowsItsInternalsToAFrontEnd(Type inLibrary)
    {
        var friends = inLibrary.Assembly.GetCustomAttributes<InternalsVisibleToAttribute>();
        Assert.Empty(friends.Select(friend => friend.AssemblyName).Intersect(["stablematch", "StableMatching.Web"]));
    }

    [Fact]
    public void OnlyKernels_NamesADafnyType()
    {
        var source = ProjectSource.Of(Core);
        var layers =
            from use in source.All<SimpleNameSyntax>()
            where use.Model.GetSymbolInfo(use.Node).Symbol?.ContainingAssembly?.Name == "StableMatching.Kernel"
            select source.LayerOf(use.Node.SyntaxTree);
        Assert.Equal(["Kernels"], layers.Distinct());
    }

    [Fact]
    public void OnlyThePipeline_MakesAMatching()
    {
        var source = ProjectSource.Of(Core);
        var files =
            from made in source.All<BaseObjectCreationExpressionSyntax>()
            where made.Model.GetTypeInfo(made.Node).Type?.Name is nameof(Matching) or nameof(Model.Outcome)
            select Path.GetFileName(made.Node.SyntaxTree.FilePath);
        Assert.Equal(["EveryonePipeline.cs", "MatchingPipeline.cs", "RuledResult.cs"], files.Distinct().Order());
    }

    [Fact]
    public void OnlyThePipeline_MakesAnAllocation()
    {
        var source = ProjectSource.Of(Core);
        var files =
            from made in source.All<BaseObjectCreationExpressionSyntax>()
            where made.Model.GetTypeInfo(made.Node).Type?.Name is nameof(Allocation)
            select Path.GetFileName(made.Node.SyntaxTree.FilePath);
        Assert.Equal(["AllocationPipeline.cs"], files.Distinct());
    }

    [Fact]
    public void OnlyText_HoldsEnglish_ButForFaultsOfTheProgram()
    {
        var source = ProjectSource.Of(Core);
        static bool IsForAProgrammer(SyntaxNode node) =>
            node.Ancestors()
                .OfType<ObjectCreationExpressionSyntax>()
                .Any(made => made.Type.ToString() is "UnreachableException" or "ArgumentException");
        var english =
            from text in Strings(source)
            where Regex.IsMatch(text.ValueText, "[A-Za-z]{2} [a-z]{2}") && !IsForAProgrammer(text.Parent!)
            select text.Parent!;
        Assert.Contains(english, node => source.LayerOf(node.SyntaxTree) == "Text");
        AssertNone(english.Where(node => source.LayerOf(node.SyntaxTree) != "Text").Select(source.Where));
    }

    [Theory]
    [MemberData(nameof(Libraries))]
    public void NoLibraryString_HoldsAFlag(string project)
    {
        var source = ProjectSource.Of(project);
        var flags =
            from text in Strings(source)
            where Path.GetFileName(text.SyntaxTree!.FilePath) != $"{nameof(CommandWords)}.cs"
            where Regex.IsMatch(text.ValueText, @"(?<![\w-])--([a-z]|$)|\bstablematch ")
            select $"{source.Where(text.Parent!)}: {text.ValueText}";
        AssertNone(flags);
    }

    [Theory]
    [MemberData(nameof(Libraries))]
    public void NoPhrase_LosesItsRemediesInAString(string project)
    {
        var source = ProjectSource.Of(project);
        var lost =
            from hole in source.All<InterpolationSyntax>()
            where hole.Model.GetTypeInfo(hole.Node.Expression).Type?.Name is nameof(Phrase) or nameof(Remedy)
            select source.Where(hole.Node);
        AssertNone(lost);
    }

    private static IEnumerable<SyntaxToken> Strings(ProjectSource source) =>
        source
            .Files.SelectMany(file => file.GetRoot().DescendantTokens())
            .Where(token =>
                token.IsKind(SyntaxKind.InterpolatedStringTextToken)
                || token.Parent.IsKind(SyntaxKind.StringLiteralExpression)
            );

    private static void AssertNone(IEnumerable<string> faults)
    {
        var all = string.Join('\n', faults.Distinct());
        Assert.True(all.Length == 0, all);
    }
}
