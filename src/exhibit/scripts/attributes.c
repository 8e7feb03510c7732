/* Every colour with every attribute. Try each terminal. */
char *names[] = { "normal", "bold", "dim", "underline",
                  "reverse", "blink" };
int attrs[] = { A_NORMAL, A_BOLD, A_DIM, A_UNDERLINE,
                A_REVERSE, A_BLINK };

start_color();
for (int color = 0; color < 8; color++) {
  int back = color ? COLOR_BLACK : COLOR_WHITE;
  init_pair(color + 1, color, back);
  for (int n = 0; n < 6; n++) {
    attrset(COLOR_PAIR(color + 1) | attrs[n]);
    mvprintw(1 + color * 3, 2 + n * 13, " %-9s ",
             names[n]);
  }
}
refresh();
