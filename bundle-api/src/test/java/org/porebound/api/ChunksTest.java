package org.porebound.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunksTest {
  private final RunContext context = RunContext.serial(warning -> {});

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 511, 512, 513, 5000})
  void holdEveryIndexOnceAndInOrder(int length) {
    Chunks chunks = context.chunks(length);

    List<int[]> parts = chunks.map((from, to) -> IntStream.range(from, to).toArray());

    assertThat(parts).hasSize(chunks.count()).noneMatch(part -> part.length == 0);
    assertThat(parts.stream().flatMapToInt(IntStream::of).toArray())
        .isEqualTo(IntStream.range(0, length).toArray());
    for (int chunk = 0; chunk < parts.size(); chunk++) {
      assertThat(IntStream.of(parts.get(chunk)).map(chunks::chunkOf)).containsOnly(chunk);
    }
  }

  @Test
  void refuseANegativeLength() {
    assertThatIllegalArgumentException().isThrownBy(() -> context.chunks(-1));
  }
}
