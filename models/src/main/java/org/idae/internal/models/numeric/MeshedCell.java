package org.idae.internal.models.numeric;

import java.util.List;

/** A whole cell on one mesh, ready to be solved for any kinetics. It is immutable. */
final class MeshedCell {
  private final Layout layout;

  /** The strip between two bands and then, in a finite array, the ends at A and at B. */
  private final List<ReducedStrip> strips;

  /** Only if it is made for a field can its {@link #span} give the values at the nodes. */
  MeshedCell(Layout layout, Scheme scheme, boolean forField) {
    this.layout = layout;
    strips = strips(layout, scheme).stream().map(s -> new ReducedStrip(s, forField)).toList();
  }

  /** How many nodes a scheme would take. */
  static long nodes(Layout layout, Scheme scheme) {
    return strips(layout, scheme).stream().mapToLong(Strip::size).sum();
  }

  private static List<Strip> strips(Layout layout, Scheme scheme) {
    Strip between = Strip.between(layout, scheme);
    return layout.isFinite()
        ? List.of(
            between,
            Strip.end(layout, scheme, ConductanceGraph.A),
            Strip.end(layout, scheme, ConductanceGraph.B))
        : List.of(between);
  }

  /** The mesh from a band A to a band B. */
  Strip between() {
    return strips.get(0).strip();
  }

  /** The mesh from a comb's outer band to the bulk. */
  Strip end(int comb) {
    return strips.get(1 + comb).strip();
  }

  Conductances conductances(Kappas kappas) {
    return Conductances.of(span(kappas).network(), layout);
  }

  /** The unit cell of an endless array, or all 2N + 1 strips of a finite one. */
  Span span(Kappas kappas) {
    Span fromAToB = strips.get(0).at(kappas);
    if (!layout.isFinite()) {
      return fromAToB;
    }
    Span firstPair = strips.get(1).at(kappas).mirrored().then(fromAToB);
    Span furtherPair = fromAToB.mirrored().then(fromAToB);
    return firstPair.then(furtherPair, layout.pairs() - 1).then(strips.get(2).at(kappas));
  }
}
