package org.tonet.language.ide.server;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.tonet.language.edit.EditRefusedException;

/** Handles a client's messages in order on one thread, so that nothing else needs a lock. */
final class Session {
  enum State {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  interface Request<T> {
    @Nullable T answer() throws EditRefusedException;
  }

  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(daemons("tonet-lsp"));
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private final Consumer<Throwable> faults;
  private State state = State.NEW;

  Session(Consumer<Throwable> faults) {
    this.faults = faults;
  }

  static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  <T> CompletableFuture<T> request(Request<T> request) {
    return request(State.RUNNING, State.RUNNING, request);
  }

  /** Answers a request that only one state allows, and which leads to another. */
  <T> CompletableFuture<T> request(State from, State to, Request<T> request) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    worker.execute(
        () -> {
          if (state != from) {
            answer.completeExceptionally(outOfTurn());
          } else if (!answer.isCancelled()) {
            state = to;
            answer(request, answer);
          }
        });
    return answer;
  }

  /** Acts on a notification, unless it comes before the start or after the end. */
  void notice(Runnable action) {
    worker.execute(guarded(action));
  }

  ScheduledFuture<?> later(Duration delay, Runnable action) {
    return worker.schedule(guarded(action), delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Ends the session once all earlier messages are handled. */
  void exit() {
    worker.execute(() -> exitStatus.complete(state == State.SHUT_DOWN ? 0 : 1));
  }

  int awaitExit() {
    return exitStatus.join();
  }

  private <T> void answer(Request<T> request, CompletableFuture<T> answer) {
    try {
      answer.complete(request.answer());
    } catch (EditRefusedException e) {
      answer.completeExceptionally(
          error(ResponseErrorCode.RequestFailed, String.valueOf(e.getMessage())));
    } catch (RuntimeException | VirtualMachineError fault) {
      faults.accept(fault);
      answer.completeExceptionally(
          error(ResponseErrorCode.InternalError, "Tonet could not answer: " + fault));
    }
  }

  private Runnable guarded(Runnable action) {
    return () -> {
      try {
        if (state == State.RUNNING) {
          action.run();
        }
      } catch (RuntimeException | VirtualMachineError fault) {
        faults.accept(fault);
      }
    };
  }

  private ResponseErrorException outOfTurn() {
    return switch (state) {
      case NEW -> error(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.");
      case RUNNING -> error(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
      case SHUT_DOWN -> error(ResponseErrorCode.InvalidRequest, "The server has shut down.");
    };
  }

  private static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
