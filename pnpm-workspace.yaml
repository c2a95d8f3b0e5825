packages:
  - packages/*
  - tools/*
  - tools/checks/*

# Every tool can import every package of ours, so none has to list the formats.
publicHoistPattern:
  - "@binjson/*"

# These ship their binaries ready-made, so no install script has to run.
allowBuilds:
  classic-level: false
  esbuild: false
  msgpackr-extract: false

# Else `pnpm exec` would install the whole workspace, when `npm start` needs only the command's part.
verifyDepsBeforeRun: false
