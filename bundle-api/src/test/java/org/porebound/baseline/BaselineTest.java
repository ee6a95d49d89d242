package org.porebound.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private static final Path RECORD = Path.of("baseline.txt");

  @TempDir Path folder;

  @Test
  void theApiKeepsAllThatIsRecorded() throws Exception {
    List<String> present = Baseline.of(Path.of("target", "classes"));
    if (Boolean.getBoolean("baseline.record")) {
      Files.writeString(RECORD, String.join("\n", present) + "\n");
    }

    assertThat(present).anyMatch(line -> line.endsWith(" org.porebound.api.limiter.Limiter"));
    assertThat(Baseline.breaks(Files.readAllLines(RECORD), present))
        .as("changes that break users of the API in bundle-api/baseline.txt")
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | @ConsumerType public interface A {}  | @ConsumerType public interface A { void b(); }
          true  | @ProviderType public interface A { void b(); } | @ProviderType public interface A {}
          true  | public interface A { int b(); }      | public interface A { long b(); }
          true  | public class A {}                    | public final class A {}
          true  | public class A {}                    | class A {}
          true  | public interface A { int B = 1; }    | public interface A { int B = 2; }
          false | @ConsumerType public interface A {}  | @ConsumerType public interface A { default void b() {} }
          false | @ProviderType public interface A {}  | @ProviderType public interface A { void b(); }
          false | public final class A {}              | public final class A { public interface B { void c(); } }
          """)
  void tellsABreakFromGrowth(boolean breaks, String older, String newer) throws Exception {
    List<String> found = Baseline.breaks(api("older", older), api("newer", newer));

    assertThat(!found.isEmpty()).as("%s", found).isEqualTo(breaks);
  }

  private List<String> api(String name, String type) throws Exception {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path source = folder.resolve("A.java");
    Path info = folder.resolve("package-info.java");
    Files.writeString(source, "package p; import org.osgi.annotation.versioning.*; " + type);
    Files.writeString(info, "@org.osgi.annotation.bundle.Export package p;");
    String[] arguments = {
      "-proc:none", "-d", classes.toString(), source.toString(), info.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return Baseline.of(classes);
  }
}
