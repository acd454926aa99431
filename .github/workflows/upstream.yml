# Fails when upstream differs from what was last published. Run Publish to follow it.
name: Upstream

on:
  schedule:
    # Daily, because GitHub drops a cache that goes unused for a week.
    - cron: "23 5 * * *"
  workflow_dispatch:

permissions: {}

concurrency:
  group: upstream
  cancel-in-progress: true

jobs:
  compare:
    name: Compare with upstream
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
        with:
          python-version: "3.11"
      - name: Install termpress
        run: |
          if ! grep -q '^[^#[:space:]]' .github/requirements.txt; then
            echo "::error file=.github/requirements.txt::Say in this file where to install termpress from."
            exit 1
          fi
          python -m pip install --quiet --requirement .github/requirements.txt
      - uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: mirror
          key: mirror-${{ github.run_id }}
          restore-keys: mirror-
      - name: Compare the mirror with upstream
        run: termpress mirror --check

  # GitHub turns a public repository's schedules off after 60 days with no activity. Enabling the
  # workflow again starts that count afresh. The job runs none of the repository's code.
  keep:
    name: Keep the schedule on
    if: github.event_name == 'schedule'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write # To enable this workflow.
    steps:
      - name: Keep the schedule on
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh api --method PUT "repos/$GITHUB_REPOSITORY/actions/workflows/upstream.yml/enable"
