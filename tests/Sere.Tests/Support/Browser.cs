using System.Text.Json.Nodes;
using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;

namespace Sere.Tests;

/// <summary>One headless Chromium for a class of tests, started when it is first needed.</summary>
public sealed class Browser : IDisposable
{
    private ChromeDriver? _driver;
    private bool _isPhone;

    internal ChromeDriver Driver => _driver ??= Start();

    /// <summary>Opens a folder's report in a window of some width.</summary>
    internal ChromeDriver Open(string folder, int width = 1100)
    {
        Driver.ExecuteCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            new()
            {
                ["width"] = width,
                ["height"] = 1000,
                ["deviceScaleFactor"] = 1,
                ["mobile"] = false,
            }
        );
        _isPhone = width < 680;
        _ = (Requests(), Complaints());
        Driver.Navigate().GoToUrl(new Uri(Path.Combine(folder, "report.html")));
        return Driver;
    }

    /// <summary>What was asked for since the page was opened, other than data within it.</summary>
    internal string[] Requests() =>
        [
            .. Driver
                .Manage()
                .Logs.GetLog(LogType.Performance)
                .Select(entry => JsonNode.Parse(entry.Message)!["message"]!)
                .Where(message => (string?)message["method"] == "Network.requestWillBeSent")
                .Select(message => (string)message["params"]!["request"]!["url"]!)
                .Where(url => !url.StartsWith("data:", StringComparison.Ordinal)),
        ];

    /// <summary>What the console has said since the page was opened.</summary>
    internal string[] Complaints() => [.. Driver.Manage().Logs.GetLog(LogType.Browser).Select(entry => entry.Message)];

    internal string[] Evaluate(string script) =>
        [.. ((IEnumerable<object>)Driver.ExecuteScript(script)!).Select(item => $"{item}")];

    /// <summary>An attribute of everything that a selector finds.</summary>
    internal string[] All(string selector, string attribute) =>
        [.. Find(selector).Select(element => element.GetDomAttribute(attribute)!).Order(StringComparer.Ordinal)];

    internal IWebElement One(string selector) => Find(selector)[0];

    /// <summary>What a selector finds, other than in the figures for the other width.</summary>
    internal IReadOnlyList<IWebElement> Find(string selector) =>
        Driver.FindElements(By.CssSelector($"{selector}:not({(_isPhone ? ".wide" : ".narrow")} *)"));

    public void Dispose() => _driver?.Dispose();

    /// <summary>Both programs are named, so that Selenium never looks for them on the network.</summary>
    private static ChromeDriver Start()
    {
        (string? chromium, string? driver) = (Tools.Find("chromium"), Tools.Find("chromedriver"));
        Tools.Require(chromium is not null && driver is not null, "chromium and chromedriver on the path");
        ChromeOptions options = new() { BinaryLocation = chromium };
        options.AddArguments(
            "--headless=new",
            "--no-sandbox",
            "--disable-dev-shm-usage",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost"
        );
        options.SetLoggingPreference(LogType.Browser, LogLevel.All);
        options.SetLoggingPreference(LogType.Performance, LogLevel.All);
        var service = ChromeDriverService.CreateDefaultService(Path.GetDirectoryName(driver), Path.GetFileName(driver));
        service.SuppressInitialDiagnosticInformation = true;
        return new ChromeDriver(service, options);
    }
}
