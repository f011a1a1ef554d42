package bco.cli;

import bco.kernel.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/**
 * Rank 0's standard input, when another bco started the job. It may first carry the instance. Its
 * end asks the job to stop, which a signal to {@code mpirun} would not do gently. The end also
 * comes if that bco is killed, so no job outlives it.
 *
 * @param instanceBytes how many bytes of an instance come first, or −1 for none
 */
record Leash(int instanceBytes) {
  static final Leash WITHOUT_INSTANCE = new Leash(-1);

  private static final String PREFIX = "--leash=";

  /** Finds the mark, which is the last argument. */
  static Optional<Leash> in(List<String> args) {
    String last = args.isEmpty() ? "" : args.get(args.size() - 1);
    return last.matches(PREFIX + "(-1|1?\\d{1,9})")
        ? Optional.of(new Leash(Integer.parseInt(last.substring(PREFIX.length()))))
        : Optional.empty();
  }

  boolean carriesInstance() {
    return instanceBytes >= 0;
  }

  String argument() {
    return PREFIX + instanceBytes;
  }

  byte[] readInstance() throws IOException {
    byte[] content = System.in.readNBytes(instanceBytes);
    if (content.length < instanceBytes) {
      throw new IOException("the launcher passed on only part of it");
    }
    return content;
  }

  void cancelAtItsEnd(Cancellation cancellation) {
    Thread listener =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException broken) {
                // That is an end too.
              }
              cancellation.cancel();
            },
            "leash");
    listener.setDaemon(true);
    listener.start();
  }
}
