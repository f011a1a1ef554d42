package bco.cli;

import bco.kernel.colony.Clock;
import bco.kernel.problem.Durations;
import bco.kernel.problem.Fingerprint;
import bco.parallel.measure.Host;
import bco.parallel.measure.Timings;

/**
 * Sets up the slowest parts of the JDK that a run needs, on a second core, while the main thread
 * opens the jars and reads the instance.
 */
final class Preloading implements Runnable {
  static void start() {
    Thread thread = new Thread(new Preloading(), "preloading");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  @SuppressWarnings("ReturnValueIgnored") // Each call is made for the classes that it sets up.
  public void run() {
    Fingerprint.of("", new long[1]);
    Clock.system().cpuNanos();
    new Timings();
    Host.current();
    String.format("%,d %.1f %s", 1000L, 0.5, Durations.show(1));
  }
}
