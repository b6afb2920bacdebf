/*
 * tputs under newterm, on a pseudo-terminal of a given speed. Arguments: the terminal and the baud rate.
 * Each input line is "AFFECTED CAPABILITY STRING", the string in hex. Each output line is the bytes in hex,
 * with "(N)" where ncurses sleeps for N ms.
 */
#include <curses.h>
#include <pty.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>
#include <time.h>
#include <unistd.h>

/* Takes the place of the C library's, to record a wait without making it. */
int nanosleep(const struct timespec *wait, struct timespec *left) {
  (void)left;
  long ms = wait->tv_sec * 1000 + wait->tv_nsec / 1000000;
  if (ms > 0) printf("(%ld)", ms);
  return 0;
}

static int put(int byte) { return printf("%02x", byte & 0xff); }

int main(int argc, char **argv) {
  int master, slave, rate = argc > 2 ? atoi(argv[2]) : 0;
  struct termios modes;
  if (openpty(&master, &slave, NULL, NULL, NULL) != 0 || tcgetattr(slave, &modes) != 0) return 1;
  cfsetspeed(&modes, rate == 300 ? B300 : rate == 9600 ? B9600 : B38400);
  tcsetattr(slave, TCSANOW, &modes);
  /* Nobody reads the terminal, so what newterm itself sends must not be able to block. */
  if (fork() == 0) {
    char sink[4096];
    close(slave);
    close(1);
    while (read(master, sink, sizeof sink) > 0) continue;
    _exit(0);
  }
  bool started = newterm(argv[1], fdopen(slave, "w"), fdopen(slave, "r")) != NULL;
  printf("\n%s\n", started ? "started" : "refused");

  static char name[64], word[8192], bytes[4096];
  for (int affected; started && scanf("%d %63s %8191s", &affected, name, word) == 3;) {
    memset(bytes, 0, sizeof bytes);
    for (int i = 0; word[2 * i]; i++) sscanf(word + 2 * i, "%2hhx", &bytes[i]);
    /* ncurses knows bel and flash by their address. */
    tputs(strcmp(name, "bel") == 0 || strcmp(name, "flash") == 0 ? tigetstr(name) : bytes, affected, put);
    printf("\n");
  }
  return 0;
}
