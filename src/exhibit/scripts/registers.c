/* A script can go past curses, to the card's ports. */
start_color();
init_pair(1, COLOR_BLACK, COLOR_YELLOW);
bkgd(COLOR_PAIR(1));
mvaddstr(12, 24, "Brown, on its way to yellow.");
refresh();

/* DAC entry 14h holds the brown: 42, 21, 0. */
for (int step = 0; step <= 21; step++) {
  outb(0x14, 0x3C8);
  outb(42 + step, 0x3C9);
  outb(21 + step * 2, 0x3C9);
  outb(step, 0x3C9);
  napms(150);
}
