package org.idae.internal.models.numeric;

/** The mesh that was chosen for a cell, and the means to judge what it gives. */
interface Discretisation {
  /** The cell on that mesh. */
  MeshedCell cell();

  /** The estimated relative error of what {@link #cell} gives at these κ. */
  double error(Kappas kappas);

  /** The cell on the mesh that serves for the field. */
  MeshedCell forField();

  /** What the user can do about an error that is too large. */
  String mend();

  /** A sentence that names the method. */
  String description();
}
