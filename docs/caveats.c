/* The README's picture: npx vgacurses render docs/caveats.c -o docs/caveats.gif --aspect */

void heading(int y, char *text) {
  attrset(A_BOLD);
  mvaddstr(y, 3, text);
}

void panel(int y, int x, attr_t look, char *fill, char *word, char *caption) {
  attrset(look);
  for (int row = 0; row < 4; row++)
    for (int column = 0; column < 36; column++) mvaddstr(y + row, x + column, fill);
  mvaddstr(y + 1, x + 2, word);
  attrset(A_NORMAL);
  mvaddstr(y + 4, x, caption);
}

init_pair(1, COLOR_YELLOW, COLOR_BLACK);
init_pair(2, COLOR_BLACK, COLOR_YELLOW);
init_pair(3, COLOR_RED, COLOR_BLACK);

heading(1, "1. Yellow is brown");
panel(3, 3, COLOR_PAIR(1), "█", "", "COLOR_YELLOW");
panel(3, 41, COLOR_PAIR(1) | A_BOLD, "█", "", "COLOR_YELLOW with A_BOLD");

heading(9, "2. A bright background blinks instead");
panel(11, 3, COLOR_PAIR(2), " ", "Black on yellow", "COLOR_YELLOW behind the text");
panel(11, 41, COLOR_PAIR(2) | A_BLINK, " ", "Black on bright yellow", "the same with A_BLINK");

heading(17, "3. RGB cannot be set");
int result = init_color(COLOR_RED, 1000, 500, 0);
panel(19, 3, COLOR_PAIR(3), "█", "", "COLOR_RED, asked to be orange");
mvaddstr(20, 41, "init_color(COLOR_RED, 1000, 500, 0)");
mvprintw(21, 41, "gives %s", result == ERR ? "ERR" : "OK");
