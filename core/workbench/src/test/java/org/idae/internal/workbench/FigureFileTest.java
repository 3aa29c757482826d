package org.idae.internal.workbench;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.internal.figures.Figure;
import org.idae.internal.workbench.sweep.Sweep;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"x.png", "x.svg", "x.pdf"})
  void aFullDiskIsSaidPlainly(String name, @TempDir Path folder) throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full));
    Idae idae = Idae.load();
    Case chip = idae.newCase("interdigitated").with("height", "10um");
    Sweep sweep =
        Sweep.ofRanges(
            chip,
            List.of("gap=1um:9um:20", "width=1um:9um:20"),
            Precision.choose(idae, null, null),
            OptionalDouble.empty());
    sweep.plotted().run(done -> {});
    Figure figure = sweep.figure(Optional.empty());
    Path link = Files.createSymbolicLink(folder.resolve(name), full);
    assertThatThrownBy(() -> FigureFile.write(figure, link, List.of()))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageMatching(".*" + name + " was not written: [^:.!]+");
  }
}
