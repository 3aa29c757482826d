package org.example;

import org.idae.api.Case;
import org.idae.api.Idae;

/** Prints a limiting current in amperes. Run it with {@code mvn -q compile exec:java}. */
public final class FirstCurrent {
  private FirstCurrent() {}

  public static void main(String[] args) {
    Idae idae = Idae.load();
    Case chip = idae.newCase("interdigitated").with("width", "5 um").with("gap", "5 um");
    chip = chip.with("height", "10 um").with("length", "2 mm").with("pairs", 65);
    chip = chip.with("conc-red", "1 mM").with("diffusion", "6.5e-6 cm2/s");
    System.out.println(idae.predict(chip).limitingCurrent().toDouble());
  }
}
