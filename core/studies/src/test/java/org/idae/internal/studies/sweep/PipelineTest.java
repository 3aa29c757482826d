package org.idae.internal.studies.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.junit.jupiter.api.Test;

class PipelineTest {
  @Test
  void resultsComeInOrderAndFewAreHeld() {
    int total = 200_000;
    AtomicInteger issued = new AtomicInteger();
    AtomicInteger received = new AtomicInteger();
    new Pipeline(4)
        .<int[]>run(
            cases -> {
              int start = issued.getAndAdd(cases);
              int end = Math.min(total, start + cases);
              return start >= total
                  ? Optional.empty()
                  : Optional.of(() -> IntStream.range(start, end).toArray());
            },
            block -> {
              assertThat(block[0]).isEqualTo(received.getAndAdd(block.length));
              assertThat(issued.get() - received.get()).isLessThan(20_000);
            });
    assertThat(received).hasValue(total);
  }

  @Test
  void aWorkersFaultEndsEndlessWork() {
    Pipeline.Source<String> failing =
        cases ->
            Optional.of(
                () -> {
                  throw new InputException("no good");
                });
    assertThatThrownBy(() -> new Pipeline(2).run(failing, block -> {}))
        .isInstanceOf(InputException.class);
  }

  @Test
  void anInterruptEndsEndlessWork() {
    assertThatThrownBy(
            () ->
                new Pipeline(2)
                    .run(
                        cases -> Optional.of(() -> cases),
                        block -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
