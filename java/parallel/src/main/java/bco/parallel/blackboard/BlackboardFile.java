package bco.parallel.blackboard;

import bco.kernel.Incumbent;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.InvalidSolutionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import net.openhft.chronicle.algo.hashing.LongHashFunction;
import net.openhft.chronicle.map.ChronicleMap;

/**
 * Opens a persisted blackboard without ever putting it at risk. Chronicle's recovery, which clears
 * the locks of a killed process, writes to the file; so it runs on a copy. What the copy holds is
 * checked and posted to a new map, which then takes the file's name in one step.
 */
final class BlackboardFile {
  private static final int HEADER_TEXT_AT = 12;
  private static final int LONGEST_HEADER = 1 << 14;

  private final Path file;
  private final Instance instance;
  private final Fingerprint fingerprint;
  private final int solutionLength;

  BlackboardFile(Path file, Instance instance, Fingerprint fingerprint, int solutionLength) {
    this.file = file;
    this.instance = instance;
    this.solutionLength = solutionLength;
    this.fingerprint = fingerprint;
  }

  Blackboard open() {
    try {
      Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      boolean hasContent =
          Files.exists(real) && (!Files.isRegularFile(real) || Files.size(real) > 0);
      if (hasContent) {
        requireWholeHeader(real);
      }
      FileChannel lock =
          FileChannel.open(
              real.resolveSibling(real.getFileName() + ".lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
      try {
        acquire(lock);
        return replace(real, lock);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException("open the blackboard", file, e);
    }
  }

  private void acquire(FileChannel lock) throws IOException {
    try {
      if (lock.tryLock() != null) {
        return;
      }
    } catch (OverlappingFileLockException heldByThisProcess) {
      // Reported below, like a lock that another process holds.
    }
    throw refusal("is in use by another run");
  }

  private Blackboard replace(Path real, FileChannel lock) throws IOException {
    Path scratch = real.resolveSibling("." + real.getFileName() + ".opening");
    try {
      Incumbent stored = new Incumbent(solutionLength);
      if (Files.exists(real) && Files.size(real) > 0) {
        Files.copy(real, scratch, StandardCopyOption.REPLACE_EXISTING);
        recover(scratch).forEach(entry -> offer(entry, stored));
      }
      Files.deleteIfExists(scratch);
      Blackboard board =
          new Blackboard(
              Blackboard.builder(solutionLength).createPersistedTo(scratch.toFile()),
              fingerprint,
              solutionLength,
              lock);
      board.post(stored.cost(), stored.solution());
      Files.move(scratch, real, StandardCopyOption.ATOMIC_MOVE);
      return board;
    } finally {
      Files.deleteIfExists(scratch);
    }
  }

  /**
   * Chronicle would take any file for a damaged map, and wait for or trust whatever it begins with.
   */
  private void requireWholeHeader(Path real) throws IOException {
    if (!Files.isRegularFile(real)) {
      throw refusal("is not a regular file");
    }
    byte[] start;
    try (InputStream in = Files.newInputStream(real)) {
      start = in.readNBytes(LONGEST_HEADER);
    }
    if (!new String(start, StandardCharsets.ISO_8859_1)
        .startsWith("!net.openhft.chronicle.map.", HEADER_TEXT_AT)) {
      throw refusal("is not a blackboard");
    }
    ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    int length = header.getInt(Long.BYTES);
    if (length < 0
        || length > start.length - HEADER_TEXT_AT
        || header.getLong(0)
            != LongHashFunction.xx_r39().hashBytes(start, Long.BYTES, length + Integer.BYTES)) {
      throw refusal("is damaged");
    }
  }

  private List<BoardEntry> recover(Path copy) {
    List<BoardEntry> entries = new ArrayList<>();
    try (ChronicleMap<Integer, byte[]> map =
        Blackboard.builder(solutionLength)
            .recoverPersistedTo(copy.toFile(), false, corruption -> {})) {
      map.forEach((key, bytes) -> entries.add(new BoardEntry(bytes.clone())));
    } catch (IOException | RuntimeException | AssertionError | InternalError unreadable) {
      entries.clear();
    }
    entries.removeIf(entry -> !entry.isWhole());
    if (entries.isEmpty()) {
      throw refusal("is damaged");
    }
    return entries;
  }

  private void offer(BoardEntry entry, Incumbent stored) {
    if (entry.version() > BoardEntry.VERSION) {
      throw refusal("has format " + entry.version() + ", which needs a newer bco");
    }
    if (!entry.instance().equals(fingerprint)) {
      throw refusal("belongs to another instance");
    }
    if (entry.cost() == Incumbent.NONE) {
      return;
    }
    int[] solution = new int[entry.solutionLength()];
    entry.decodeSolution(solution);
    try {
      long checked = instance.check(solution);
      // A real value may have drifted in the search that posted it.
      if (!instance.objective().real() && checked != entry.cost()) {
        throw refusal("holds a solution that does not have its stated value");
      }
      stored.offer(checked, solution);
    } catch (InvalidSolutionException e) {
      throw refusal("holds an invalid solution (" + e.getMessage() + ")");
    }
  }

  private InputException refusal(String cause) {
    return new InputException("--blackboard " + file + " " + cause + "; it was left as it is");
  }
}
