package org.tonet.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs independent jobs side by side, and returns their results in the jobs' order. */
public final class Workers {
  // Not the common pool: its size follows the machine, and jobs here may run for minutes.
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(job, "tonet-solver");
            thread.setDaemon(true);
            return thread;
          });

  private Workers() {}

  /** Runs jobs {@code 0 .. count - 1} on at most so many threads, the caller's among them. */
  public static <T> List<T> map(int threads, int count, IntFunction<T> job) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              results.set(i, job.apply(i));
            }
          } finally {
            // After a failure, no further job starts.
            next.set(count);
          }
        };
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      helpers.add(CompletableFuture.runAsync(drain, POOL));
    }
    drain.run();
    helpers.forEach(Workers::join);
    return IntStream.range(0, count).mapToObj(i -> Objects.requireNonNull(results.get(i))).toList();
  }

  private static void join(CompletableFuture<Void> helper) {
    try {
      helper.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
