package org.idae.internal.workbench.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Format;
import org.idae.internal.studies.sweep.Grid;

/** Where the cases of a sweep come from. */
interface CaseSource {
  /** The columns that come before the results. */
  List<InputColumn> inputs();

  /** The number of cases. */
  long size();

  /** Shows a survey enough cases for it to learn which results there are. */
  void offerTo(ResultCensus survey);

  /** Refuses copied text that is too long for a format. */
  default void checkCells(Format format) {}

  /** Starts a pass over the cases. */
  Pass open();

  /** The grid, if the cases are its points and can be solved in bulk. */
  default Optional<Grid> bulkGrid() {
    return Optional.empty();
  }

  /** Whether each bad case is something that a user typed, and so deserves its own message. */
  boolean listsEveryFault();

  /**
   * An empty plot for these cases.
   *
   * @throws InputException if they cannot be plotted
   */
  Sketch sketch();

  /** A column of a parameter's values, or with no parameter of a user's own text. */
  record InputColumn(Column column, Optional<Parameter> parameter) {
    static InputColumn of(Parameter parameter) {
      String key = parameter.key();
      return new InputColumn(Column.of(key, key, parameter.dimension()), Optional.of(parameter));
    }
  }

  /** Hands out the cases in order. */
  interface Pass extends AutoCloseable {
    /** Up to so many further cases, for any one thread to go through. */
    Block next(int cases);

    @Override
    default void close() {}
  }

  /**
   * Consecutive cases.
   *
   * @param size how many; zero at the end
   * @param entries gives them one by one; an entry holds only until the next is asked for
   */
  record Block(int size, Supplier<Entry> entries) {}

  /** One case, which may prove to be bad. */
  interface Entry {
    /**
     * The case.
     *
     * @throws InputException if a value is not allowed
     */
    Case input();

    /** The user's own text in one of the {@link CaseSource#inputs}. */
    String text(int column);

    /** Where it stands, for a message. */
    String place();

    /** What a user should know about how it was read. */
    default List<String> warnings() {
      return List.of();
    }
  }
}
