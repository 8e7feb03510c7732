/* Curses calls, as in C. Change them and press Run. */
start_color();
init_pair(1, COLOR_YELLOW, COLOR_BLACK);
attron(COLOR_PAIR(1));
box(stdscr, 0, 0);

mvaddstr(9, 24, "This was meant to be yellow.");
attron(A_BOLD);
mvaddstr(11, 24, "This is, thanks to A_BOLD.");
attron(A_BLINK);
mvaddstr(13, 24, "And this depends on the blink bit.");

/* ERR, until the terminal is linux. */
init_color(COLOR_YELLOW, 1000, 850, 0);
refresh();
