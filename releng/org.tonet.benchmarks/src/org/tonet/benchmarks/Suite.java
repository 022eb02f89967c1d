package org.tonet.benchmarks;

/** A set of cases that prints its tables and states its targets. */
interface Suite {
  void run(Options options, Report report);
}
