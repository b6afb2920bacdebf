/*
 * vidputs and the colour calls under newterm, on a pseudo-terminal at 38400 baud. Each input line is a session of
 * its own: a terminal's name, then calls, each a letter and three numbers.
 *   s  start_color           d  use_default_colors       a  assume_default_colors(A, B)
 *   i  init_pair(A, B, C)    v  vidputs(A)               w  vid_puts(A, B)             o  the same, with B in opts
 * Each output line has a word "STATUS:HEX" for each call, or is empty if newterm refused the terminal.
 */
#define _GNU_SOURCE
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <pty.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* Exported by libtinfo: sends what the screen has buffered. */
extern void _nc_flush(void);

static unsigned char sent[1 << 16];
static size_t length;
static int screen_file;
static off_t screen_read;

/* Takes the place of the C library's, so that delays cost no time. */
int nanosleep(const struct timespec *wait, struct timespec *left) {
  (void)wait, (void)left;
  return 0;
}

/* ncurses sends op and initp to the screen's stream, not to putc. This takes them in their place among the rest. */
static void collect_screen(void) {
  _nc_flush();
  ssize_t count = pread(screen_file, sent + length, sizeof sent - length, screen_read);
  if (count > 0) length += count, screen_read += count;
}

static int collect(int byte) {
  collect_screen();
  if (length < sizeof sent) sent[length++] = byte;
  return byte;
}

static int call(char letter, long a, int b, int c) {
  switch (letter) {
  case 's': return start_color();
  case 'd': return use_default_colors();
  case 'a': return assume_default_colors(a, b);
  case 'i': return init_extended_pair(a, b, c);
  case 'v': return vidputs(a, collect);
  case 'w': return vid_puts(a, b, NULL, collect);
  default: return vid_puts(a, 0, &b, collect);
  }
}

static void session(char *line, int tty) {
  int screen = dup(tty);
  if (newterm(strtok(line, " \n"), fdopen(screen, "w"), fdopen(tty, "r")) == NULL) return;
  _nc_flush();
  screen_file = memfd_create("screen", 0);
  dup2(screen_file, screen);
  for (char *letter; (letter = strtok(NULL, " \n")) != NULL;) {
    long numbers[3];
    for (int i = 0; i < 3; i++) numbers[i] = atol(strtok(NULL, " \n"));
    length = 0;
    int status = call(*letter, numbers[0], numbers[1], numbers[2]);
    collect_screen();
    /* start_color sends op to the screen. We have no screen to send it to, and the colours are the default already. */
    if (*letter == 's') length = 0;
    printf("%d:", status);
    for (size_t i = 0; i < length; i++) printf("%02x", sent[i]);
    putchar(' ');
  }
}

int main(void) {
  int master, slave;
  struct termios modes;
  if (openpty(&master, &slave, NULL, NULL, NULL) != 0 || tcgetattr(slave, &modes) != 0) return 1;
  cfsetspeed(&modes, B38400);
  tcsetattr(slave, TCSANOW, &modes);
  char *line = NULL;
  for (size_t size = 0; getline(&line, &size, stdin) > 0;) {
    if (fork() == 0) {
      session(line, slave);
      putchar('\n');
      fflush(stdout);
      _exit(0);
    }
    int status;
    if (wait(&status) < 0 || status != 0) return 1;
    /* Nobody reads the terminal, and what newterm sent must not fill it. */
    tcflush(master, TCIFLUSH);
  }
  return 0;
}
