package bco.solver.input;

import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Problem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The options that a command or a plan offers: bco's own, with those of the problems it knows. */
public final class OfferedOptions {
  private OfferedOptions() {}

  /** Returns the options of some kinds, in the order of {@link RunOption}. */
  public static List<OptionHelp> of(Problems problems, RunOption.Kind... kinds) {
    List<OptionHelp> options = new ArrayList<>();
    for (RunOption option : RunOption.of(kinds)) {
      options.add(
          switch (option) {
            case PROBLEM -> listing(option, problems.all().stream().map(Problem::name).toList());
            case FORMAT -> listing(option, problems.formats());
            case ALGORITHM -> algorithms(problems);
            case STRATEGY, MIGRATION, LOYALTY, RECRUITMENT ->
                new OptionHelp(
                    option.help().name(),
                    option.help().label(),
                    option.help().description(),
                    problems.variants().namesFor(option));
            default -> option.help();
          });
      // Each problem's own come after the last of bco's that are about the same.
      for (Problem problem : problems.all()) {
        options.addAll(
            switch (option) {
              case ENCODING -> problem.readingOptions();
              case ALGORITHM -> problem.algorithmOptions();
              default -> List.of();
            });
      }
    }
    return distinct(options);
  }

  /** Returns the options that make up a run's settings, which are those of a plan's grid. */
  public static List<OptionHelp> ofSettings(Problems problems) {
    return of(
        problems,
        EnumSet.range(RunOption.Kind.READING, RunOption.Kind.COST).toArray(RunOption.Kind[]::new));
  }

  public static List<String> namesOf(List<OptionHelp> options) {
    return options.stream().map(OptionHelp::name).toList();
  }

  private static OptionHelp listing(RunOption option, List<String> choices) {
    return described(option, String.join(", ", choices), choices);
  }

  private static OptionHelp algorithms(Problems problems) {
    return described(
        RunOption.ALGORITHM,
        problems.all().stream()
            .map(problem -> problem.name() + ": " + String.join(", ", problem.algorithms()))
            .collect(Collectors.joining("; ", "", ".")),
        problems.all().stream()
            .flatMap(problem -> problem.algorithms().stream())
            .distinct()
            .toList());
  }

  private static OptionHelp described(RunOption option, String opening, List<String> choices) {
    OptionHelp plain = option.help();
    return new OptionHelp(
        plain.name(), plain.label(), opening + " " + plain.description(), choices);
  }

  /** Problems may share an option's name; their descriptions are then joined. */
  private static List<OptionHelp> distinct(List<OptionHelp> options) {
    Map<String, OptionHelp> byName = new LinkedHashMap<>();
    for (OptionHelp option : options) {
      byName.merge(
          option.name(),
          option,
          (first, next) ->
              new OptionHelp(
                  first.name(),
                  first.label(),
                  first.description() + " " + next.description(),
                  Stream.concat(first.choices().stream(), next.choices().stream())
                      .distinct()
                      .toList()));
    }
    return List.copyOf(byName.values());
  }
}
