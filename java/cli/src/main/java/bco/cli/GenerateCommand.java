package bco.cli;

import bco.kernel.Rng;
import bco.kernel.problem.Generator;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Problem;
import bco.study.record.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bco generate PROBLEM}. */
@Command
final class GenerateCommand implements Action {
  private final Invocation invocation;
  private final Generator generator;
  private final DeclaredOptions declared;

  @Option(
      names = "--output",
      order = 100,
      paramLabel = "FILE",
      description = "Where to write the instance (default: standard output).")
  private @Nullable Path output;

  private GenerateCommand(Invocation invocation, Generator generator) {
    this.invocation = invocation;
    this.generator = generator;
    declared =
        new DeclaredOptions(
            Stream.concat(
                    generator.options().stream(),
                    Stream.of(new OptionHelp("seed", "S", "The seed (default 1).")))
                .toList());
  }

  static CommandLine create(Invocation invocation) {
    CommandLine parent = PluginOption.addTo(new CommandLine(new Generate()));
    for (Problem problem : invocation.problems().all()) {
      problem
          .generator()
          .ifPresent(
              generator -> {
                GenerateCommand command = new GenerateCommand(invocation, generator);
                CommandLine line = command.declared.addTo(command);
                line.getCommandSpec()
                    .usageMessage()
                    .description("Make an instance of " + problem.name() + ".");
                parent.addSubcommand(problem.name(), line);
              });
    }
    return parent;
  }

  @Override
  public int run() throws IOException {
    Options options = declared.given();
    Rng random = Rng.of(options.number("seed", 0, Long.MAX_VALUE, 1), 0);
    OutputFile.Content instance =
        out -> invocation.err().println(generator.generate(options, random, out));
    if (output == null) {
      instance.writeTo(invocation.out());
    } else {
      OutputFile file = new OutputFile(output);
      file.requireWritable();
      file.write(instance);
    }
    return 0;
  }

  @Command(name = "generate", description = "Make an instance with a known optimum.")
  private static final class Generate {}
}
