package org.porebound.acceptance.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.porebound.api.cases.RunRecord.Status.COMPLETED;
import static org.porebound.api.cases.RunRecord.Status.FAILED;
import static org.porebound.api.cases.RunRecord.Status.INTERRUPTED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.porebound.acceptance.support.Command;
import org.porebound.acceptance.support.Product;
import org.porebound.api.cases.CaseReader;
import org.porebound.api.cases.CaseRunner;
import org.porebound.api.cases.RunMonitor;
import org.porebound.api.cases.RunRequest;
import org.porebound.api.cases.SweepRunner;
import org.porebound.api.cases.SweepRunner.Member;

/** Sweeps of the examples, with the real reader, simulator and writers. */
class SweepTest {
  private static final String LIMITERS = "scheme.limiters=[],[\"vertex\"],[\"flux\",\"vertex\"]";

  @TempDir Path folder;

  @Test
  void oneCommandShowsThatOnlyBothLimitersKeepTheBounds() throws IOException {
    Command.Result result =
        Command.porebound("sweep", Examples.file("homogeneous"), "--vary", LIMITERS)
            .in(folder)
            .run();

    assertThat(result.status()).as(result.err()).isZero();
    Path sweep = folder.resolve("out/homogeneous-sweep");
    assertThat(sweep.resolve("sweep.csv")).content().hasLineCount(4);
    assertThat(sweep.resolve("sweep.html"))
        .content()
        .containsPattern("(\"framesOutOfBounds\":[1-9].*){2}\"framesOutOfBounds\":0,");
  }

  @Test
  void aMemberRunsByItselfInAnotherPlace() throws IOException {
    List<Member> members =
        sweep("lens", "0.2 day", "rock.porosity=0.3,1.5", RunRequest.into(folder.resolve("sweep")));
    assertThat(members).extracting(Member::status).containsExactly(COMPLETED, FAILED);
    Path moved = Files.move(members.get(0).folder(), folder.resolve("moved"));

    Product.service(CaseRunner.class)
        .run(
            Product.service(CaseReader.class).read(moved.resolve("case.toml"), List.of()),
            RunRequest.into(folder.resolve("alone")));

    assertThat(moved.resolve("case.toml")).content().contains("\"input/lens.msh\"");
    assertThat(folder.resolve("alone/history.csv"))
        .hasSameBinaryContentAs(moved.resolve("history.csv"));
  }

  @Test
  void aResumedSweepEndsAsAnUnbrokenOneDoes() throws IOException {
    String vary = "nonwetting.compressibility=0,5e-7,1e-6";
    Path broken = folder.resolve("broken");
    RunMonitor stopInSecondMember =
        new RunMonitor() {
          @Override
          public boolean isCancelled() {
            return Files.exists(broken.resolve("nonwetting.compressibility=5e-7/case.toml"));
          }
        };
    RunRequest request = RunRequest.into(broken).withThreads(1);
    assertThat(sweep("homogeneous", "3 day", vary, request.withMonitor(stopInSecondMember)))
        .extracting(Member::status)
        .containsExactly(COMPLETED, INTERRUPTED, INTERRUPTED);

    List<Member> resumed = sweep("homogeneous", "3 day", vary, request.withResume(true));
    List<Member> whole = sweep("homogeneous", "3 day", vary, RunRequest.into(folder.resolve("a")));

    assertThat(resumed).extracting(Member::status).containsOnly(COMPLETED);
    for (int i = 0; i < resumed.size(); i++) {
      assertThat(resumed.get(i).folder().resolve("history.csv"))
          .hasSameBinaryContentAs(whole.get(i).folder().resolve("history.csv"));
    }
    // The geometry, the permeability, and four frames of each member.
    assertThat(mapsIn(broken)).hasSize(2 + 3 * 4).isEqualTo(mapsIn(folder.resolve("a")));
  }

  private static List<String> mapsIn(Path sweep) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(sweep.resolve("sweep.html")));
    lines.removeIf(line -> !line.startsWith("<script type=\"text/plain\""));
    return lines;
  }

  private static List<Member> sweep(String name, String end, String variation, RunRequest request)
      throws IOException {
    return Product.service(SweepRunner.class)
        .run(
            Examples.file(name),
            List.of("time.end=" + end),
            List.of(variation),
            request,
            member -> {});
  }
}
