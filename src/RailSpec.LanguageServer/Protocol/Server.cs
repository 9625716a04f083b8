using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using StreamJsonRpc;

namespace RailSpec.LanguageServer;

/// <summary>
/// Speaks the Language Server Protocol. A notification only notes the text, in the order of arrival. A request is answered from the
/// texts as they stood when it came.
/// </summary>
internal sealed class Server : IDisposable
{
    private const int RequestFailed = -32803;
    private const int FullText = 1;

    private static readonly string[] Triggers = [".", "\"", "'", "[", "{"];

    private readonly JsonRpc _rpc;
    private readonly Workspace _workspace;
    private readonly DiagnosticsPump _pump;
    private readonly TaskCompletionSource _exit = new();
    private OpenTexts _texts = OpenTexts.None;
    private bool _refreshesHints;
    private bool _isShutDown;

    private Server(Stream input, Stream output, Shipped shipped, IReadOnlyList<string> specPaths)
    {
        var formatter = new SystemTextJsonFormatter
        {
            JsonSerializerOptions = new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull },
        };
        _rpc = new(new HeaderDelimitedMessageHandler(output, input, formatter))
        {
            CancelLocallyInvokedMethodsWhenConnectionIsClosed = true,
        };
        _workspace = new(new(shipped), specPaths);
        _pump = new(
            _workspace,
            shipped,
            found => _rpc.NotifyWithParameterObjectAsync("textDocument/publishDiagnostics", found),
            RefreshHints
        );
        On("initialize", Initialize);
        On("shutdown", () =>
        {
            _isShutDown = true;
        });
        On("exit", () => _exit.TrySetResult());
        On("textDocument/didOpen", (DocumentParams asked) =>
            Note(_texts.With(asked.TextDocument, [new(asked.TextDocument.Text ?? "", null)]), asked, runs: true)
        );
        On("textDocument/didChange", (DocumentParams asked) =>
            Note(_texts.With(asked.TextDocument, asked.ContentChanges ?? []), asked, runs: false)
        );
        On("textDocument/didSave", (DocumentParams asked) => Note(_texts, asked, runs: true));
        On("textDocument/didClose", (DocumentParams asked) => Note(_texts.Without(asked.TextDocument), asked, runs: false));
        On("workspace/didChangeWatchedFiles", (JsonObject _) => _pump.Ask(_texts, null, runs: false));
        Answer("completion", (file, asked) => new Completion(file, file.Text.OffsetOf(asked.Position)).Items());
        Answer("hover", (file, asked) => Hovers.At(file, file.Text.OffsetOf(asked.Position)));
        Answer("definition", (file, asked) => Navigation.Definitions(file, file.Text.OffsetOf(asked.Position)));
        Answer("references", (file, asked) =>
            Navigation.References(file, file.Text.OffsetOf(asked.Position), asked.Context?.IncludeDeclaration ?? true)
        );
        Answer("prepareRename", (file, asked) => new Rename(file, file.Text.OffsetOf(asked.Position)).Prepare());
        Answer("rename", (file, asked) => new Rename(file, file.Text.OffsetOf(asked.Position)).To(asked.NewName ?? ""));
        Answer("documentSymbol", (file, _) => Outline.Of(file.Text));
        Answer("codeAction", (file, asked) => QuickFixes.In(file, asked.Range));
        Answer("inlayHint", (file, asked) =>
            _pump
                .HintsIn(file)
                .Where(hint => hint.Position.Line >= asked.Range.Start.Line && hint.Position.Line <= asked.Range.End.Line)
                .ToList()
        );
    }

    /// <summary>Serves until the editor says exit or goes away.</summary>
    /// <returns>Whether it was shut down first, as the protocol asks.</returns>
    public static bool Run(Stream input, Stream output, Shipped shipped, IReadOnlyList<string> specPaths)
    {
        using var server = new Server(input, output, shipped, specPaths);
        server._rpc.StartListening();
        Task.WaitAny(server._exit.Task, server._rpc.Completion);
        return server._isShutDown;
    }

    public void Dispose()
    {
        _pump.Dispose();
        _rpc.Dispose();
    }

    private object Initialize(JsonObject asked)
    {
        _refreshesHints = asked["capabilities"]?["workspace"]?["inlayHint"]?["refreshSupport"]?.GetValueKind() == JsonValueKind.True;
        return new
        {
            serverInfo = new { name = "railspec", version = typeof(Server).Assembly.GetName().Version?.ToString(3) },
            capabilities = new
            {
                textDocumentSync = new
                {
                    openClose = true,
                    change = FullText,
                    save = true,
                },
                completionProvider = new { triggerCharacters = Triggers },
                hoverProvider = true,
                definitionProvider = true,
                referencesProvider = true,
                renameProvider = new { prepareProvider = true },
                documentSymbolProvider = true,
                codeActionProvider = true,
                inlayHintProvider = true,
            },
        };
    }

    private void Note(OpenTexts texts, DocumentParams asked, bool runs)
    {
        _texts = texts;
        _pump.Ask(texts, OpenTexts.PathOf(asked.TextDocument.Uri), runs);
    }

    private Task RefreshHints() => _refreshesHints ? _rpc.InvokeAsync<object?>("workspace/inlayHint/refresh") : Task.CompletedTask;

    private void On(string method, Delegate handler) =>
        _rpc.AddLocalRpcMethod(
            handler.GetMethodInfo(),
            handler.Target,
            new(method) { UseSingleObjectParameterDeserialization = handler.Method.GetParameters().Length > 0 }
        );

    private void Answer(string request, Func<FileView, DocumentParams, object?> answer) =>
        On($"textDocument/{request}", async (DocumentParams asked, CancellationToken cancel) =>
        {
            var (texts, path) = (_texts, OpenTexts.PathOf(asked.TextDocument.Uri));
            try
            {
                return await _workspace.InTurn(
                    () => path is not null && _workspace.View(path, texts) is { } file ? answer(file, asked) : null,
                    cancel
                );
            }
            catch (RefusalException refusal)
            {
                throw new LocalRpcException(refusal.Message) { ErrorCode = RequestFailed };
            }
        });
}
