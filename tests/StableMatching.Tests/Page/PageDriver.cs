using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using StableMatching.Cli;

namespace StableMatching.Tests;

/// <summary>Someone at the page, without a browser. It does with the markup what the page's script would.</summary>
internal sealed class PageDriver
{
    private readonly IHtmlDocument document = new HtmlParser().ParseDocument("<main></main>");
    private string state = "";

    public PageDriver() => Act("show");

    public PageSession Session { get; } = new(Flags.FrontEnd);

    public PageState State => PageState.Parse(state);

    /// <summary>What the last request told the user outside the step, such as why it was refused.</summary>
    public string? Notice { get; private set; }

    public IElement Main => document.QuerySelector("main")!;

    public string Text => TextOf(Main);

    /// <summary>What the session makes of the present state.</summary>
    public Visit Visit => new(Session, State, "", new WorkMonitor(progress: null, CancellationToken.None));

    public static string TextOf(INode node) =>
        string.Join(' ', node.TextContent.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public PageDriver Act(string action, params SentFile[] files)
    {
        var head = Ask($"act/{action}", files).Parsed;
        if (head.Refusal is null)
        {
            state = head.State!;
            Fill(Main, head.Markup!);
        }

        return this;
    }

    public PageDriver Goes(StepName step) => Act($"go?step={step.Keyword()}");

    /// <summary>A bar in the text starts a new line.</summary>
    public PageDriver Adds(params (string Name, string Text)[] files) =>
        Act("add-files", [.. files.Select(file => Sent(file.Name, file.Text))]);

    public PageDriver AddsFiles(params string[] paths) =>
        Act("add-files", [.. paths.Select(path => Sent(Path.GetFileName(path), File.ReadAllBytes(path)))]);

    /// <summary>Adds a file in a role, whichever control would.</summary>
    public PageDriver Holds(Role role, string name, string text)
    {
        state = State.WithFile(Visit.Store.Add(name, Encoding.UTF8.GetBytes(text.Replace('|', '\n')), role)).ToJson();
        return Act("show");
    }

    /// <summary>States a setting, whichever control would.</summary>
    public PageDriver Sets(string key, string value = "") => Act(Visit.Address("set", ("key", key), ("value", value)));

    /// <summary>Presses the first button with that text or label.</summary>
    public PageDriver Press(string name, string within = "main")
    {
        var button = Main.Owner!.QuerySelectorAll<IHtmlButtonElement>($"{within} button")
            .FirstOrDefault(each => TextOf(each) == name || each.GetAttribute("aria-label") == name);
        Assert.True(button is not null, $"There is no button \"{name}\" in: {Text}");
        Assert.NotEqual("true", button.GetAttribute("aria-disabled"));
        Follow(button.Type == "submit" && button.Form is { } form ? form : button, button);
        return this;
    }

    /// <summary>Types in, picks in or ticks the control with that label. An option is picked by its text.</summary>
    public PageDriver Enters(string label, string value = "")
    {
        var control = Labelled(label);
        if (control is IHtmlSelectElement select)
        {
            select.Value = select.Options.First(option => TextOf(option) == value).Value;
        }
        else if (control is IHtmlInputElement { Type: "checkbox" or "radio" } box)
        {
            var group = Main.QuerySelectorAll<IHtmlInputElement>("[type=radio]").Where(each => each.Name == box.Name);
            var isChecked = box.Type == "radio" || !box.IsChecked;
            group.ToList().ForEach(each => each.IsChecked = false);
            box.IsChecked = isChecked;
        }
        else if (control is IHtmlTextAreaElement area)
        {
            area.Value = value;
        }
        else
        {
            ((IHtmlInputElement)control).Value = value;
        }

        if (control.Closest("form[data-on-change], form[role=search]") is { } form)
        {
            Follow(form, submitter: null);
        }

        return this;
    }

    /// <summary>Adds a row to the page's own rules, whichever control would.</summary>
    public PageDriver Rules(string rule, string who, string whom = "") =>
        Becomes(EditTable.Rules.Adding(Visit, rule, who, whom));

    public PageDriver Becomes(PageState next)
    {
        state = next.ToJson();
        return Act("show");
    }

    /// <summary>Gives a file to the picker with that label.</summary>
    public PageDriver Chooses(string label, string name, string text)
    {
        Follow(Labelled(label).Closest("form")!, submitter: null, Sent(name, text));
        return this;
    }

    public PageDriver Sees(string text, string within = "main")
    {
        Assert.True(
            document.QuerySelectorAll(within).Any(element => TextOf(element).Contains(text, StringComparison.Ordinal)),
            $"\"{text}\" is not in {within} of: {Notice} {Text}"
        );
        return this;
    }

    public string Part(string address) => Answered(Ask($"part/{address}")).Parsed.Markup!;

    public byte[] Download(string name) => Answered(Ask($"download/{name}")).Body;

    private static PageReply Answered(PageReply reply)
    {
        Assert.Null(reply.Parsed.Refusal);
        return reply;
    }

    private static SentFile Sent(string name, string text) =>
        Sent(name, Encoding.UTF8.GetBytes(text.Replace('|', '\n')));

    private static SentFile Sent(string name, byte[] bytes) => new(Guid.NewGuid().ToString("N"), name, bytes);

    private static string WithFields(string address, IEnumerable<(string, string)> fields) =>
        address + (address.Contains('?') ? '&' : '?') + Visit.Address("", fields)[1..];

    private static IEnumerable<(string, string)> FieldsOf(IHtmlFormElement form, IElement? submitter) =>
        from control in form.Elements
        let value = control switch
        {
            IHtmlInputElement { Type: "checkbox" or "radio" } box => box.IsChecked
                ? box.GetAttribute("value") ?? "on"
                : null,
            IHtmlInputElement input => input.Value,
            IHtmlSelectElement picker => picker.Value ?? picker.Options[0].Value,
            IHtmlTextAreaElement area => area.Value,
            IHtmlButtonElement button when button == submitter => button.Value,
            _ => null,
        }
        where value is not null && control.HasAttribute("name") && !control.HasAttribute("disabled")
        select (control.GetAttribute("name")!, value);

    private IElement Labelled(string name)
    {
        var label = Main.QuerySelectorAll("label").FirstOrDefault(each => TextOf(each) == name);
        var control = label?.GetAttribute("for") is { } id
            ? document.GetElementById(id)
            : label?.QuerySelector("input, select");
        control ??= Main.QuerySelectorAll("input, select")
            .FirstOrDefault(each => each.GetAttribute("aria-label") == name);
        Assert.True(control is not null, $"There is no control \"{name}\" in: {Text}");
        return control;
    }

    private void Follow(IElement control, IElement? submitter, params SentFile[] files)
    {
        var fields = control is IHtmlFormElement form ? FieldsOf(form, submitter) : [];
        if (control.GetAttribute("data-act") is { } action)
        {
            Act(WithFields(action, fields), files);
            return;
        }

        var markup = Answered(Ask(WithFields(control.GetAttribute("data-load")!, fields), files)).Parsed.Markup!;
        if (control.GetAttribute("data-part") is { } part)
        {
            markup = new HtmlParser().ParseDocument(markup).GetElementById(part)?.InnerHtml ?? markup;
        }

        Fill(
            document.GetElementById((control.GetAttribute("data-part") ?? control.GetAttribute("data-into"))!)!,
            markup
        );
    }

    private void Fill(IElement target, string markup)
    {
        target.InnerHtml = markup;
        var notice = Notice;
        while (Main.QuerySelector("[data-lazy]") is { } lazy)
        {
            lazy.InnerHtml = Part(lazy.GetAttribute("data-lazy")!);
            lazy.RemoveAttribute("data-lazy");
        }

        Notice = notice;
    }

    private PageReply Ask(string address, params SentFile[] files)
    {
        var request = new PageRequest(WithFields(address, files.Select(file => ("upload", file.Id))), state, files);
        var reply = Session.Answer(request, new WorkMonitor(progress: null, CancellationToken.None));
        Notice = reply.Parsed.Refusal ?? reply.Parsed.Notice;
        Assert.DoesNotContain("This is a fault in StableMatching", Notice ?? "");
        return reply;
    }
}
