# Tests termpress itself. `termpress init` leaves this workflow out.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions: {}

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: Lint and test
    runs-on: ubuntu-latest
    timeout-minutes: 40
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
        with:
          python-version: "3.11"
      - name: Lint
        run: |
          source scripts/environment test,lint,peers
          ruff check
          ruff format --check
          mypy
          lint-imports --no-cache
      # Other publishers' files are not in this repository, so the tests that need them skip.
      - name: Test
        run: scripts/test -m ""
      - name: Test on the lowest versions
        run: scripts/lowest
