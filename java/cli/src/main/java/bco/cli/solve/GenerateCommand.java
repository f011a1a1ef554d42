package bco.cli.solve;

import bco.cli.command.Command;
import bco.cli.command.CommandGroup;
import bco.cli.command.ExitStatus;
import bco.cli.command.Invocation;
import bco.kernel.Rng;
import bco.kernel.problem.Generator;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.solver.input.OfferedOptions;
import bco.solver.input.Problems;
import bco.solver.input.RunOption;
import bco.solver.record.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code bco generate}, with a command below it for each problem that has a generator. */
public final class GenerateCommand extends CommandGroup {
  @Override
  public String name() {
    return "generate";
  }

  @Override
  public String description() {
    return "Make an instance, by default with a known optimum.";
  }

  @Override
  public List<OptionHelp> options(Problems problems) {
    return OfferedOptions.of(problems, RunOption.Kind.PLUGIN);
  }

  @Override
  public List<Command> subcommands(Problems problems) {
    return problems.all().stream()
        .flatMap(
            problem ->
                problem.generator().stream()
                    .<Command>map(generator -> new OfProblem(problem.name(), generator)))
        .toList();
  }

  private record OfProblem(String name, Generator generator) implements Command {
    @Override
    public String description() {
      return "Make an instance of " + name + ".";
    }

    @Override
    public List<OptionHelp> options(Problems problems) {
      return Stream.concat(
              generator.options().stream(),
              Stream.of(
                  new OptionHelp("seed", "S", "The seed (default 1)."),
                  RunOption.PLUGIN.help(),
                  new OptionHelp(
                      "output", "FILE", "Where to write the instance (default: standard output).")))
          .toList();
    }

    @Override
    public int run(Invocation invocation) throws IOException {
      Options options = invocation.arguments().options();
      Optional<OutputFile> file = options.text("output").map(Path::of).map(OutputFile::new);
      Rng random = Rng.of(options.number("seed", 0, Long.MAX_VALUE, 1), 0);
      OutputFile.Content instance =
          out -> invocation.err().println(generator.generate(options, random, out));
      if (file.isPresent()) {
        file.get().requireWritable();
        file.get().write(instance);
      } else {
        instance.writeTo(invocation.out());
      }
      return ExitStatus.DONE;
    }
  }
}
