/*
 * The C side of the benchmarks. Arguments: a workload, a terminal and a count. Prints nanoseconds per operation.
 * Each workload varies its arguments as its twin in TypeScript does.
 */
#include <unibilium.h>

#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>
#include <time.h>
#include <unistd.h>

static const char *name;
static const char *cup, *setaf, *sgr;
static volatile unsigned long checksum;

#define BIT(n) (i >> (n) & 1)

static void consume(const char *bytes) {
  size_t length = strlen(bytes);
  checksum += length + bytes[length - 1];
}

static int put(int byte) { return checksum += byte; }

static void ncurses_cup(int i) { consume(tiparm(cup, i % 50, i % 160)); }
static void ncurses_setaf(int i) { consume(tiparm(setaf, i & 255)); }
static void ncurses_sgr(int i) {
  consume(tiparm(sgr, BIT(0), BIT(1), BIT(2), BIT(3), BIT(4), BIT(5), BIT(6), BIT(7), BIT(8)));
}

static void unibilium_run(const char *format, unibi_var_t parameters[9]) {
  char bytes[64];
  size_t length = unibi_run(format, parameters, bytes, sizeof bytes);
  checksum += length + bytes[length - 1];
}
static void unibilium_cup(int i) { unibilium_run(cup, (unibi_var_t[9]){{i % 50}, {i % 160}}); }
static void unibilium_setaf(int i) { unibilium_run(setaf, (unibi_var_t[9]){{i & 255}}); }
static void unibilium_sgr(int i) {
  unibilium_run(sgr, (unibi_var_t[9]){{BIT(0)}, {BIT(1)}, {BIT(2)}, {BIT(3)}, {BIT(4)}, {BIT(5)}, {BIT(6)}, {BIT(7)}, {BIT(8)}});
}

static const char *const loaded[] = {"xterm-256color", "tmux-256color", "vt220", "linux"};

static void ncurses_load(int i) {
  del_curterm(cur_term);
  setupterm(loaded[i & 3], 1, NULL);
  consume(cursor_address);
}
static void unibilium_load(int i) {
  unibi_term *terminal = unibi_from_term(loaded[i & 3]);
  consume(unibi_get_str(terminal, unibi_cursor_address));
  unibi_destroy(terminal);
}

static char *addresses[256];

static void ncurses_tputs(int i) { tputs(addresses[i & 255], 1, put); }

/* Every other move is a short one. */
static void ncurses_mvcur(int i) {
  int row = i * 7 % 24, column = i * 13 % 80;
  if (i & 1) mvcur(row, column, i * 5 % 23, i * 11 % 79);
  else mvcur(row, column, (row + i % 3) % 24, (column + i % 7) % 80);
}

static void ncurses_vidputs(int i) {
  int style = (unsigned)i * 2654435761u >> 26;
  vidputs((style & 1 ? A_BOLD : 0) | (style & 2 ? A_UNDERLINE : 0) | (style & 4 ? A_REVERSE : 0) | COLOR_PAIR(style >> 3), put);
}

static const struct {
  const char *name;
  void (*run)(int);
  bool needs_screen;
} workloads[] = {
    {"ncurses cup", ncurses_cup}, {"ncurses setaf", ncurses_setaf}, {"ncurses sgr", ncurses_sgr},
    {"unibilium cup", unibilium_cup}, {"unibilium setaf", unibilium_setaf}, {"unibilium sgr", unibilium_sgr},
    {"ncurses load", ncurses_load}, {"unibilium load", unibilium_load},
    {"ncurses tputs", ncurses_tputs, true}, {"ncurses mvcur", ncurses_mvcur, true}, {"ncurses vidputs", ncurses_vidputs, true},
};

static void set_up(bool needs_screen) {
  if (needs_screen) {
    newterm(name, fopen("/dev/null", "w"), stdin);
    start_color();
    use_default_colors();
    for (int pair = 1; pair < 8; pair++) init_pair(pair, pair * 30, -1);
    refresh();
  } else {
    setupterm(name, 1, NULL);
  }
  cup = cursor_address;
  setaf = set_a_foreground;
  sgr = set_attributes;
  for (int i = 0; i < 256; i++) addresses[i] = strdup(tiparm(cup, i % 50, i % 160));
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(int argc, char **argv) {
  for (size_t w = 0; argc == 4 && w < sizeof workloads / sizeof *workloads; w++) {
    if (strcmp(workloads[w].name, argv[1]) != 0) continue;
    int count = atoi(argv[3]);
    name = argv[2];
    /* mvcur writes to standard output. */
    int result = dup(1);
    if (freopen("/dev/null", "w", stdout) == NULL) return 1;
    set_up(workloads[w].needs_screen);
    for (int i = 0; i < count / 10; i++) workloads[w].run(i);
    double start = now();
    for (int i = 0; i < count; i++) workloads[w].run(i);
    dprintf(result, "%f\n", (now() - start) / count);
    return 0;
  }
  return 2;
}
