/*
 * mvcur under newterm, on a pseudo-terminal. Arguments: the terminal, and the baud rate (1200 or 38400).
 * Each input line is "ATTRS OLDROW OLDCOL NEWROW NEWCOL". Each output line is "STATUS WAIT HEX": what mvcur returned
 * with those attributes on, how many milliseconds it slept, and what it sent.
 */
#include <curses.h>
#include <fcntl.h>
#include <pty.h>
#include <stdio.h>
#include <stdlib.h>
#include <term.h>
#include <time.h>
#include <unistd.h>

static long waited;

/* Takes the place of the C library's, to record a wait without making it. */
int nanosleep(const struct timespec *wait, struct timespec *left) {
  (void)left;
  waited += wait->tv_sec * 1000 + wait->tv_nsec / 1000000;
  return 0;
}

static int discard(int byte) { return byte; }

int main(int argc, char **argv) {
  int master, slave;
  struct termios modes;
  if (argc != 3 || openpty(&master, &slave, NULL, NULL, NULL) != 0 || tcgetattr(slave, &modes) != 0) return 1;
  cfsetspeed(&modes, atoi(argv[2]) == 1200 ? B1200 : B38400);
  tcsetattr(slave, TCSANOW, &modes);

  /* mvcur writes to stdout, so that becomes a buffer. */
  FILE *answers = stdout;
  char *sent;
  size_t length;
  stdout = open_memstream(&sent, &length);
  if (newterm(argv[1], fdopen(slave, "w"), fdopen(slave, "r")) == NULL) {
    while (getchar() != EOF) continue;
    return 0;
  }
  /* Nobody reads the terminal, so whatever else ncurses sends must not be able to block. */
  dup2(open("/dev/null", O_WRONLY), slave);

  unsigned attrs;
  for (int oldrow, oldcol, newrow, newcol; scanf("%u %d %d %d %d", &attrs, &oldrow, &oldcol, &newrow, &newcol) == 5;) {
    vidputs(attrs, discard);
    rewind(stdout);
    waited = 0;
    int status = mvcur(oldrow, oldcol, newrow, newcol);
    fflush(stdout);
    fprintf(answers, "%d %ld ", status, waited);
    for (size_t i = 0; i < length; i++) fprintf(answers, "%02x", sent[i] & 0xff);
    fputc('\n', answers);
  }
  return 0;
}
