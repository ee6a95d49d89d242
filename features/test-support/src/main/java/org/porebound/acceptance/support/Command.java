package org.porebound.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A program to run as a process. Arguments may be any objects, such as paths and numbers. */
public final class Command {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final ProcessBuilder builder;

  private Command(Stream<Object> words) {
    builder = new ProcessBuilder(words.map(String::valueOf).toArray(String[]::new));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
  }

  /** Returns the built {@code porebound} with these arguments. */
  public static Command porebound(Object... arguments) {
    return of(Product.home().resolve("bin/porebound"), arguments);
  }

  /** Returns any program with these arguments. */
  public static Command of(Object program, Object... arguments) {
    return new Command(Stream.concat(Stream.of(program), Arrays.stream(arguments)));
  }

  /** Adds arguments. */
  public Command and(Object... arguments) {
    Arrays.stream(arguments).map(String::valueOf).forEach(builder.command()::add);
    return this;
  }

  /** Sets the working folder. */
  public Command in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  /** Sets an environment variable. */
  public Command with(String variable, Object value) {
    builder.environment().put(variable, String.valueOf(value));
    return this;
  }

  /** Runs it to its end. */
  public Result run() {
    try (Running running = start()) {
      return running.await();
    }
  }

  /** Starts it. The process of {@code porebound} becomes the JVM, so signals reach that. */
  public Running start() {
    try {
      Path out = Files.createTempFile("porebound-test", ".out");
      Path err = Files.createTempFile("porebound-test", ".err");
      builder.redirectOutput(out.toFile()).redirectError(err.toFile());
      return new Running(builder.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** How a process ended, and what it printed. */
  public record Result(int status, String out, String err) {}

  /** A process under way. Closing it kills it. */
  public record Running(Process process, Path outFile, Path errFile) implements AutoCloseable {
    /** Returns its standard output so far. */
    public String out() {
      return read(outFile);
    }

    /** Returns its standard error so far. */
    public String err() {
      return read(errFile);
    }

    /** Waits for a condition, and fails if the process ends without it. */
    public void awaitUntil(BooleanSupplier condition) {
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      while (!condition.getAsBoolean()) {
        if ((endsWithin(Duration.ofMillis(20)) || System.nanoTime() > deadline)
            && !condition.getAsBoolean()) {
          throw new AssertionError("waited in vain for a process that said:\n" + out() + err());
        }
      }
    }

    /** Waits for its end. */
    public Result await() {
      awaitUntil(() -> !process.isAlive());
      return new Result(process.exitValue(), out(), err());
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      endsWithin(PATIENCE);
      try {
        Files.deleteIfExists(outFile);
        Files.deleteIfExists(errFile);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private boolean endsWithin(Duration time) {
      try {
        return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new AssertionError(e);
      }
    }

    private static String read(Path file) {
      try {
        return new String(Files.readAllBytes(file), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
