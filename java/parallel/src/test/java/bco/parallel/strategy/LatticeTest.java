package bco.parallel.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LatticeTest {
  @ParameterizedTest
  @EnumSource
  void anyNumberOfRanksIsConnected(Lattice lattice) {
    assertThat(IntStream.rangeClosed(1, 130))
        .allMatch(ranks -> new Graph(lattice, ranks).isConnected());
  }

  @Test
  void neighboursAreThoseOfTheTextbooks() {
    assertThat(new Graph(Lattice.torus, 20).receivers[0]).containsExactlyInAnyOrder(1, 4, 5, 15);
    assertThat(new Graph(Lattice.torus, 17).receivers[0]).containsExactlyInAnyOrder(1, 16, 4, 13);
    assertThat(new Graph(Lattice.hypercube, 8).receivers[5]).containsExactlyInAnyOrder(4, 7, 1);
    assertThat(new Graph(Lattice.hypercube, 6).receivers[3]).containsExactlyInAnyOrder(2, 1);
  }
}
