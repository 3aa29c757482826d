package org.idae.internal.distribution;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ListAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Commands, flags, keys and columns may be added to those of the release; columns only at the end.
 */
class ReleasedCommandsTest {
  @Test
  void whatTheReleasePrintedIsStillPrinted(@TempDir Path scratch)
      throws IOException, InterruptedException {
    Map<String, Map<String, List<String>>> released = CommandRecord.read();
    Map<String, Map<String, List<String>>> current =
        CommandRecord.observe(
            System.getProperty("java.class.path"), List.copyOf(released.keySet()), scratch);
    assertSoftly(
        softly ->
            released.forEach(
                (command, facts) -> {
                  softly
                      .assertThat(facts)
                      .as("the record of idae %s", command)
                      .containsKey("status");
                  facts.forEach(
                      (kind, words) -> {
                        ListAssert<String> printed =
                            softly
                                .assertThat(current.get(command).getOrDefault(kind, List.of()))
                                .as("%s of idae %s", kind, command);
                        if (kind.startsWith("columns")) {
                          printed.startsWith(words.toArray(String[]::new));
                        } else {
                          printed.containsAll(words);
                        }
                      });
                }));
  }
}
