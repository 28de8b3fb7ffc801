# Runs the README's test command: tests, format, lint and type checks.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

# A new push makes the run for the one before it pointless.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  verify:
    runs-on: ubuntu-24.04
    # Several times what the tests need, so that only a hang reaches it.
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false

      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
          cache: maven

      # Some tests are skipped without these solvers. The runner's image has Maven and a browser.
      - name: Install the outside solvers and fonts
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq glpk-utils coinor-cbc lp-solve fontconfig fonts-dejavu-core

      # Chromium's sandbox needs user namespaces, which Ubuntu 24.04 restricts by default.
      - name: Let the browser test start Chromium
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0

      - name: Test
        run: mvn --batch-mode --no-transfer-progress verify
