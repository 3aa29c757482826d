package org.idae.internal.figures;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;

/** The colours of a figure. Series take Okabe and Ito's colour-blind-safe palette. */
public enum Theme {
  /** Black on white, as in print. */
  LIGHT(0xFFFFFF, 0x1A1A1A, 0xE8E8E8, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9),
  /** Light on dark grey. */
  DARK(0x26282B, 0xE3E3E3, 0x3D4044, 0x56B4E9, 0xE69F00, 0x009E73, 0xCC79A7, 0xF0E442, 0xD55E00);

  /** How many series can be told apart by colour alone. */
  static final int COLOURS = 6;

  private final int background;
  private final int ink;
  private final int grid;

  @SuppressWarnings("ImmutableEnumChecker") // Stream.toList gives an unmodifiable list.
  private final List<Integer> palette;

  Theme(int background, int ink, int grid, int... palette) {
    this.background = background;
    this.ink = ink;
    this.grid = grid;
    this.palette = Arrays.stream(palette).boxed().toList();
  }

  /** The colour behind the figure. */
  public Color background() {
    return new Color(background);
  }

  /** The colour of the series with the given index. */
  public Color series(int index) {
    return new Color(palette.get(index % COLOURS));
  }

  Color ink() {
    return new Color(ink);
  }

  Color grid() {
    return new Color(grid);
  }
}
