package org.idae.internal.models;

import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.model.CellModel;
import org.idae.testkit.ModelContract;
import org.junit.jupiter.api.Nested;

/** Every built-in model passes the contract that a plugin's model does. */
class ContractsTest {
  abstract static class Of extends ModelContract {
    private final String id;

    Of(String id) {
      this.id = id;
    }

    @Override
    protected CellModel model() {
      return Idae.load().model(id);
    }
  }

  @Nested
  class Exact extends Of {
    Exact() {
      super("interdigitated");
    }
  }

  @Nested
  class Approximate extends Of {
    Approximate() {
      super("interdigitated-approx");
    }
  }

  @Nested
  class Numeric extends Of {
    Numeric() {
      super("numeric");
    }
  }

  @Nested
  class NumericWithAllEffects extends Numeric {
    @Override
    protected Case example() {
      return super.example()
          .with("pairs", 3)
          .with("lead", "50 um")
          .with("thickness", "1 um")
          .with("rate-constant", "0.01 cm/s");
    }
  }

  @Nested
  class OpenDrop extends Of {
    OpenDrop() {
      super("open-drop");
    }
  }

  @Nested
  class ChannelFlow extends Of {
    ChannelFlow() {
      super("channel-flow");
    }

    @Override
    protected Case example() {
      return super.example().with("pairs", 5).with("flow-rate", "1 uL/min");
    }
  }

  @Nested
  class Plates extends Of {
    Plates() {
      super("parallel-plates");
    }
  }
}
