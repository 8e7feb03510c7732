/* Calls ncurses by name, on an 80x25 pseudo-terminal. Each input line is answered by one line of JSON, or by none:

     begin TERM            a new process and screen; no answer
     RESULT NAME ARGS...   RESULT: i int, u unsigned, b bool, v void, s the string left in the buffer,
                           a the chtypes left there, o the numbers left in the out-parameters, w a new window
                           ARGS: a number, wN a window, sHEX a string, aN,N,... chtypes, b the buffer,
                           h a short out-parameter, o an int one
     v keys sHEX           types them
     v inspect wN          the window's cursor, touched lines and cells
     end                   all that ncurses wrote, in hexadecimal

   A call on a window that could not be made, or has been deleted, is skipped. */
#define _GNU_SOURCE
#define NCURSES_NOMACROS
#include <curses.h>
#include <dlfcn.h>
#include <locale.h>
#include <pthread.h>
#include <pty.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef long Routine(long, long, long, long, long, long, long, long, long);

static WINDOW *windows[256];
static int window_count, master, slave;
static unsigned char written[1 << 22];
static size_t written_length;

/* Until the NUL that `end` sends, which ncurses never does. */
static void *drain(void *unused) {
  while (written_length == 0 || written[written_length - 1] != 0) {
    written_length += read(master, written + written_length, sizeof written - written_length);
  }
  return unused;
}

static char *from_hex(char *word) {
  size_t length = strlen(word + 1) / 2;
  for (size_t n = 0; n < length; n++) sscanf(word + 1 + 2 * n, "%2hhx", (unsigned char *)word + n);
  word[length] = 0;
  return word;
}

static void print_hex(const unsigned char *bytes, size_t length) {
  putchar('"');
  for (size_t n = 0; n < length; n++) printf("%02x", bytes[n]);
  puts("\"");
}

static void type(const char *keys) {
  int before, now;
  ioctl(slave, FIONREAD, &before);
  int count = write(master, keys, strlen(keys));
  do ioctl(slave, FIONREAD, &now);
  while (now < before + count);
  puts("null");
}

/* It reads a copy, as reading moves the cursor. */
static void inspect(WINDOW *window) {
  WINDOW *copy = dupwin(window);
  printf("{\"cursor\":[%d,%d],\"touched\":\"", getcury(window), getcurx(window));
  for (int y = 0; y < getmaxy(window); y++) putchar(is_linetouched(window, y) ? '1' : '0');
  printf("\",\"cells\":[");
  for (int y = 0; y < getmaxy(copy); y++) {
    for (int x = 0; x < getmaxx(copy); x++) printf(x ? ",%u" : y ? "],[%u" : "[%u", mvwinch(copy, y, x));
  }
  puts("]]}");
}

static void call(char kind, const char *name) {
  long args[9] = {0}, outs[3] = {0};
  chtype buffer[1024] = {0}, given[64] = {0};
  char sizes[3];
  int count = 0, out_count = 0, last_window = 0;
  bool missing = false;
  for (char *word; (word = strtok(NULL, " \n")); count++) {
    if (*word == 'w') missing |= !(args[count] = (long)windows[last_window = atoi(word + 1)]);
    else if (*word == 's') args[count] = (long)from_hex(word);
    else if (*word == 'b') args[count] = (long)buffer;
    else if (*word == 'h' || *word == 'o') sizes[out_count] = *word, args[count] = (long)&outs[out_count++];
    else if (*word == 'a') for (int n = 0; *word; args[count] = (long)given) given[n++] = strtoul(word + 1, &word, 10);
    else args[count] = atol(word);
  }
  if (kind == 'w') windows[window_count++] = NULL;
  if (missing) return (void)puts("\"skipped\"");
  if (!strcmp(name, "inspect")) return inspect((WINDOW *)args[0]);
  if (!strcmp(name, "keys")) return type((char *)args[0]);

  Routine *routine = dlsym(RTLD_DEFAULT, name);
  long result = routine(args[0], args[1], args[2], args[3], args[4], args[5], args[6], args[7], args[8]);
  if (!strcmp(name, "delwin") && (int)result == OK) windows[last_window] = NULL;
  if (kind == 'v') puts("null");
  else if (kind == 'w') puts((windows[window_count - 1] = (WINDOW *)result) ? "true" : "false");
  else if (kind == 'b') puts((char)result ? "true" : "false");
  else if (kind == 'i' || (int)result == ERR) printf("%d\n", (int)result);
  else if (kind == 'u') printf("%u\n", (unsigned)result);
  else if (kind == 's') print_hex((unsigned char *)buffer, strlen((char *)buffer));
  else {
    putchar('[');
    for (int n = 0; buffer[n]; n++) printf(n ? ",%u" : "%u", buffer[n]);
    for (int n = 0; n < out_count; n++) printf(n ? ",%d" : "%d", sizes[n] == 'h' ? (short)outs[n] : (int)outs[n]);
    puts("]");
  }
}

static void run(const char *term, char **lines) {
  pthread_t reader;
  openpty(&master, &slave, NULL, NULL, &(struct winsize){.ws_row = 25, .ws_col = 80});
  pthread_create(&reader, NULL, drain, NULL);
  if (!newterm(term, fdopen(slave, "w"), fdopen(slave, "r"))) exit(1);
  typeahead(-1);
  windows[window_count++] = stdscr;
  for (; strcmp(*lines, "end"); lines++) {
    char kind = *strtok(*lines, " ");
    call(kind, strtok(NULL, " "));
  }
  /* This flushes what ncurses has buffered. */
  delay_output(0);
  if (write(slave, "", 1) == 1) pthread_join(reader, NULL);
  print_hex(written, written_length - 1);
  exit(0);
}

int main(void) {
  static char *lines[1 << 20];
  size_t count = 0;
  if (!setlocale(LC_ALL, "C.UTF-8")) return 2;
  while (scanf(" %m[^\n]", &lines[count]) == 1) count++;
  for (size_t n = 0; n < count; n++) {
    int status;
    if (strncmp(lines[n], "begin ", 6)) continue;
    if (fork() == 0) alarm(20), run(lines[n] + 6, lines + n + 1);
    if (wait(&status) < 0 || status != 0) return fprintf(stderr, "ncurses failed after line %zu\n", n + 1), 1;
  }
}
