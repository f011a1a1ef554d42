/*
 * WalkSAT with cached break counts, the yardstick for the Java flip loop. It has the devices of the
 * fast solvers: flat occurrence lists, one-byte counts of true literals, the XOR of a clause's true
 * variables to name the critical one, and O(1) removal from the list of false clauses.
 *
 * usage: walksat-baseline FILE FLIPS SEED
 * FILE is plain DIMACS without repeated variables in a clause. It prints the flips made, the seconds
 * that they took, and the false clauses at the end.
 */
#include <limits.h>

#include "support.h"

static int variables, clauses, false_count;
/* Literal 2v says that variable v is true, and 2v + 1 that it is false. */
static int *clause_start, *literals, *occurrence_start, *occurrences;
static int *breaks, *critical, *false_clauses, *place;
static unsigned char *value, *true_count;

static void read_formula(const char *path) {
  FILE *file = fopen(path, "r");
  if (!file) fail("cannot open the formula");
  char line[4096];
  while (!clauses && fgets(line, sizeof line, file)) sscanf(line, "p cnf %d %d", &variables, &clauses);
  if (variables < 1 || clauses < 1) fail("expected a header with variables and clauses");
  long here = ftell(file);
  fseek(file, 0, SEEK_END);
  literals = allocate(ftell(file) / 2, sizeof *literals);
  fseek(file, here, SEEK_SET);
  clause_start = allocate(clauses + 1, sizeof *clause_start);
  for (int c = 0, size = 0, literal; c < clauses;) {
    if (fscanf(file, "%d", &literal) != 1 || abs(literal) > variables) fail("expected a literal");
    if (literal) {
      literals[size++] = 2 * abs(literal) + (literal < 0);
      continue;
    }
    if (size == clause_start[c] || size - clause_start[c] > UCHAR_MAX) fail("need 1 to 255 literals a clause");
    clause_start[++c] = size;
  }
  fclose(file);
}

static void index_occurrences(void) {
  occurrence_start = allocate(2 * variables + 3, sizeof *occurrence_start);
  occurrences = allocate(clause_start[clauses], sizeof *occurrences);
  for (int i = 0; i < clause_start[clauses]; i++) occurrence_start[literals[i]]++;
  for (int l = 1; l < 2 * variables + 3; l++) occurrence_start[l] += occurrence_start[l - 1];
  for (int c = clauses - 1; c >= 0; c--)
    for (int i = clause_start[c]; i < clause_start[c + 1]; i++)
      occurrences[--occurrence_start[literals[i]]] = c;
}

static int is_true(int literal) { return value[literal >> 1] != (literal & 1); }

static void start(void) {
  value = allocate(variables + 1, 1);
  breaks = allocate(variables + 1, sizeof *breaks);
  true_count = allocate(clauses, 1);
  critical = allocate(clauses, sizeof *critical);
  false_clauses = allocate(clauses, sizeof *false_clauses);
  place = allocate(clauses, sizeof *place);
  for (int v = 1; v <= variables; v++) value[v] = random_bits() & 1;
  for (int c = 0; c < clauses; c++) {
    for (int i = clause_start[c]; i < clause_start[c + 1]; i++) {
      if (!is_true(literals[i])) continue;
      true_count[c]++;
      critical[c] ^= literals[i] >> 1;
    }
    if (true_count[c] == 1) breaks[critical[c]]++;
    if (true_count[c] == 0) false_clauses[place[c] = false_count++] = c;
  }
}

static int below(uint32_t bits, int bound) { return (int)((uint64_t)bits * bound >> 32); }

static int choose(void) {
  uint64_t bits = random_bits();
  int c = false_clauses[below(bits, false_count)];
  int least = INT_MAX, ties = 0, best[UCHAR_MAX];
  for (int i = clause_start[c]; i < clause_start[c + 1]; i++) {
    int count = breaks[literals[i] >> 1];
    if (count < least) least = count, ties = 0;
    if (count == least) best[ties++] = literals[i];
  }
  if (least > 0 && (bits >> 32 & 1))
    return literals[clause_start[c] + below(bits >> 32, clause_start[c + 1] - clause_start[c])];
  return best[below(bits >> 32, ties)];
}

static void flip(int literal) {
  int v = literal >> 1;
  value[v] ^= 1;
  for (int i = occurrence_start[literal], end = occurrence_start[literal + 1]; i < end; i++) {
    int c = occurrences[i], before = true_count[c]++;
    if (before == 0) {
      int last = false_clauses[--false_count];
      false_clauses[place[last] = place[c]] = last;
      breaks[v]++;
    } else if (before == 1) {
      breaks[critical[c]]--;
    }
    critical[c] ^= v;
  }
  literal ^= 1;
  for (int i = occurrence_start[literal], end = occurrence_start[literal + 1]; i < end; i++) {
    int c = occurrences[i], after = --true_count[c];
    critical[c] ^= v;
    if (after == 0) {
      false_clauses[place[c] = false_count++] = c;
      breaks[v]--;
    } else if (after == 1) {
      breaks[critical[c]]++;
    }
  }
}

static void check(void) {
  int counted = 0;
  for (int c = 0; c < clauses; c++) {
    int satisfied = 0;
    for (int i = clause_start[c]; i < clause_start[c + 1]; i++) satisfied |= is_true(literals[i]);
    counted += !satisfied;
  }
  if (counted != false_count) fail("the assignment does not have the reported false clauses");
}

int main(int argc, char **argv) {
  if (argc != 4) fail("usage: walksat-baseline FILE FLIPS SEED");
  read_formula(argv[1]);
  index_occurrences();
  seed_random(atol(argv[3]));
  long limit = atol(argv[2]), flips = 0;
  double begin = seconds();
  start();
  for (; flips < limit && false_count > 0; flips++) flip(choose());
  double elapsed = seconds() - begin;
  check();
  printf("%ld %.9f %d\n", flips, elapsed, false_count);
  return 0;
}
