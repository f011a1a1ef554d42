/*
 * Two ranks return a solution to each other as bco's transport does: copied into a message behind a
 * header, sent by a persistent synchronous request, awaited by polling, and copied out.
 *
 *   mpirun -n 2 exchange-baseline NUMBERS ROUND_TRIPS REPEATS
 *
 * Rank 0 prints the nanoseconds of one exchange for each repeat.
 */
#include <mpi.h>
#include <string.h>

#include "support.h"

enum { HEADER_BYTES = 24 };

static void poll_until_done(MPI_Request *request) {
  for (int done = 0; !done;) MPI_Test(request, &done, MPI_STATUS_IGNORE);
}

int main(int argc, char **argv) {
  MPI_Init(&argc, &argv);
  if (argc != 4) fail("usage: exchange-baseline NUMBERS ROUND_TRIPS REPEATS");
  int solution_bytes = atoi(argv[1]) * (int)sizeof(int32_t);
  int round_trips = atoi(argv[2]);
  int message_bytes = HEADER_BYTES + solution_bytes;
  int rank;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);

  char *solution = allocate(solution_bytes + 1, 1);
  char *outgoing = allocate(message_bytes, 1);
  char *incoming = allocate(message_bytes, 1);
  MPI_Request send, receive;
  MPI_Ssend_init(outgoing, message_bytes, MPI_BYTE, 1 - rank, 0, MPI_COMM_WORLD, &send);
  MPI_Recv_init(incoming, message_bytes, MPI_BYTE, 1 - rank, 0, MPI_COMM_WORLD, &receive);

  for (int repeat = atoi(argv[3]); repeat > 0; repeat--) {
    MPI_Barrier(MPI_COMM_WORLD);
    double start = seconds();
    for (int turn = 0; turn < 2 * round_trips; turn++) {
      if (turn % 2 == rank) {
        poll_until_done(&send);
        memcpy(outgoing + HEADER_BYTES, solution, solution_bytes);
        MPI_Start(&send);
      } else {
        MPI_Start(&receive);
        poll_until_done(&receive);
        memcpy(solution, incoming + HEADER_BYTES, solution_bytes);
      }
    }
    poll_until_done(&send);
    if (rank == 0) printf("%.1f\n", (seconds() - start) * 1e9 / (2.0 * round_trips));
  }
  MPI_Request_free(&send);
  MPI_Request_free(&receive);
  MPI_Finalize();
  return 0;
}
