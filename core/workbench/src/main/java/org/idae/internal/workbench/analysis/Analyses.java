package org.idae.internal.workbench.analysis;

import com.google.inject.Binder;
import com.google.inject.Binding;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;

/** The analyses that are bound. Only one that is asked for is made, to keep the start short. */
public final class Analyses {
  private final Map<String, Provider<Analysis>> byId = new LinkedHashMap<>();

  @Inject
  Analyses(Injector injector) {
    for (Binding<Analysis> binding : injector.findBindingsByType(TypeLiteral.get(Analysis.class))) {
      if (binding.getKey().getAnnotation() instanceof Named id) {
        byId.put(id.value(), binding.getProvider());
      }
    }
  }

  /** Binds an analysis under the name of its command. */
  public static void bind(Binder binder, String id, Class<? extends Analysis> type) {
    binder.bind(Analysis.class).annotatedWith(Names.named(id)).to(type);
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
    Provider<Analysis> provider = byId.get(id);
    if (provider == null) {
      throw new InputException(
          "unknown command " + Spelling.quote(id) + "; " + Spelling.mend(id, byId.keySet()));
    }
    return provider.get();
  }
}
