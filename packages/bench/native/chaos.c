// The chaos game in C, tuned for whatever vectors the machine has: a chain in every lane, each with its own xoshiro128+,
// two picks from each random word, a shuffle to look the vertices up, and a separate pass for the counters.
// Usage: chaos VERTICES POINTS SIZE. Prints the milliseconds that the game took, and the hits counted.
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#ifdef __AVX512F__
#define LANES 16
#else
#define LANES 8
#endif
#define RUN 128

typedef float Floats __attribute__((vector_size(4 * LANES)));
typedef int32_t Ints __attribute__((vector_size(4 * LANES)));
typedef uint32_t Words __attribute__((vector_size(4 * LANES)));

static inline Floats lookUp(Floats table, Ints picks) {
#ifdef __clang__
  Floats found;
  for (int lane = 0; lane < LANES; lane++) found[lane] = table[picks[lane]];
  return found;
#else
  return __builtin_shuffle(table, picks);
#endif
}

int main(int count, char **arguments) {
  if (count != 4) return 2;
  const int vertices = atoi(arguments[1]), size = atoi(arguments[3]);
  const long points = atol(arguments[2]);
  const float ratio = 1 / (1 + 2 * sin(M_PI / (2 * vertices))), keep = 1 - ratio;
  struct timespec start, end;
  clock_gettime(CLOCK_MONOTONIC, &start);

  // The game is played in pixels, and never leaves the polygon, so it needs no clipping.
  Floats stepX, stepY, x, y;
  Words s0, s1, s2, s3;
  for (int lane = 0; lane < LANES; lane++) {
    x[lane] = size * (0.5 + 0.48 * sin(2 * M_PI * lane / vertices));
    y[lane] = size * (0.5 - 0.48 * cos(2 * M_PI * lane / vertices));
    s0[lane] = rand(), s1[lane] = rand(), s2[lane] = rand(), s3[lane] = rand();
  }
  stepX = x * ratio, stepY = y * ratio;
  uint32_t *hits = calloc((size_t)size * size, sizeof *hits);
  union { Ints vectors[RUN]; int32_t each[RUN * LANES]; } pixels;

  for (long done = 0; done < points; done += RUN * LANES) {
    for (int step = 0; step < RUN; step += 2) {
      const Words word = s0 + s3, shifted = s1 << 9;
      s2 ^= s0, s3 ^= s1, s1 ^= s2, s0 ^= s3, s2 ^= shifted, s3 = s3 << 11 | s3 >> 21;
      for (int half = 0; half < 2; half++) {
        const Ints picks = (Ints)(((half ? word >> 16 : word & 0xffff) * (uint32_t)vertices) >> 16);
        x = x * keep + lookUp(stepX, picks);
        y = y * keep + lookUp(stepY, picks);
        pixels.vectors[step + half] = __builtin_convertvector(y, Ints) * size + __builtin_convertvector(x, Ints);
      }
    }
#pragma GCC unroll 8
    for (int at = 0; at < RUN * LANES; at++) hits[pixels.each[at]]++;
  }

  clock_gettime(CLOCK_MONOTONIC, &end);
  long total = 0;
  for (long at = 0; at < (long)size * size; at++) total += hits[at];
  printf("%f %ld\n", (end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6, total);
}
