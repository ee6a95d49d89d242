package org.porebound.report.sweep;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.porebound.api.cases.RunRecord;
import org.porebound.api.cases.SweepRunner;
import org.porebound.report.page.RunView;

/** A member that has ended, or that never began. */
record Outcome(
    Combination combination,
    Path folder,
    RunRecord.Status status,
    Optional<String> failure,
    RunView view)
    implements SweepRunner.Member {

  static Outcome withoutResults(
      Combination combination, Path folder, RunRecord.Status status, String why) {
    return new Outcome(
        combination, folder, status, Optional.of(why), RunView.withoutResults(status, why));
  }

  @Override
  public Map<String, String> values() {
    return combination.values();
  }
}
