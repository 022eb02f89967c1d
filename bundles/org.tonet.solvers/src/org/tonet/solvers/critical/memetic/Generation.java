package org.tonet.solvers.critical.memetic;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Workers;

/** Runs searches side by side, each with its own random numbers and an equal part of an effort. */
final class Generation {
  private static final int UNTIMED_JOBS = 4;

  /** One search. */
  interface Job<T> {
    T run(int index, SplittableRandom random, Meter meter);
  }

  private Generation() {}

  /** About how much work all threads together can still do. */
  static double room(Effort effort) {
    return Math.min(
        (double) effort.remainingNanos() * effort.threads(), (double) effort.remainingWork());
  }

  /**
   * At least so many jobs. Against the clock, enough to keep every thread busy to the end. Without
   * it, the number must not depend on the threads.
   */
  static int size(Effort effort, int least) {
    return effort.isTimed()
        ? waves(effort, Math.max(2, least)) * effort.threads()
        : Math.max(UNTIMED_JOBS, least);
  }

  /** Shares the effort among the jobs, but gives none more than the longest work. */
  static <T> List<T> run(
      Effort effort, int jobs, long longest, SplittableRandom random, Job<T> job) {
    long nanos = effort.remainingNanos() / waves(effort, jobs);
    long work = Math.min(longest, effort.remainingWork() / jobs + 1);
    // Made before any job starts, so that none depends on the pace of the others.
    List<Effort> parts = Stream.generate(() -> effort.atMost(work)).limit(jobs).toList();
    List<SplittableRandom> randoms = Stream.generate(random::split).limit(jobs).toList();
    return Workers.map(
        effort.threads(),
        jobs,
        index -> {
          Meter meter = new Meter(parts.get(index).slice(nanos));
          T result = job.run(index, randoms.get(index), meter);
          meter.settle();
          return result;
        });
  }

  private static int waves(Effort effort, int jobs) {
    return (jobs - 1) / effort.threads() + 1;
  }
}
