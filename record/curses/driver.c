/* Usage: driver SCRIPT TERM FILE. Runs one of the generated scripts on ncurses, with FILE as its terminal.
   It prints a line of JSON for each call and then one for each window. */
#define NCURSES_NOMACROS
#include <curses.h>
#include <locale.h>
#include <stdlib.h>

static void print_truth(bool value) { puts(value ? "true" : "false"); }
static void print_number(long long value) { printf("%lld\n", value); }

#define VALUE(call) _Generic((call), bool: print_truth, default: print_number)(call)
#define NO_VALUE(call) ((call), puts("null"))
#define WINDOW_VALUE(name, call) WINDOW *name = (call); puts(name ? "{\"win\":\"" #name "\"}" : "null")
#define RESULTS(call, format, ...) ((call) == ERR ? printf("%d\n", ERR) : printf(format "\n", __VA_ARGS__))

static void print_window(WINDOW *window) {
  printf("{\"cursor\":[%d,%d],\"cells\":[", getcury(window), getcurx(window));
  for (int y = 0; y < getmaxy(window); y++) {
    for (int x = 0; x < getmaxx(window); x++) printf(x ? ",%u" : y ? "],[%u" : "[%u", mvwinch(window, y, x));
  }
  puts("]]}");
}

#include "scripts.c"

int main(int argc, char **argv) {
  if (argc != 4 || !setlocale(LC_ALL, "C.UTF-8")) return 2;
  if (!newterm(argv[2], fopen(argv[3], "w"), fopen("/dev/null", "r"))) {
    fprintf(stderr, "ncurses does not know the terminal %s\n", argv[2]);
    return 1;
  }
  typeahead(-1);
  scripts[atoi(argv[1])]();
}
