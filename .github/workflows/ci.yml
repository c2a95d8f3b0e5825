# What needs only the clone. `.ci/run` adds the checks that need other programs, or the public test files.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, latest]
    steps:
      - uses: actions/checkout@v4
        with:
          # test:long builds the releases from their commits.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm start -- examples/orders.json
      - run: npm test
      - run: npm run test:long
      - run: npm run test:for-in
      - run: npm run test:hostile
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run size
