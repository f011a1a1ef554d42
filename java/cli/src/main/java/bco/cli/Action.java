package bco.cli;

import java.io.IOException;

/** What a command does once its arguments are parsed. */
interface Action {
  /** Returns the exit status. */
  int run() throws IOException, InterruptedException;
}
