package org.proofgraph.lsp;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Lets through the messages that the protocol allows at each stage. Only the thread that reads them calls it. */
final class Lifecycle implements Endpoint {
    private enum Stage {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Map<String, JsonRpcMethod> methods;
    private Stage stage = Stage.NEW;
    private Optional<Endpoint> server = Optional.empty();
    private Runnable exit = () -> {};

    Lifecycle(Map<String, JsonRpcMethod> methods) {
        this.methods = methods;
    }

    /** The server comes late, because it needs the client, and the client's endpoint needs this one. */
    void start(Endpoint target, Runnable onExit) {
        server = Optional.of(target);
        exit = onExit;
    }

    boolean isShutDown() {
        return stage == Stage.SHUT_DOWN;
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        boolean begins = "initialize".equals(method);
        if (stage == Stage.NEW && !begins) {
            return refused(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize");
        } else if (stage == Stage.SHUT_DOWN || stage == Stage.RUNNING && begins) {
            return refused(ResponseErrorCode.InvalidRequest, "It is too late for " + method);
        } else if (!methods.containsKey(method) || methods.get(method).isNotification()) {
            return refused(ResponseErrorCode.MethodNotFound, "There is no request " + method);
        } else if (!fits(method, parameter)) {
            return refused(ResponseErrorCode.InvalidParams, method + " needs an object as its parameters");
        }
        stage = "shutdown".equals(method) ? Stage.SHUT_DOWN : Stage.RUNNING;
        return server.orElseThrow().request(method, parameter);
    }

    @Override
    public void notify(String method, Object parameter) {
        if ("exit".equals(method)) {
            exit.run();
        } else if (stage == Stage.RUNNING
                && methods.containsKey(method)
                && methods.get(method).isNotification()
                && fits(method, parameter)) {
            server.orElseThrow().notify(method, parameter);
        }
    }

    private boolean fits(String method, Object parameter) {
        return Stream.of(methods.get(method).getParameterTypes())
                .allMatch(type -> type instanceof Class<?> wanted && wanted.isInstance(parameter));
    }

    private static CompletableFuture<?> refused(ResponseErrorCode code, String reason) {
        return CompletableFuture.failedFuture(new RefusedRequestException(code, reason));
    }
}
