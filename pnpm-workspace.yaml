packages:
  - packages/*
  - tools/*

# These ship their binaries ready-made, so no install script has to run.
allowBuilds:
  classic-level: false
  esbuild: false
  msgpackr-extract: false
