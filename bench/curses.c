/* Usage: curses WORKLOAD FRAMES. Prints the milliseconds that ncurses takes for one full-screen redraw.
   The workloads are those of curses.ts, call for call. */
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { PAIRS = 7, RUN = 8, LETTERS = 26, WARM_UP = 10 };

static char runs[LETTERS][RUN + 1];

static void by_cell(int frame) {
  for (int y = 0; y < LINES; y++) {
    for (int x = 0; x < COLS; x++) {
      mvaddch(y, x, ('a' + (frame + x + y * 3) % LETTERS) | COLOR_PAIR(1 + (frame + y * 2 + x / RUN) % PAIRS));
    }
  }
  refresh();
}

static void by_string(int frame) {
  for (int y = 0; y < LINES; y++) {
    for (int x = 0; x < COLS; x += RUN) {
      attrset(COLOR_PAIR(1 + (frame + y * 2 + x / RUN) % PAIRS));
      mvaddstr(y, x, runs[(frame + x + y * 3) % LETTERS]);
    }
  }
  refresh();
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
  if (argc != 3 || !setlocale(LC_ALL, "C.UTF-8")) return 2;
  void (*redraw)(int) = strcmp(argv[1], "addch") ? by_string : by_cell;
  int frames = atoi(argv[2]);
  if (!newterm("linux", fopen("/dev/null", "w"), fopen("/dev/null", "r"))) return 1;
  typeahead(-1);
  start_color();
  for (int pair = 1; pair <= PAIRS; pair++) init_pair(pair, pair, COLOR_BLACK);
  for (int n = 0; n < LETTERS * RUN; n++) runs[n / RUN][n % RUN] = 'a' + (n / RUN + n % RUN) % LETTERS;
  for (int frame = 0; frame < WARM_UP; frame++) redraw(frame);
  double start = now();
  for (int frame = 0; frame < frames; frame++) redraw(WARM_UP + frame);
  printf("%f\n", (now() - start) / frames);
}
