# Pull requests come from strangers. This runs with no secrets and a token that can only read, and
# no text from the pull request reaches a shell.
name: Review

on: pull_request

permissions: {}

concurrency:
  group: review-${{ github.ref }}
  cancel-in-progress: true

jobs:
  review:
    name: Check, compare and preview
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          # HEAD is the pull request merged into its base, so its first parent is the base.
          fetch-depth: 2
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
      # With the mirror that Publish has, this refuses the same copies of upstream.
      - uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: mirror
          key: mirror-${{ github.run_id }}
          restore-keys: mirror-
      - name: Mirror upstream
        id: mirror
        run: termpress mirror --allow-unreachable
      - name: Check the sources
        id: check
        if: ${{ !cancelled() && steps.mirror.outcome != 'skipped' }}
        run: termpress check --format github
      - name: Show what changed in meaning
        if: ${{ !cancelled() && steps.check.outcome != 'skipped' }}
        run: termpress diff HEAD^1 --format markdown >> "$GITHUB_STEP_SUMMARY"
      - name: Build the site
        id: build
        if: ${{ !cancelled() && steps.check.outcome == 'success' }}
        run: termpress build
      - if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: site
          path: public
          retention-days: 14
