package org.idae.internal.workbench;

import com.google.inject.AbstractModule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.idae.api.Idae;
import org.idae.internal.io.cases.Cases;
import org.idae.internal.workbench.analysis.Analyses;
import org.idae.internal.workbench.calibrate.CalibrateAnalysis;
import org.idae.internal.workbench.capacitance.CapacitanceAnalysis;
import org.idae.internal.workbench.current.CurrentAnalysis;
import org.idae.internal.workbench.design.DesignAnalysis;
import org.idae.internal.workbench.elliptic.EllipticAnalysis;
import org.idae.internal.workbench.field.DensityAnalysis;
import org.idae.internal.workbench.field.FieldAnalysis;
import org.idae.internal.workbench.fit.FitAnalysis;
import org.idae.internal.workbench.impedance.ImpedanceAnalysis;
import org.idae.internal.workbench.mask.MaskAnalysis;
import org.idae.internal.workbench.paper.PaperAnalysis;
import org.idae.internal.workbench.read.ReadAnalysis;
import org.idae.internal.workbench.step.TransientAnalysis;
import org.idae.internal.workbench.sweep.SweepAnalysis;
import org.idae.internal.workbench.voltammogram.VoltammogramAnalysis;

/**
 * Binds the analyses, and the installed models and backends. Every service is found through its
 * constructor.
 */
public final class WorkbenchModule extends AbstractModule {
  private final Idae idae;

  /** Loads the plugins of the installation and of the folders that the user named. */
  public WorkbenchModule(List<Path> pluginFolders) {
    List<Path> folders = new ArrayList<>();
    String home = System.getProperty("idae.home");
    if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
      folders.add(Path.of(home, "plugins").toAbsolutePath().normalize());
    }
    pluginFolders.stream()
        .filter(folder -> folders.stream().noneMatch(folder.toAbsolutePath().normalize()::equals))
        .forEachOrdered(folders::add);
    idae = Idae.load(folders);
  }

  /** The version of the program. */
  public static String version() {
    return Objects.requireNonNullElse(
        WorkbenchModule.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  @Override
  protected void configure() {
    binder().requireAtInjectOnConstructors();
    bind(Idae.class).toInstance(idae);
    bind(Cases.class).toInstance(new Cases(idae));
    Analyses.bind(binder(), "current", () -> CurrentAnalysis.class);
    Analyses.bind(binder(), "voltammogram", () -> VoltammogramAnalysis.class);
    Analyses.bind(binder(), "transient", () -> TransientAnalysis.class);
    Analyses.bind(binder(), "impedance", () -> ImpedanceAnalysis.class);
    Analyses.bind(binder(), "field", () -> FieldAnalysis.class);
    Analyses.bind(binder(), "density", () -> DensityAnalysis.class);
    Analyses.bind(binder(), "capacitance", () -> CapacitanceAnalysis.class);
    Analyses.bind(binder(), "sweep", () -> SweepAnalysis.class);
    Analyses.bind(binder(), "design", () -> DesignAnalysis.class);
    Analyses.bind(binder(), "mask", () -> MaskAnalysis.class);
    Analyses.bind(binder(), "read", () -> ReadAnalysis.class);
    Analyses.bind(binder(), "fit", () -> FitAnalysis.class);
    Analyses.bind(binder(), "calibrate", () -> CalibrateAnalysis.class);
    Analyses.bind(binder(), "elliptic", () -> EllipticAnalysis.class);
    Analyses.bind(binder(), "paper", () -> PaperAnalysis.class);
  }
}
