start_color();
init_pair(1, COLOR_YELLOW, COLOR_BLACK);

attrset(COLOR_PAIR(1));
mvaddstr(1, 2, "COLOR_YELLOW is brown.");
attron(A_BOLD);
mvaddstr(3, 2, "With A_BOLD it is yellow.");
attron(A_BLINK);
mvaddstr(5, 2, "And A_BLINK blinks.");
refresh();
