// The exit codes of tput(1).
export const ABSENT = 1;
export const USAGE = 2;
export const UNKNOWN_TERMINAL = 3;
export const UNKNOWN_CAPABILITY = 4;
export const LARGEST_STATUS = 255;
