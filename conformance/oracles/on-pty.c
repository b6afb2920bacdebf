/* Runs a command with a 24x80 pseudo-terminal as its standard input and error, leaving its output as it is. */
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int master, slave, status;
  struct winsize size = {.ws_row = 24, .ws_col = 80};
  struct termios modes;
  if (argc < 2 || openpty(&master, &slave, NULL, NULL, &size) != 0 || tcgetattr(slave, &modes) != 0) return 125;
  /* At this speed no delay is long enough for a pad character. */
  cfsetspeed(&modes, B0);
  tcsetattr(slave, TCSANOW, &modes);
  if (fork() == 0) {
    dup2(slave, 0);
    dup2(slave, 2);
    execvp(argv[1], argv + 1);
    _exit(127);
  }
  wait(&status);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 125;
}
