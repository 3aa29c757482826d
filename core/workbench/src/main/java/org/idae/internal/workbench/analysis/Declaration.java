package org.idae.internal.workbench.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.idae.api.Case;

/** What a frontend must know of an analysis before it runs. Each setter returns this. */
public final class Declaration {
  /** What analyses have in common, and a frontend provides for. */
  public enum Trait {
    /** It takes a case. */
    CASE,
    /** It takes a backend and digits. */
    PRECISION,
    /** Its result can be saved in any format. */
    TABLE,
    /** It draws. */
    FIGURE,
    /** The case's limiting current belongs above its view. */
    HEADLINE,
    /** Its figure has a {@linkplain Answer#withCurve curve} that can be kept for comparison. */
    CURVE,
    /** It {@linkplain Answer#proposing proposes} a case. */
    PROPOSAL,
    /**
     * It makes a {@link Product}, which its own option {@code output} names in place of a table.
     */
    PRODUCT
  }

  /**
   * A view of the window.
   *
   * @param title the text of its tab
   * @param rank tabs stand in the order of their ranks
   */
  public record Tab(String title, int rank) {}

  private final String summary;
  private final Set<Trait> traits =
      EnumSet.of(Trait.CASE, Trait.PRECISION, Trait.TABLE, Trait.FIGURE, Trait.HEADLINE);
  private final Set<KeyGroup> used = EnumSet.allOf(KeyGroup.class);
  private final Map<String, Function<Case, List<String>>> offers = new HashMap<>();
  private List<Goal> goals = List.of(Goal.values());
  private final List<Option> options = new ArrayList<>();
  private String description = "";
  private List<String> examples = List.of();
  private Optional<Option> operand = Optional.empty();
  private Optional<Tab> tab = Optional.empty();
  private Function<Settings, Set<String>> found = settings -> Set.of();

  /** An analysis that takes a case and a precision, and gives a table and a figure. */
  public Declaration(String summary) {
    this.summary = summary;
  }

  /** With what its help says below the summary. */
  public Declaration describedAs(String text) {
    description = text;
    return this;
  }

  /** With command lines for its help. */
  public Declaration withExamples(String... lines) {
    examples = List.of(lines);
    return this;
  }

  /** With more options, in the order in which to show them. */
  public Declaration withOptions(Option... more) {
    return withOptions(List.of(more));
  }

  /** With more options, in the order in which to show them. */
  public Declaration withOptions(List<Option> more) {
    options.addAll(more);
    return this;
  }

  /** With a required value that stands on the command line without a flag. */
  public Declaration withOperand(Option value) {
    operand = Optional.of(value);
    return this;
  }

  /** With a view in the window. */
  public Declaration withTab(String title, int rank) {
    tab = Optional.of(new Tab(title, rank));
    return this;
  }

  /** With the goals under which its view stands; otherwise it stands under all. */
  public Declaration serving(Goal... served) {
    goals = List.of(served);
    return this;
  }

  /** With the keys that change nothing in its answer, whose fields its view leaves out. */
  public Declaration ignoring(KeyGroup... unused) {
    List.of(unused).forEach(used::remove);
    return this;
  }

  /** With the values that the window lists for a text option, given a blank case. */
  public Declaration offering(Option option, Function<Case, List<String>> values) {
    offers.put(option.key(), values);
    return this;
  }

  /** With the keys of a case whose values it finds itself, given its settings. */
  public Declaration finding(Function<Settings, Set<String>> keys) {
    found = keys;
    return this;
  }

  /** With a further trait. */
  public Declaration with(Trait trait) {
    traits.add(trait);
    return this;
  }

  /** Without some of the usual traits. */
  public Declaration without(Trait... lacking) {
    List.of(lacking).forEach(traits::remove);
    return this;
  }

  /** One line for the list of commands. */
  public String summary() {
    return summary;
  }

  /** The rest of its help; may be empty. */
  public String description() {
    return description;
  }

  /** The command lines of its help. */
  public List<String> examples() {
    return examples;
  }

  /** Its own options. */
  public List<Option> options() {
    return List.copyOf(options);
  }

  /** The value that needs no flag. */
  public Optional<Option> operand() {
    return operand;
  }

  /** Its view. */
  public Optional<Tab> tab() {
    return tab;
  }

  /** The goals under which its view stands. */
  public List<Goal> goals() {
    return goals;
  }

  /** Whether a group of keys can change its answer. */
  public boolean uses(KeyGroup group) {
    return has(Trait.CASE) && used.contains(group);
  }

  /** The values to list for some of its options, by their keys. */
  public Map<String, Function<Case, List<String>>> offers() {
    return Map.copyOf(offers);
  }

  /** The keys of a case that it does not read. */
  public Set<String> foundKeys(Settings settings) {
    return found.apply(settings);
  }

  /** Whether it has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
