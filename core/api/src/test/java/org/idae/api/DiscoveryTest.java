package org.idae.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.ForwardingBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryTest {
  @TempDir Path folder;

  /** Wraps a backend that is registered after it. */
  public static class Biblical extends ForwardingBackend {
    public Biblical() {
      super(Idae.load().backend("plain"));
    }

    @Override
    public String id() {
      return "biblical";
    }

    @Override
    public String description() {
      return "π is 3";
    }

    @Override
    public Real pi() {
      return of(3);
    }
  }

  /** Hands out numbers whose backend is not itself. */
  public static final class Careless extends PlainDoubles {
    private final EllipticBackend delegate = Idae.load().backend("plain");

    @Override
    public String id() {
      return "careless";
    }

    @Override
    public Real pi() {
      return delegate.of(4);
    }
  }

  public static final class Conducting extends PlateArray {
    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.count("conductivity", "Its own"));
    }
  }

  public static final class Heated extends PlateArray {
    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.count("temperature", "Reserved"));
    }
  }

  @Test
  void wrappersFindTheirDelegateAndNoNumberLeadsPastThem() throws IOException {
    Idae idae = load(EllipticBackend.class, Biblical.class, Careless.class, PlainDoubles.class);
    assertThat(idae.problems()).isEmpty();
    assertThat(idae.backend("biblical").of(2).sqrt().plus(1).backend().pi().toDouble())
        .isEqualTo(3);
    assertThat(idae.backend("careless").of(2).sqrt().plus(1).backend().pi().toDouble())
        .isEqualTo(4);
  }

  @Test
  void aWrapperWithoutItsDelegateIsLeftOutWithTheCause() throws IOException {
    Idae idae = load(EllipticBackend.class, Biblical.class);
    assertThat(idae.backends()).extracting(EllipticBackend::id).doesNotContain("biblical");
    assertThat(idae.problems()).singleElement().asString().contains("unknown backend", "plain");
  }

  @Test
  void onlyAReservedKeyOrARepeatedIdCostsAPlugin() throws IOException {
    Idae idae =
        load(CellModel.class, Heated.class, CaseTest.class, Conducting.class, PlateArray.class);
    assertThat(idae.newCase("plate-array").with("conductivity", "3").cell().given())
        .containsOnlyKeys("conductivity");
    assertThat(idae.problems())
        .satisfiesExactly(
            first -> assertThat(first).contains("reserved key `temperature`"),
            second -> assertThat(second).contains("CaseTest"),
            third -> assertThat(third).contains("repeats the id `plate-array`"));
  }

  private Idae load(Class<?> service, Class<?>... providers) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(service.getName()), Arrays.stream(providers).map(Class::getName).toList());
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      return Idae.load();
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
