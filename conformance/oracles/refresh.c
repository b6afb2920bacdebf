/* Draws a scene with ncursesw, erasing and redrawing each frame.
   Usage: refresh TERM OUTPUT PASSES, with LINES and COLUMNS set. A line of input is "Y X ATTRIBUTES TEXT",
   "pair N FOREGROUND BACKGROUND" or "frame", which ends one. For each frame it prints the nanoseconds spent in drawing
   and in refresh. */
#include <curses.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* With no text, the end of a frame. */
struct run {
  int y, x, attributes;
  char *text;
};

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static size_t read_scene(struct run **runs) {
  char line[4096];
  size_t count = 0;
  while (fgets(line, sizeof line, stdin)) {
    struct run run = {0};
    int pair, foreground, background, used;
    line[strcspn(line, "\n")] = 0;
    if (sscanf(line, "pair %d %d %d", &pair, &foreground, &background) == 3) {
      init_pair(pair, foreground, background);
      continue;
    }
    if (sscanf(line, "%d %d %d%n", &run.y, &run.x, &run.attributes, &used) == 3) run.text = strdup(line + used + 1);
    if (count % 4096 == 0) *runs = realloc(*runs, (count + 4096) * sizeof run);
    (*runs)[count++] = run;
  }
  return count;
}

int main(int argc, char **argv) {
  if (argc != 4 || !setlocale(LC_ALL, "C.UTF-8")) return 2;
  FILE *output = fopen(argv[2], "w");
  if (!output || !newterm(argv[1], output, fopen("/dev/null", "r"))) return 2;
  typeahead(-1);
  idlok(stdscr, TRUE);
  start_color();
  use_default_colors();
  struct run *runs = NULL;
  size_t count = read_scene(&runs);
  for (int pass = atoi(argv[3]); pass > 0; pass--) {
    for (size_t i = 0; i < count; i++) {
      long long start = now();
      erase();
      for (; runs[i].text; i++) {
        attrset(runs[i].attributes);
        mvaddstr(runs[i].y, runs[i].x, runs[i].text);
      }
      long long drawn = now();
      refresh();
      printf("%lld %lld\n", drawn - start, now() - drawn);
    }
  }
  return 0;
}
