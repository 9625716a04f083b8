using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace RailSpec.Workbench;

/// <summary>Serves the pages of a shelf to this machine alone. A request only reads: the address holds all the state.</summary>
internal sealed class WorkbenchServer : IDisposable
{
    // The address of a job holds all its conditions.
    private const int LongestAddress = 256 * 1024;

    private const int LargePage = 100 * 1024;

    private readonly WebApplication _host;
    private readonly BoundedWork _work;
    private TaskCompletionSource<Shelf> _shelf = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <param name="port">With 0, any that is free.</param>
    /// <param name="mostTime">For one request.</param>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public WorkbenchServer(int port, TimeSpan mostTime)
    {
        _work = new(mostTime);

        // An empty builder reads no settings file and no environment, so nothing can make it listen elsewhere.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestLineSize = LongestAddress;
                kestrel.Limits.MaxRequestBodySize = 0;
                kestrel.Limits.RequestHeadersTimeout = TimeSpan.FromSeconds(10);
            });
        _host = builder.Build();
        _host.Run(Answer);
        try
        {
            _host.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            Dispose();
            var cause =
                error.InnerException is AddressInUseException
                    ? "is in use, perhaps by another workbench"
                    : $"cannot be used ({error.Message})";
            throw new IOException($"Port {port} {cause}. Name another with --port, or --port 0 for any free one.", error);
        }

        Home = new(_host.Urls.Single());
    }

    public Uri Home { get; }

    /// <summary>Requests wait for the first shelf, and see each later one from then on.</summary>
    public void Show(Shelf shelf)
    {
        if (!_shelf.TrySetResult(shelf))
        {
            var next = new TaskCompletionSource<Shelf>();
            next.SetResult(shelf);
            _shelf = next;
        }
    }

    public void Dispose()
    {
        ((IDisposable)_host).Dispose();
        _work.Dispose();
    }

    private async Task Answer(HttpContext context)
    {
        var (request, response) = (context.Request, context.Response);
        var reply = Admission.Refusal(context) ?? Assets.Find(request.Path) ?? await Worked(request, context.RequestAborted);
        Admission.Protect(response.Headers);
        (response.StatusCode, response.ContentType, response.ContentLength) = (reply.Status, reply.Type, reply.Body.Length);
        if (reply.FileName is { } name)
        {
            response.Headers.ContentDisposition = $"attachment; filename*=UTF-8''{Uri.EscapeDataString(name)}";
        }

        if (!HttpMethods.IsHead(request.Method))
        {
            await response.Body.WriteAsync(reply.Body, context.RequestAborted);
        }

        // A sheet leaves most of a generation of garbage. Now nothing of it is alive and nobody waits, unlike midway through the next.
        if (reply.Body.Length > LargePage)
        {
            await response.CompleteAsync();
            GC.Collect(0);
        }
    }

    private async Task<Reply> Worked(HttpRequest request, CancellationToken aborted)
    {
        var address = Address.Parse(request.Path.ToUriComponent() + request.QueryString);
        var shelf = await _shelf.Task.WaitAsync(aborted);
        return address.Kind == "version"
            ? Reply.Text(StatusCodes.Status200OK, shelf.Version)
            : await _work.Run(() => Router.Answer(shelf, address), aborted) ?? Router.TookTooLong(shelf, address);
    }

    // The host's own would take Ctrl+C for itself.
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
