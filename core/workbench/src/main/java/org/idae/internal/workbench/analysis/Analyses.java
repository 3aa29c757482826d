package org.idae.internal.workbench.analysis;

import com.google.inject.Binder;
import com.google.inject.Binding;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;

/** The analyses that are bound. Only one that is asked for is loaded, to keep the start short. */
public final class Analyses {
  private final Injector injector;
  private final Map<String, Maker> byId = new LinkedHashMap<>();

  /** Names the class of an analysis. Guice would load and inspect one that was bound outright. */
  public interface Maker {
    /** The class, whose constructor Guice calls. */
    Class<? extends Analysis> type();
  }

  @Inject
  Analyses(Injector injector) {
    this.injector = injector;
    for (Binding<Maker> binding : injector.findBindingsByType(TypeLiteral.get(Maker.class))) {
      if (binding.getKey().getAnnotation() instanceof Named id) {
        byId.put(id.value(), binding.getProvider().get());
      }
    }
  }

  /** Binds an analysis under the name of its command. */
  public static void bind(Binder binder, String id, Maker maker) {
    binder.bind(Maker.class).annotatedWith(Names.named(id)).toInstance(maker);
  }

  /** The names of the commands, in the order of their bindings. */
  public List<String> ids() {
    return List.copyOf(byId.keySet());
  }

  /**
   * The analysis of a command.
   *
   * @throws InputException if there is none
   */
  public Analysis named(String id) {
    Maker maker = byId.get(id);
    if (maker == null) {
      throw new InputException(
          "unknown command " + Spelling.quote(id) + "; " + Spelling.mend(id, byId.keySet()));
    }
    return injector.getInstance(maker.type());
  }
}
