namespace RailSpec.Reports.Formats;

/// <summary>The Chrome, Edge or Chromium on this machine, which prints a page to PDF.</summary>
public sealed class Browser(string path)
{
    public const string Setting = "RAILSPEC_BROWSER";

    private static readonly string[] Quiet =
    [
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-extensions",
        // On macOS a new profile would ask for the user's keychain.
        "--use-mock-keychain",
        // On Windows a browser that an administrator starts would hand its work to another process and exit.
        "--do-not-de-elevate",
    ];

    /// <summary>The one in the setting, or else the first on PATH or in a usual place. Null when there is none.</summary>
    public static Browser? Find() =>
        BrowserPlaces.Candidates(Environment.GetEnvironmentVariable).FirstOrDefault(File.Exists) is { } found ? new(found) : null;

    /// <exception cref="IOException">There is no browser, or it could not print.</exception>
    public static byte[] Print(string html)
    {
        if (Find() is { } browser)
        {
            return browser.ToPdf(html);
        }

        throw new IOException(
            Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } chosen
                ? $"{Setting} is '{chosen}', and there is no such program."
                : $"A PDF needs Chrome, Edge or Chromium, and none was found. Install one, or set {Setting} to its path, or use --format html and print the page."
        );
    }

    /// <summary>Opens a page in a profile of its own, with more arguments that may name files in the working folder.</summary>
    /// <exception cref="IOException">The browser could not be started, or did not finish.</exception>
    public T Open<T>(string html, Func<string, string[]> arguments, Func<string, string, T> collect) =>
        InFolder(TemporaryFolder, folder => collect(folder, Run(html, folder, arguments(folder), () => false).Output));

    private static DirectoryInfo TemporaryFolder() => Directory.CreateTempSubdirectory("railspec");

    // A snap has a temporary folder of its own, and sees only what is not hidden in the home folder.
    private static DirectoryInfo FolderInHome()
    {
        var folder = Path.Combine(Home(), $"railspec-print-{Path.GetRandomFileName()}");
        return OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(folder)
            : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }

    private static string Home() => Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    private static T InFolder<T>(Func<DirectoryInfo> make, Func<string, T> use) =>
        Unfinished.Using(make, folder => use(folder.FullName), folder => folder.Delete(recursive: true));

    private static bool IsWholePdf(string file)
    {
        try
        {
            using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            var end = new byte[Math.Min(stream.Length, 32)];
            stream.Seek(-end.Length, SeekOrigin.End);
            stream.ReadExactly(end);
            return end.AsSpan().TrimEnd("\r\n "u8).EndsWith("%%EOF"u8);
        }
        catch (IOException)
        {
            // It is not there yet, or the browser still holds it.
            return false;
        }
    }

    private byte[] ToPdf(string html)
    {
        var (pdf, complaint) = InFolder(TemporaryFolder, folder => PrintIn(folder, html));
        if (pdf is null && Home().Length > 0)
        {
            try
            {
                pdf = InFolder(FolderInHome, folder => PrintIn(folder, html)).Pdf;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // The browser's words from the first try say more than a home folder that cannot be written.
            }
        }

        return pdf ?? throw new IOException($"{path} made no PDF.{complaint}\nUse --format html and print the page.");
    }

    private (byte[]? Pdf, string Complaint) PrintIn(string folder, string html)
    {
        var file = Path.Combine(folder, "page.pdf");
        var run = Run(html, folder, ["--no-pdf-header-footer", $"--print-to-pdf={file}"], () => File.Exists(file) && IsWholePdf(file));
        return (IsWholePdf(file) ? File.ReadAllBytes(file) : null, run.Complaint);
    }

    private BrowserRun Run(string html, string folder, string[] arguments, Func<bool> isDone)
    {
        var page = Path.Combine(folder, "page.html");
        File.WriteAllText(page, html);

        // Chromium will not start as root with its sandbox on.
        string[] sandbox = Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? ["--no-sandbox"] : [];
        var profile = $"--user-data-dir={Path.Combine(folder, "profile")}";
        return BrowserRun.Of(path, [.. Quiet, .. sandbox, profile, .. arguments, new Uri(page).AbsoluteUri], isDone);
    }
}
