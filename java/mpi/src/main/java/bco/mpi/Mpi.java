package bco.mpi;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The calls that bco makes of MPI, on the world of all ranks. None blocks but the last. Buffers
 * must be direct.
 */
interface Mpi {
  int ROOT = 0;

  /** An operation under way; or a persistent one, which can be started again and again. */
  interface Request {
    void start();

    boolean test();

    void free();
  }

  static ByteBuffer buffer(int capacity) {
    return ByteBuffer.allocateDirect(capacity).order(ByteOrder.nativeOrder());
  }

  int rank();

  int size();

  /** Returns what the library says of itself. */
  String library();

  /** Says whether two threads may call in turn. */
  boolean servesTwoThreads();

  /** Makes a persistent send, which completes only once the receiver has asked for it. */
  Request send(ByteBuffer buffer, int length, int receiver, int tag);

  /** Makes a persistent receive. */
  Request receive(ByteBuffer buffer, int sender, int tag);

  Request barrier();

  Request broadcast(ByteBuffer buffer, int length);

  /** Brings each rank's bytes to its offset in the root's buffer. */
  Request gather(ByteBuffer own, int length, ByteBuffer all, int[] counts, int[] offsets);

  void abort();

  void finish();
}
