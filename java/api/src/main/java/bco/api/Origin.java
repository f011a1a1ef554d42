package bco.api;

import bco.kernel.problem.Input;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.kernel.problem.Source;
import bco.parallel.transport.ProcessGroup;
import bco.solver.input.LoadedInstance;
import bco.solver.input.Problems;
import bco.solver.input.Variants;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Where a search gets its instance from. */
@FunctionalInterface
interface Origin {
  LoadedInstance load(Options options, ProcessGroup everyone, Consumer<String> warnings);

  static Origin file(Path file, Problems problems) {
    return (options, everyone, warnings) ->
        LoadedInstance.read(
            problems,
            file.toString(),
            everyone.fromRoot(() -> Source.bytesOf(file)),
            options,
            warnings);
  }

  static Origin ready(Instance instance) {
    return (options, everyone, warnings) -> {
      Problem problem = new Ready(instance, options.unread().getOrDefault("algorithm", "bco"));
      String name = instance.getClass().getName();
      return new LoadedInstance(
          name,
          problem,
          problem.name(),
          Map.of(),
          instance,
          instance.fingerprint().orElseGet(() -> FieldHash.of(instance)),
          Optional.empty(),
          Variants.BUILT_IN);
    };
  }

  /** The problem of an instance that came from no file. It has whichever algorithm is asked for. */
  record Ready(Instance instance, String algorithm) implements Problem {
    @Override
    public String name() {
      return "custom";
    }

    @Override
    public Instance read(Input input) {
      return instance;
    }

    @Override
    public List<String> algorithms() {
      return List.of(algorithm);
    }
  }
}
