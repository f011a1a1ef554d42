package bco.mpi;

import java.nio.ByteBuffer;
import mpi.MPI;
import mpi.MPIException;
import mpi.Prequest;

/**
 * Open MPI's official Java bindings. Only persistent requests on direct buffers allocate nothing
 * there.
 */
final class OpenMpiBindings implements Mpi {
  private final int threadLevel = call(() -> MPI.InitThread(new String[0], MPI.THREAD_SERIALIZED));

  @Override
  public int rank() {
    return call(MPI.COMM_WORLD::getRank);
  }

  @Override
  public int size() {
    return call(MPI.COMM_WORLD::getSize);
  }

  @Override
  public String library() {
    return MPI.getLibVersion();
  }

  @Override
  public boolean servesTwoThreads() {
    return threadLevel >= MPI.THREAD_SERIALIZED;
  }

  @Override
  public Request send(ByteBuffer buffer, int length, int receiver, int tag) {
    return request(() -> MPI.COMM_WORLD.sSendInit(buffer, length, MPI.BYTE, receiver, tag));
  }

  @Override
  public Request receive(ByteBuffer buffer, int sender, int tag) {
    return request(() -> MPI.COMM_WORLD.recvInit(buffer, buffer.capacity(), MPI.BYTE, sender, tag));
  }

  @Override
  public Request barrier() {
    return request(MPI.COMM_WORLD::iBarrier);
  }

  @Override
  public Request broadcast(ByteBuffer buffer, int length) {
    return request(() -> MPI.COMM_WORLD.iBcast(buffer, length, MPI.BYTE, ROOT));
  }

  @Override
  public Request gather(ByteBuffer own, int length, ByteBuffer all, int[] counts, int[] offsets) {
    return request(
        () -> MPI.COMM_WORLD.iGatherv(own, length, MPI.BYTE, all, counts, offsets, MPI.BYTE, ROOT));
  }

  @Override
  public void abort() {
    run(() -> MPI.COMM_WORLD.abort(1));
  }

  @Override
  public void finish() {
    run(MPI::Finalize);
  }

  private record Wrapped(mpi.Request request) implements Request {
    @Override
    public void start() {
      try {
        ((Prequest) request).start();
      } catch (MPIException e) {
        throw failure(e);
      }
    }

    @Override
    public boolean test() {
      try {
        return request.test();
      } catch (MPIException e) {
        throw failure(e);
      }
    }

    @Override
    public void free() {
      run(request::free);
    }
  }

  private interface Call<T> {
    T make() throws MPIException;
  }

  private interface Action {
    void take() throws MPIException;
  }

  private static Request request(Call<mpi.Request> call) {
    return new Wrapped(call(call));
  }

  private static <T> T call(Call<T> call) {
    try {
      return call.make();
    } catch (MPIException e) {
      throw failure(e);
    }
  }

  private static void run(Action action) {
    try {
      action.take();
    } catch (MPIException e) {
      throw failure(e);
    }
  }

  private static IllegalStateException failure(MPIException cause) {
    return new IllegalStateException("MPI failed: " + cause.getMessage(), cause);
  }
}
