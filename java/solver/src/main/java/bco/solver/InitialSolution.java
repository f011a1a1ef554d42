package bco.solver;

import bco.kernel.Incumbent;
import java.nio.file.Path;

/** A solution that has passed the checker, and the file that it came from. */
public record InitialSolution(Path file, Incumbent solution) {}
