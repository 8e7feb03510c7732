// The curses routines that scripts have. Where curses has w, mv and mvw forms, they follow from the plain one.

/** What a routine does to its window, which decides its cost and what the final refresh shows. */
export type Effect = "none" | "draws" | "drawsAll" | "shows" | "readsKeys";

export const CURSES_PROTOTYPES: Record<Effect, string> = {
  draws: `
    addch(ch); addstr(str); addnstr(str, n); addchstr(chstr); addchnstr(chstr, n); printw(fmt, ...);
    insch(ch); insstr(str); insnstr(str, n); delch(); clrtoeol(); chgat(n, attr, pair, opts);
    hline(ch, n); vline(ch, n); box(win, verch, horch); border(ls, rs, ts, bs, tl, tr, bl, br)`,

  drawsAll: `
    erase(); clear(); clrtobot(); bkgd(ch); scroll(win); scrl(n); insertln(); deleteln(); insdelln(n);
    overlay(srcwin, dstwin); overwrite(srcwin, dstwin);
    copywin(srcwin, dstwin, sminrow, smincol, dminrow, dmincol, dmaxrow, dmaxcol, overlay)`,

  shows: `
    refresh(); wnoutrefresh(win); echochar(ch); pechochar(pad, ch);
    prefresh(pad, pminrow, pmincol, sminrow, smincol, smaxrow, smaxcol);
    pnoutrefresh(pad, pminrow, pmincol, sminrow, smincol, smaxrow, smaxcol)`,

  readsKeys: "int getch(); int get_wch(&wch); getstr(buf); getnstr(buf, n)",

  none: `
    start_color(); bool has_colors(); bool can_change_color(); reset_color_pairs();
    init_pair(pair, fg, bg); init_extended_pair(pair, fg, bg);
    init_color(color, r, g, b); init_extended_color(color, r, g, b);
    pair_content(pair, &fg, &bg); extended_pair_content(pair, &fg, &bg);
    color_content(color, &r, &g, &b); extended_color_content(color, &r, &g, &b);
    use_default_colors(); assume_default_colors(fg, bg);
    int alloc_pair(fg, bg); int find_pair(fg, bg); free_pair(pair);
    int COLOR_PAIR(pair); int PAIR_NUMBER(attrs); int KEY_F(n);

    attron(attrs); attroff(attrs); attrset(attrs); standout(); standend(); color_set(pair, opts);
    attr_on(attrs, opts); attr_off(attrs, opts); attr_set(attrs, pair, opts); attr_get(&attrs, &pair, opts);
    chtype getattrs(win); bkgdset(ch); chtype getbkgd(win);

    move(y, x); int getcury(win); int getcurx(win); int getbegy(win); int getbegx(win);
    int getmaxy(win); int getmaxx(win); int getpary(win); int getparx(win);
    chtype inch(); int instr(buf); int innstr(buf, n); int inchstr(chbuf); int inchnstr(chbuf, n);

    window newwin(nlines, ncols, begin_y, begin_x); window newpad(nlines, ncols); window dupwin(win);
    window subwin(win, nlines, ncols, begin_y, begin_x); window derwin(win, nlines, ncols, begin_y, begin_x);
    window subpad(pad, nlines, ncols, begin_y, begin_x); window wgetparent(win);
    delwin(win); mvwin(win, y, x); mvderwin(win, par_y, par_x); wresize(win, nlines, ncols);
    syncok(win, bf); wsyncup(win); wsyncdown(win); wcursyncup(win);

    doupdate(); redrawwin(win); wredrawln(win, beg_line, num_lines);
    touchwin(win); untouchwin(win); touchline(win, start, count); wtouchln(win, y, n, changed);
    bool is_wintouched(win); bool is_linetouched(win, line);
    clearok(win, bf); idcok(win, bf); idlok(win, bf); immedok(win, bf); leaveok(win, bf); scrollok(win, bf);
    setscrreg(top, bot); wgetscrreg(win, &top, &bottom); set_tabsize(size);

    cbreak(); nocbreak(); raw(); noraw(); echo(); noecho(); nl(); nonl(); halfdelay(tenths); timeout(delay);
    keypad(win, bf); nodelay(win, bf); notimeout(win, bf); intrflush(win, bf); meta(win, bf);
    ungetch(ch); flushinp(); bool has_key(ch); int wgetdelay(win); def_prog_mode(); reset_prog_mode();

    bool is_cleared(win); bool is_idcok(win); bool is_idlok(win); bool is_immedok(win); bool is_keypad(win);
    bool is_leaveok(win); bool is_nodelay(win); bool is_notimeout(win); bool is_pad(win);
    bool is_scrollok(win); bool is_subwin(win); bool is_syncok(win);

    int curs_set(visibility); beep(); chtype termattrs(); chtype term_attrs(); bool has_ic(); bool has_il();
    int erasechar(); int killchar(); string termname(); string longname(); string keyname(c); string unctrl(ch)`,
};

/** As curses.h defines them. */
export const MACROS = `
#define getyx(win, y, x) (y = getcury(win), x = getcurx(win))
#define getbegyx(win, y, x) (y = getbegy(win), x = getbegx(win))
#define getmaxyx(win, y, x) (y = getmaxy(win), x = getmaxx(win))
#define getparyx(win, y, x) (y = getpary(win), x = getparx(win))
`;
