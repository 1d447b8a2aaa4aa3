using System.Text.Json.Serialization;

namespace StableMatching.App;

/// <summary>The JSON that passes between the page's script and its session, written without reflection.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    UseStringEnumConverter = true
)]
[JsonSerializable(typeof(PageState))]
[JsonSerializable(typeof(ReplyHead))]
internal sealed partial class PageJson : JsonSerializerContext;
