package bco.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import bco.cli.console.Signals;
import bco.kernel.Cancellation;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** An MPI job that this process has started, and stops through a {@link ControlPipe}. */
public final class RankProcesses {
  private static final int SECONDS_TO_STOP = 8;

  private final Process launcher;
  private final LauncherMessages messages;
  private final Thread relay;
  private final Thread stopper;

  public RankProcesses(ProcessBuilder command, LauncherMessages messages, Signals signals)
      throws IOException {
    Cancellation cancellation = signals.watch();
    launcher = command.start();
    this.messages = messages;
    relay = daemon(() -> messages.relay(launcher.errorReader(UTF_8)));
    stopper = daemon(() -> stopWhenAsked(cancellation));
  }

  public BufferedReader output() {
    return launcher.inputReader(UTF_8);
  }

  /** Returns the launcher's exit status. */
  public int awaitEnd() throws InterruptedException {
    int status = launcher.waitFor();
    stopper.interrupt();
    relay.join(TimeUnit.SECONDS.toMillis(1));
    return status;
  }

  public LauncherMessages messages() {
    return messages;
  }

  private void stopWhenAsked(Cancellation cancellation) throws IOException, InterruptedException {
    while (!cancellation.isRequested()) {
      Thread.sleep(20);
    }
    launcher.getOutputStream().close();
    if (!launcher.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
      launcher.toHandle().destroy();
    }
  }

  private interface Chore {
    void run() throws IOException, InterruptedException;
  }

  private static Thread daemon(Chore chore) {
    Thread thread =
        new Thread(
            () -> {
              try {
                chore.run();
              } catch (IOException | InterruptedException jobIsOver) {
                // Its exit status tells the rest.
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
