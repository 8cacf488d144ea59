using System.Collections.Concurrent;
using PuppeteerSharp;

namespace WaveCluster.Node.Tests.Pages;

/// <summary>A test that needs Chromium. It skips where that is absent, except in CI.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    /// <summary>A further program that the test runs.</summary>
    public string? AlsoNeeds { get; set; }

    public override string? Skip
    {
        get
        {
            string?[] programs = ["chromium", AlsoNeeds];
            var absent = programs.OfType<string>().FirstOrDefault(program => Chromium.FindOnPath(program) is null);
            return absent is null || Environment.GetEnvironmentVariable("CI") == "true" ? null : $"Needs {absent} on the PATH.";
        }

        set => throw new NotSupportedException("Whether a browser test is skipped depends on the machine alone.");
    }
}

/// <summary>One headless browser for a class of tests, started by the first that needs it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IBrowser? browser;

    /// <summary>Null where the program is absent.</summary>
    public static string? FindOnPath(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null) await browser.DisposeAsync();
    }

    /// <summary>A new tab as wide as a phone.</summary>
    internal async Task<Tab> OpenAsync(Uri url)
    {
        // Chromium's sandbox does not start as root, which is how containers run tests.
        browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = FindOnPath("chromium") ?? throw new FileNotFoundException("Chromium is not on the PATH."),
            Args = ["--no-sandbox", "--disable-gpu"],
            DefaultViewport = new ViewPortOptions { Width = 375, Height = 700 },
            Timeout = (int)Eventually.Patience.TotalMilliseconds,
        });
        var tab = new Tab(await browser.NewPageAsync());
        await tab.Page.GoToAsync(url.AbsoluteUri);
        return tab;
    }
}

/// <summary>A page with everything that it has asked for and complained of.</summary>
internal sealed class Tab : IAsyncDisposable
{
    public Tab(IPage page)
    {
        Page = page;
        page.DefaultTimeout = (int)Eventually.Patience.TotalMilliseconds;
        page.Request += (_, asked) => Requests.Enqueue(asked.Request.Url);
        page.PageError += (_, error) => Errors.Enqueue(error.Message);
        page.Console += (_, said) =>
        {
            if (said.Message.Type is ConsoleType.Error or ConsoleType.Warning) Errors.Enqueue(said.Message.Text);
        };
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Errors { get; } = new();

    public ConcurrentQueue<string> Requests { get; } = new();

    public Task<T> AskAsync<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    /// <summary>Waits until the visible text holds some words, and gives all of it.</summary>
    public Task<string> SeeAsync(string words) => Eventually.GetAsync(
        $"the page says '{words}'",
        () => AskAsync<string>("document.body.innerText"),
        text => text.Contains(words, StringComparison.Ordinal));

    public Task<bool> FitsAsync() => AskAsync<bool>("document.documentElement.scrollWidth <= window.innerWidth");

    public ValueTask DisposeAsync() => Page.DisposeAsync();
}
