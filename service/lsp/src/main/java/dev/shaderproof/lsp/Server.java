package dev.shaderproof.lsp;

import dev.shaderproof.api.ShaderService;
import dev.shaderproof.engine.Engine;
import dev.shaderproof.engine.config.EngineConfig;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** One editor's session: its handshake, its files' comings and goings, and its end. */
public final class Server implements LanguageServer, WorkspaceService {
  private final String release;
  private final Workspace workspace;
  private final Publisher publisher;
  private final Requests requests;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean shutDown;
  private volatile boolean watchesFiles;
  private volatile @Nullable LanguageClient client;

  private Server(String release, Path directory, ShaderService checker, ExecutorService threads) {
    this.release = release;
    this.workspace = new Workspace(directory);
    this.publisher = new Publisher(workspace, checker, threads);
    this.requests = new Requests(workspace, publisher, threads);
  }

  /**
   * Serves until the editor says {@code exit} or closes its end.
   *
   * @param directory the folder of files that the editor gives no path
   * @return whether the editor had asked to shut down first
   */
  public static boolean serve(InputStream in, OutputStream out, Path directory, String release)
      throws InterruptedException {
    ExecutorService threads = Executors.newCachedThreadPool(Server::daemon);
    try (Engine engine = new Engine(EngineConfig.defaults().withDiscoverDrivers(false))) {
      Server server = new Server(release, directory.toAbsolutePath(), engine, threads);
      Launcher<LanguageClient> launcher =
          new LSPLauncher.Builder<LanguageClient>()
              .setLocalService(server)
              .setRemoteInterface(LanguageClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(threads)
              .setExceptionHandler(Server::describe)
              .create();
      LanguageClient client = launcher.getRemoteProxy();
      server.client = client;
      threads.execute(() -> server.publisher.run(client));
      Future<Void> listening = launcher.startListening();
      threads.execute(() -> server.endAfter(listening));
      return server.ended.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      threads.shutdownNow();
    }
  }

  /** LSP4J's default methods throw for the requests that this server does not offer. */
  private static ResponseError describe(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnsupportedOperationException && isFromLsp4j(cause)) {
        return new ResponseError(
            ResponseErrorCode.MethodNotFound, "shaderproof does not offer this", null);
      }
    }
    return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
  }

  private static boolean isFromLsp4j(Throwable failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    return frames.length > 0
        && frames[0].getClassName().startsWith(LanguageServer.class.getPackageName());
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "lsp");
    thread.setDaemon(true);
    return thread;
  }

  private void endAfter(Future<Void> listening) {
    try {
      listening.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      ended.completeExceptionally(e.getCause());
    }
    exit();
  }

  @Override
  @SuppressWarnings("deprecation") // Some editors still send only the root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    List<WorkspaceFolder> folders =
        Objects.requireNonNullElse(params.getWorkspaceFolders(), List.of());
    workspace.setFolders(
        Stream.concat(
                folders.stream().map(WorkspaceFolder::getUri),
                Stream.ofNullable(params.getRootUri()))
            .toList());
    Optional<ClientCapabilities> offered = Optional.ofNullable(params.getCapabilities());
    watchesFiles =
        offered
            .map(ClientCapabilities::getWorkspace)
            .map(it -> it.getDidChangeWatchedFiles())
            .map(it -> it.getDynamicRegistration())
            .orElse(false);
    requests.setMarkdown(
        offered
            .map(ClientCapabilities::getTextDocument)
            .map(it -> it.getHover())
            .map(it -> it.getContentFormat())
            .map(formats -> formats.contains(MarkupKind.MARKDOWN))
            .orElse(false));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("shaderproof", release)));
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setPositionEncoding("utf-16");
    capabilities.setTextDocumentSync(sync);
    capabilities.setHoverProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".", "#")));
    capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setRenameProvider(new RenameOptions(true));
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    return capabilities;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // If the editor declines, a save still tells us.
  public void initialized(InitializedParams params) {
    if (watchesFiles && client != null) {
      // An include may have any name.
      var everything =
          new DidChangeWatchedFilesRegistrationOptions(
              List.of(new FileSystemWatcher(Either.forLeft("**/*"))));
      client.registerCapability(
          new RegistrationParams(
              List.of(new Registration("files", "workspace/didChangeWatchedFiles", everything))));
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    List<String> names =
        params.getChanges().stream().map(event -> workspace.nameOf(event.getUri())).toList();
    if (names.stream().anyMatch(name -> publisher.depends(name) || Workspace.mayBeShader(name))) {
      workspace.forgetReaders();
      publisher.allChanged();
    }
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // All settings are in the project file, so that the editor and CI agree.
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    // Each file's project is found from the file.
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    // No progress is shown.
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to give.
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }
}
