package bco.parallel.blackboard;

import static java.util.Objects.requireNonNull;

import bco.kernel.Incumbent;
import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import net.openhft.chronicle.bytes.BytesStore;
import net.openhft.chronicle.hash.Data;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.ChronicleMapBuilder;
import net.openhft.chronicle.map.ExternalMapQueryContext;
import net.openhft.chronicle.map.MapEntry;

/**
 * The best solution so far, kept in a Chronicle Map. Posts go to two entries in turn, so a process
 * that dies while writing one leaves the other whole. For one thread; posting and reading allocate
 * nothing.
 */
public final class Blackboard implements AutoCloseable {
  private static final int ENTRIES = 2;

  private final ChronicleMap<Integer, byte[]> map;
  private final BoardEntry entry;
  private final BytesStore<?, ?> entryBytes;
  private final Closeable lock;
  private Incumbent lastRead;
  private final int[] scratch;
  private int newest;
  private long cost;

  Blackboard(
      ChronicleMap<Integer, byte[]> map, Fingerprint instance, int solutionLength, Closeable lock) {
    this.map = map;
    this.lock = lock;
    entry = new BoardEntry(instance, solutionLength);
    entryBytes = BytesStore.wrap(entry.bytes());
    scratch = new int[solutionLength];
    wipe();
  }

  /** Opens an empty blackboard off the heap. The first in a JVM takes a second or more. */
  public static Blackboard inMemory(Fingerprint instance, int solutionLength) {
    return new Blackboard(builder(solutionLength).create(), instance, solutionLength, () -> {});
  }

  /**
   * Opens or creates a blackboard file, and locks it.
   *
   * @throws InputException if the file is in use, damaged, or for another instance; it is left as
   *     it is
   */
  public static Blackboard inFile(
      Path file, Instance instance, Fingerprint fingerprint, int solutionLength) {
    return new BlackboardFile(file, instance, fingerprint, solutionLength).open();
  }

  /** Returns the type of a file's file system, if that is known to be shared between machines. */
  public static Optional<String> networkFileSystemOf(Path file) {
    try {
      return Optional.of(Files.getFileStore(file).type())
          .filter(
              type ->
                  type.matches(
                      "nfs\\d?|lustre|gpfs|beegfs|ceph|cifs|smb\\d?|panfs|wekafs|fuse\\.(sshfs|glusterfs)"));
    } catch (IOException unknown) {
      return Optional.empty();
    }
  }

  static ChronicleMapBuilder<Integer, byte[]> builder(int solutionLength) {
    int entryBytes = BoardEntry.bytesFor(solutionLength);
    return ChronicleMapBuilder.of(Integer.class, byte[].class)
        .constantValueSizeBySample(new byte[entryBytes])
        .entries(ENTRIES)
        .actualSegments(1)
        .entriesPerSegment(ENTRIES)
        .checksumEntries(false)
        .skipCloseOnExitHook(true);
  }

  /** Returns the cost of the solution on the board, or {@link Incumbent#NONE}. */
  public long cost() {
    return cost;
  }

  public void post(long newCost, int[] solution) {
    entry.encode(newCost, solution);
    newest = (newest + 1) % ENTRIES;
    // A plain put would wrap the array anew each time.
    try (ExternalMapQueryContext<Integer, byte[], ?> query = map.queryContext(newest)) {
      query.updateLock().lock();
      Data<byte[]> value = query.wrapValueBytesAsData(entryBytes, 0, entry.bytes().length);
      MapEntry<Integer, byte[]> old = query.entry();
      if (old == null) {
        query.insert(requireNonNull(query.absentEntry()), value);
      } else {
        query.replaceValue(old, value);
      }
    }
    cost = newCost;
  }

  /** Returns the solution on the board, in an object that the next call reuses. */
  public Incumbent read() {
    if (cost < lastRead.cost()) {
      map.getUsing(newest, entry.bytes());
      entry.decodeSolution(scratch);
      lastRead.offer(cost, scratch);
    }
    return lastRead;
  }

  /** Empties the board for another run. */
  public void wipe() {
    lastRead = new Incumbent(scratch.length);
    for (int i = 0; i <= ENTRIES; i++) {
      post(Incumbent.NONE, lastRead.solution());
    }
    // Chronicle sets up a thread's buffers at its first use of each kind, which should not fall
    // into a search.
    map.getUsing(newest, entry.bytes());
  }

  @Override
  public void close() {
    try (lock) {
      map.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
