package bco.mpi;

import java.nio.ByteBuffer;

/** Any MPI library, through {@code native/mpi_bridge.c}. */
final class Bridge implements Mpi {
  private final boolean servesTwoThreads = init();

  @Override
  public int rank() {
    return worldRank();
  }

  @Override
  public int size() {
    return worldSize();
  }

  @Override
  public String library() {
    return libraryVersion();
  }

  @Override
  public boolean servesTwoThreads() {
    return servesTwoThreads;
  }

  @Override
  public Request send(ByteBuffer buffer, int length, int receiver, int tag) {
    return new Handle(ssendInit(buffer, length, receiver, tag));
  }

  @Override
  public Request receive(ByteBuffer buffer, int sender, int tag) {
    return new Handle(recvInit(buffer, buffer.capacity(), sender, tag));
  }

  @Override
  public Request barrier() {
    return new Handle(ibarrier());
  }

  @Override
  public Request broadcast(ByteBuffer buffer, int length) {
    return new Handle(ibcast(buffer, length));
  }

  @Override
  public Request gather(ByteBuffer own, int length, ByteBuffer all, int[] counts, int[] offsets) {
    return new Handle(igatherv(own, length, all, counts, offsets));
  }

  @Override
  public void abort() {
    abortWorld();
  }

  @Override
  public void finish() {
    finalizeWorld();
  }

  private record Handle(long address) implements Request {
    @Override
    public void start() {
      startRequest(address);
    }

    @Override
    public boolean test() {
      return testRequest(address);
    }

    @Override
    public void free() {
      freeRequest(address);
    }
  }

  private static native boolean init();

  private static native int worldRank();

  private static native int worldSize();

  private static native String libraryVersion();

  private static native long ssendInit(ByteBuffer buffer, int length, int receiver, int tag);

  private static native long recvInit(ByteBuffer buffer, int length, int sender, int tag);

  private static native long ibarrier();

  private static native long ibcast(ByteBuffer buffer, int length);

  private static native long igatherv(
      ByteBuffer own, int length, ByteBuffer all, int[] counts, int[] offsets);

  private static native void startRequest(long handle);

  private static native boolean testRequest(long handle);

  private static native void freeRequest(long handle);

  private static native void abortWorld();

  private static native void finalizeWorld();
}
