package bco.mpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.kernel.problem.InputException;
import bco.parallel.transport.Inbox;
import bco.parallel.transport.Lane;
import bco.parallel.transport.Outbox;
import bco.parallel.transport.ProcessGroup;
import bco.parallel.transport.Transport;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A job of one process, which needs no launcher. MPI starts once in a JVM. */
@Tag("slow")
class MpiClusterTest {
  private static Mpi mpi;
  private static ProcessGroup job;

  @BeforeAll
  static void join() {
    AnyMpi.load();
    mpi = new Bridge();
    job = new MpiCluster(mpi, "bridge");
  }

  @AfterAll
  static void leave() {
    job.close();
  }

  @Test
  void theRootsResultsAndRefusalsComeBack() {
    byte[] large = new byte[100_000];
    large[large.length - 1] = 7;

    assertThat(job.fromRoot(() -> large)).isEqualTo(large);
    assertThat(List.of(job.rootDecides(() -> true), job.rootDecides(() -> false)))
        .containsExactly(true, false);
    assertThatThrownBy(
            () ->
                job.atRoot(
                    () -> {
                      throw new InputException("žádný");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessage("žádný");
  }

  @ParameterizedTest
  @ValueSource(ints = {8, Transport.SHORT_MESSAGE_BYTES + 8, 1 << 20})
  void aChannelHoldsOneMessageUntilItIsRead(int length) {
    MpiTransport transport = new MpiTransport(mpi, new Turnstile(), 0, 1);
    Outbox out = transport.outbox(0, Lane.EXCHANGE, 1 << 20);
    Inbox in = transport.inbox(0, Lane.EXCHANGE, 1 << 20);
    for (long message = 1; message <= 3; message++) {
      out.buffer().putLong(length - Long.BYTES, message);
      out.send(length);
      assertThat(out.isFree()).isFalse();
      while (!in.poll() || !out.isFree()) {
        Thread.onSpinWait();
      }
      assertThat(in.buffer().getLong(length - Long.BYTES)).isEqualTo(message);
      in.release();
    }
    transport.free();
  }
}
