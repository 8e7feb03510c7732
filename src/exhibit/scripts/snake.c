/* Snake. It plays by itself until an arrow key is pressed. */
#define WIDTH 39
#define HEIGHT 22
#define CELLS (WIDTH * HEIGHT)

int keys[] = { KEY_UP, KEY_RIGHT, KEY_DOWN, KEY_LEFT };
int dx[] = { 0, 1, 0, -1 };
int dy[] = { -1, 0, 1, 0 };
int body[CELLS], taken[CELLS];
int head, length, way, food, steered;

/* A square is two cells wide. */
void paint(int at, int pair, char *text) {
  attrset(COLOR_PAIR(pair) | A_BOLD);
  mvaddstr(2 + at / WIDTH, 1 + at % WIDTH * 2, text);
}

/* The square ahead, or -1 if it is not free. */
int ahead(int toward) {
  int x = body[head] % WIDTH + dx[toward];
  int y = body[head] / WIDTH + dy[toward];
  if (x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT)
    return -1;
  return taken[y * WIDTH + x] ? -1 : y * WIDTH + x;
}

void feed(void) {
  do food = rand() % CELLS; while (taken[food]);
  paint(food, 2, "██");
}

void begin(void) {
  erase();
  attrset(COLOR_PAIR(2) | A_REVERSE);
  mvhline(1, 0, ' ', 80);
  mvhline(24, 0, ' ', 80);
  mvvline(2, 0, ' ', HEIGHT);
  mvvline(2, 79, ' ', HEIGHT);
  for (int at = 0; at < CELLS; at++) taken[at] = 0;
  for (head = 0; head < 5; head++) {
    body[head] = 11 * WIDTH + 4 + head;
    taken[body[head]] = 1;
    paint(body[head], 1, "▓▓");
  }
  head = 4; length = 5; way = 1;
  feed();
}

void seek(void) {
  int best = CELLS;
  for (int toward = 0; toward < 4; toward++) {
    int at = ahead(toward);
    int far = abs(at % WIDTH - food % WIDTH)
            + abs(at / WIDTH - food / WIDTH);
    if (at >= 0 && far < best) { best = far; way = toward; }
  }
}

/* Takes one turn a step, and drops keys that change nothing. */
void steer(void) {
  for (int key = getch(); key != ERR; key = getch())
    for (int toward = 0; toward < 4; toward++) {
      if (key != keys[toward]) continue;
      steered = 1;
      if ((toward + way) % 2) { way = toward; return; }
    }
  if (!steered) seek();
}

void crawl(int to) {
  int tail = body[(head + CELLS - length + 1) % CELLS];
  paint(body[head], 1, "▓▓");
  head = (head + 1) % CELLS;
  body[head] = to;
  taken[to] = 1;
  paint(to, 1, "██");
  if (to == food) { length++; feed(); return; }
  taken[tail] = 0;
  paint(tail, 1, "  ");
}

start_color();
init_pair(1, COLOR_GREEN, COLOR_BLACK);
init_pair(2, COLOR_YELLOW, COLOR_BLACK);
curs_set(0);
noecho();
keypad(stdscr, TRUE);
nodelay(stdscr, TRUE);

for (begin(); ; napms(steered ? 130 : 70)) {
  attrset(A_BOLD);
  mvprintw(0, 0, "Length %-46d%27s", length,
           steered ? "" : "Press an arrow key to play");
  refresh();
  steer();
  if (ahead(way) >= 0 && length < CELLS - 1) {
    crawl(ahead(way));
    continue;
  }
  attrset(COLOR_PAIR(2) | A_BOLD | A_BLINK);
  mvaddstr(12, 34, " GAME  OVER ");
  refresh();
  napms(2000);
  flushinp();
  steered = 0;
  begin();
}
