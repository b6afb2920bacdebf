packages:
  - packages/*
  - conformance
  - examples

catalog:
  "@xterm/addon-unicode11": 0.9.0
  "@xterm/headless": 6.0.0
  "@xterm/xterm": 6.0.0
  esbuild: ^0.27.0
  fast-check: 4.11.0
