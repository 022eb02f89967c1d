package org.tonet.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A finished process.
 *
 * @param megabytes its peak resident memory, where the system tells
 */
record Child(String output, double seconds, Optional<Long> megabytes) {
  private static final long POLL_MILLIS = 10;

  /** Runs a command at the top of the project, and throws if it fails. */
  static Child run(List<String> command) {
    try {
      Path output = Files.createTempFile("tonet-benchmark", ".txt");
      try {
        return run(command, output);
      } finally {
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static Child run(List<String> command, Path output)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(Inputs.ROOT.toFile())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Optional<Long> peak = Optional.empty();
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      Optional<Long> now = Hardware.peakMegabytes(process);
      peak = now.isPresent() ? now : peak;
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException(command + " ended with status " + process.exitValue());
    }
    return new Child(Files.readString(output), seconds, peak);
  }

  /** Runs a class in a JVM like this one. */
  static Child runJava(Class<?> main, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return run(command);
  }

  String memory() {
    return megabytes.map(String::valueOf).orElse("unknown");
  }

  boolean staysWithin(long limitMegabytes) {
    return megabytes.filter(peak -> peak <= limitMegabytes).isPresent();
  }
}
