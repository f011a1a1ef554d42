package bco.study;

import bco.solver.record.Folders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps two commands from handing out the same runs. The system releases it when its process dies.
 *
 * <p>One byte of the file is for the command. Another is for the MPI job that a local run starts,
 * which can outlive a killed command by a moment, and must be gone before the next one counts.
 */
public final class StudyLock implements AutoCloseable {
  private static final int COMMAND = 0;
  private static final int CHILD = 1;
  private static final long RETRY_MILLIS = 50;
  private static final int COMMAND_TRIES = 40;
  private static final int CHILD_TRIES = 400;

  /**
   * Closing any channel on a file drops all of a process's locks on it, so this JVM keeps count
   * too.
   */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private StudyLock(StudyFolder folder) throws IOException {
    file = folder.path().toRealPath().resolve("lock");
    if (!HELD_HERE.add(file)) {
      throw folder.busy();
    }
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      HELD_HERE.remove(file);
      throw e;
    }
  }

  /** Takes the lock for a command that runs or submits, and creates the study's folders. */
  public static StudyLock forCommand(StudyFolder folder) throws IOException, InterruptedException {
    Folders.create(folder.runs());
    StudyLock lock = new StudyLock(folder);
    if (!lock.acquire(COMMAND, COMMAND_TRIES, true) || !lock.acquire(CHILD, CHILD_TRIES, false)) {
      lock.close();
      throw folder.busy();
    }
    return lock;
  }

  public static StudyLock forChild(StudyFolder folder) throws IOException, InterruptedException {
    StudyLock lock = new StudyLock(folder);
    if (!lock.acquire(CHILD, COMMAND_TRIES, true)) {
      lock.close();
      throw folder.busy();
    }
    return lock;
  }

  /** Says whether a command is running or submitting the study now. */
  static boolean isHeld(StudyFolder folder) throws IOException {
    if (!Files.exists(folder.path().resolve("lock"))) {
      return false;
    }
    Path file = folder.path().toRealPath().resolve("lock");
    if (HELD_HERE.contains(file)) {
      return true;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      return channel.tryLock(COMMAND, 1, true) == null;
    } catch (IOException noLocksHere) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
    HELD_HERE.remove(file);
  }

  /**
   * Says whether the region could be had. Some cluster file systems have no locks, and there it
   * always can.
   */
  private boolean acquire(int region, int tries, boolean keep) throws InterruptedException {
    try {
      FileLock lock = channel.tryLock(region, 1, false);
      for (int left = tries; lock == null && left > 0; left--) {
        Thread.sleep(RETRY_MILLIS);
        lock = channel.tryLock(region, 1, false);
      }
      if (lock != null && !keep) {
        lock.release();
      }
      return lock != null;
    } catch (IOException noLocksHere) {
      return true;
    }
  }
}
