package org.porebound.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.porebound.api.simulation.SimulationException;
import org.porebound.api.simulation.SimulationException.Reason;

class CommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Runnable onService = () -> {};

  @ParameterizedTest
  @CsvSource({"--version,porebound 1.2.3", "--help,the solver gave up", "run --help,--resume"})
  void helpGoesToStandardOutput(String line, String expected) {
    assertThat(execute(line)).isZero();
    assertThat(out.toString()).contains(expected);
    assertThat(err.toString()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--debug,Missing required subcommand",
    "chek a.toml,Did you mean: porebound check",
    "run,CASE.toml",
    "run a.toml --threads many,--threads",
    "run a.toml --plugins absent,absent is none",
    "sweep a.toml,--vary",
    "sweep a.toml --vary b=1 --threads 0,expected at least 1",
    "verify --levels 0,expected 1 to 10"
  })
  void misuseGivesStatus2(String line, String expected) {
    assertThat(execute(line)).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).startsWith("error: ").contains(expected);
  }

  @ParameterizedTest
  @CsvSource({"SOLVER_GAVE_UP,3", "PLUGIN_FAILED,1", "SERVICE_LOST,1", "CANCELLED,1"})
  void onlyTheSolverGivesStatus3(Reason reason, int status) {
    onService =
        () -> {
          throw new SimulationException(reason, "at day 3", null);
        };

    assertThat(execute("verify")).isEqualTo(status);
    assertThat(err.toString().lines()).containsExactly("error: at day 3");
  }

  @Test
  void runningOutOfMemoryNamesTheSettingToRaise() {
    onService =
        () -> {
          throw new OutOfMemoryError();
        };

    assertThat(execute("run a.toml")).isEqualTo(1);
    assertThat(err.toString()).hasLineCount(1).contains("POREBOUND_JAVA_OPTS=-Xmx");
  }

  private int execute(String line) {
    return Commands.execute(
        new EmptyHost(), new PrintWriter(out), new PrintWriter(err), List.of(line.split(" ")));
  }

  private final class EmptyHost implements Host {
    @Override
    public String version() {
      return "1.2.3";
    }

    @Override
    public void addPlugins(Path folder) {}

    @Override
    public <T> T service(Class<T> type) {
      onService.run();
      throw new AssertionError("asked for " + type);
    }

    @Override
    public List<String> problems() {
      return List.of();
    }

    @Override
    public BooleanSupplier stopRequests() {
      return () -> false;
    }

    @Override
    public boolean isTerminal() {
      return false;
    }
  }
}
