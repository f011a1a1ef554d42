package bco.cli.console;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A line on the terminal that redraws itself. Anywhere else it shows nothing. */
public final class StatusLine implements AutoCloseable {
  private static final long REDRAW_MILLIS = 250;
  private static final String ERASE = "\r\u001b[K";

  private final PrintWriter err;
  private final Thread painter = new Thread(this::paint, "status-line");
  private @Nullable Supplier<String> text;
  private boolean drawn;

  public StatusLine(Console console) {
    err = console.err();
    painter.setDaemon(true);
    if (console.isTerminal()) {
      painter.start();
    }
  }

  public synchronized void show(Supplier<String> current) {
    text = current;
  }

  public synchronized void hide() {
    text = null;
    if (drawn) {
      err.print(ERASE);
      err.flush();
      drawn = false;
    }
  }

  @Override
  public void close() {
    painter.interrupt();
    hide();
  }

  private void paint() {
    try {
      while (true) {
        Thread.sleep(REDRAW_MILLIS);
        draw();
      }
    } catch (InterruptedException closed) {
      // The line is no longer wanted.
    }
  }

  private synchronized void draw() {
    if (text != null) {
      err.print(ERASE + text.get());
      err.flush();
      drawn = true;
    }
  }
}
