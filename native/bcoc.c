/*
 * BCOc for P||Cmax (sLPT+BF, min-ev1, p0, roulette), laid out as Figures 4.4 and A.1 of the
 * dissertation read. It is the yardstick for the Java kernel's speed and results, so it is
 * deliberately plain.
 *
 * usage: bcoc-baseline FILE BEES PASSES ITERATIONS FIRST_SEED RUNS
 * FILE is in the plain format. Each run prints its makespan and its seconds.
 */
#include <limits.h>
#include <math.h>
#include <string.h>

#include "support.h"

typedef struct {
  int *machine_of, *unplaced, *load;
  int unplaced_count, last_machine, makespan;
  long unplaced_sum;
} Bee;

static int machines, tasks, *length;
static long total_length;

static double uniform(void) { return (double)(random_bits() >> 11) * 0x1p-53; }

static void read_instance(const char *path) {
  FILE *file = fopen(path, "r");
  if (!file) fail("cannot open the instance");
  if (fscanf(file, "%d %d", &machines, &tasks) != 2 || machines < 1 || tasks < 1)
    fail("expected the numbers of machines and tasks");
  length = allocate(tasks, sizeof *length);
  for (int i = 0; i < tasks; i++) {
    if (fscanf(file, "%d", &length[i]) != 1 || length[i] < 1) fail("expected a positive length");
    total_length += length[i];
  }
  if (total_length >= INT_MAX) fail("the lengths add up to more than an int holds");
  fclose(file);
}

static void empty(Bee *bee) {
  for (int i = 0; i < tasks; i++) bee->unplaced[i] = i;
  memset(bee->load, 0, machines * sizeof *bee->load);
  bee->unplaced_count = tasks;
  bee->unplaced_sum = total_length;
  bee->makespan = 0;
}

/* Not inlined: GCC 12 then moves registers inside the scan, which costs a factor of 2 to 6. */
__attribute__((noinline)) static int choose_task(Bee *bee) {
  long ticket = (long)(uniform() * bee->unplaced_sum);
  int slot = 0;
  while ((ticket -= length[bee->unplaced[slot]]) >= 0) slot++;
  int task = bee->unplaced[slot];
  bee->unplaced[slot] = bee->unplaced[--bee->unplaced_count];
  bee->unplaced_sum -= length[task];
  return task;
}

static void place_task(Bee *bee, int capacity) {
  int first = bee->unplaced_count == tasks;
  int task = choose_task(bee);
  int chosen = bee->last_machine;
  if (first) {
    chosen = (int)(uniform() * machines);
  } else {
    int least_gap = INT_MAX;
    for (int j = 0; j < machines; j++) {
      int gap = capacity - (bee->load[j] + length[task]);
      if (gap > 0 && gap < least_gap) {
        chosen = j;
        least_gap = gap;
      }
    }
  }
  bee->machine_of[task] = bee->last_machine = chosen;
  bee->load[chosen] += length[task];
  if (bee->load[chosen] > bee->makespan) bee->makespan = bee->load[chosen];
}

static void follow(Bee *follower, const Bee *recruiter) {
  memcpy(follower->machine_of, recruiter->machine_of, tasks * sizeof(int));
  memcpy(follower->unplaced, recruiter->unplaced, recruiter->unplaced_count * sizeof(int));
  memcpy(follower->load, recruiter->load, machines * sizeof(int));
  follower->unplaced_count = recruiter->unplaced_count;
  follower->unplaced_sum = recruiter->unplaced_sum;
  follower->last_machine = recruiter->last_machine;
  follower->makespan = recruiter->makespan;
}

static void backward_pass(Bee *bee, int bees, int pass) {
  int best = INT_MAX, worst = 0, loyal[bees];
  double quality[bees], loyal_sum = 0;
  for (int b = 0; b < bees; b++) {
    if (bee[b].makespan < best) best = bee[b].makespan;
    if (bee[b].makespan > worst) worst = bee[b].makespan;
  }
  if (best == worst) return;
  for (int b = 0; b < bees; b++) {
    quality[b] = (double)(worst - bee[b].makespan) / (worst - best);
    loyal[b] = uniform() < exp(-(1 - quality[b]) / pass);
    if (loyal[b]) loyal_sum += quality[b];
  }
  for (int b = 0; b < bees; b++) {
    if (loyal[b]) continue;
    double ticket = uniform() * loyal_sum;
    int recruiter = 0;
    for (int r = 0; r < bees && ticket >= 0; r++) {
      if (!loyal[r]) continue;
      recruiter = r;
      ticket -= quality[r];
    }
    follow(&bee[b], &bee[recruiter]);
  }
}

static int search(Bee *bee, int bees, int passes, long iterations, int *best_schedule) {
  int best = INT_MAX, capacity = (int)(total_length / machines);
  for (long t = 0; t < iterations; t++) {
    for (int b = 0; b < bees; b++) empty(&bee[b]);
    for (int u = 1; u <= passes; u++) {
      int moves = tasks / passes + (u <= tasks % passes);
      for (int b = 0; b < bees; b++)
        for (int i = 0; i < moves; i++) place_task(&bee[b], capacity);
      if (u < passes) backward_pass(bee, bees, u);
    }
    for (int b = 0; b < bees; b++) {
      if (bee[b].makespan >= best) continue;
      best = capacity = bee[b].makespan;
      memcpy(best_schedule, bee[b].machine_of, tasks * sizeof(int));
    }
  }
  return best;
}

static void check(const int *schedule, int makespan) {
  int *load = allocate(machines, sizeof *load), heaviest = 0;
  for (int i = 0; i < tasks; i++)
    if ((load[schedule[i]] += length[i]) > heaviest) heaviest = load[schedule[i]];
  if (heaviest != makespan) fail("the schedule does not have the reported makespan");
  free(load);
}

int main(int argc, char **argv) {
  if (argc != 7) fail("usage: bcoc-baseline FILE BEES PASSES ITERATIONS FIRST_SEED RUNS");
  read_instance(argv[1]);
  int bees = atoi(argv[2]), passes = atoi(argv[3]);
  long iterations = atol(argv[4]), first_seed = atol(argv[5]), runs = atol(argv[6]);
  if (bees < 1 || bees > 10000 || passes < 1 || passes > tasks || iterations < 1)
    fail("need 1 to 10000 bees, 1 to n passes and at least one iteration");

  Bee *bee = allocate(bees, sizeof *bee);
  for (int b = 0; b < bees; b++) {
    bee[b].machine_of = allocate(tasks, sizeof(int));
    bee[b].unplaced = allocate(tasks, sizeof(int));
    bee[b].load = allocate(machines, sizeof(int));
  }
  int *schedule = allocate(tasks, sizeof *schedule);
  for (long run = 0; run < runs; run++) {
    seed_random(first_seed + run);
    double start = seconds();
    int makespan = search(bee, bees, passes, iterations, schedule);
    double elapsed = seconds() - start;
    check(schedule, makespan);
    printf("%d %.9f\n", makespan, elapsed);
  }
  return 0;
}
