using Microsoft.Playwright;

namespace StableMatching.Tests;

/// <summary>Calls the page's own script as a control would, for tests of a transport and not of a step.</summary>
internal static class PageScript
{
    private const string Act = """
        async ([action, names, texts, waits]) => {
          const folder = document.querySelector("script").src;
          const { hold } = await import(new URL("requests.js", folder));
          const { act } = await import(new URL("work.js", folder));
          const ids = await hold(names.map((name, index) => new File([texts[index]], name)));
          const done = act(action + (action.includes("?") ? "" : "?") + ids.map((id) => `&upload=${id}`).join(""));
          if (waits) await done;
        }
        """;

    /// <summary>A bar in a file's text starts a new line.</summary>
    public static Task Acts(this Visitor user, string action, params (string Name, string Text)[] files)
    {
        string[] names = [.. files.Select(file => file.Name)];
        string[] texts = [.. files.Select(file => file.Text.Replace('|', '\n'))];
        return user.Page.EvaluateAsync(Act, new object[] { action, names, texts, true });
    }

    /// <summary>Does not wait for the end.</summary>
    public static Task Begins(this Visitor user, string action) =>
        user.Page.EvaluateAsync(Act, new object[] { action, Array.Empty<string>(), Array.Empty<string>(), false });

    public static async Task<string> Fetches(this Visitor user, string name)
    {
        const string Download = """
            async (name) => (await import(new URL("work.js", document.querySelector("script").src))).download(name)
            """;
        var file = await user.Page.RunAndWaitForDownloadAsync(() => user.Page.EvaluateAsync(Download, name));
        return await File.ReadAllTextAsync(await file.PathAsync());
    }

    public static Task Settles(this Visitor user) =>
        Assertions
            .Expect(user.Page.Locator("body"))
            .ToHaveAttributeAsync("aria-busy", "false", new() { Timeout = 120_000 });
}
