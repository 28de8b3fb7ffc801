# Times a pull request against its base, and passes only on "No regression found" (exit code 0).
# A regression exits 1, a failed benchmark 4, and "Could not tell" 5; each fails the job.
# docs/regressions.md explains the paired run and its verdicts.
name: Regressions

on:
  pull_request:

permissions:
  contents: read

# A new push makes the run for the one before it pointless.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  paired-run:
    runs-on: ubuntu-24.04
    # A quarter of an hour of pairs, and ample time for the two builds, the profiles and the upload.
    timeout-minutes: 40
    steps:
      # GitHub checks out the pull request merged into its base. The first parent of that merge is
      # the base, so HEAD^1 differs from HEAD by the pull request alone. All history is fetched,
      # since the paired run clones this checkout to build the base.
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false

      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
          cache: maven

      - name: Compare with the base
        run: |
          mkdir -p results/latest/bench
          ./dca bench --against 'HEAD^1' --explain --format markdown \
            --out results/latest/bench/pull-request.json > results/latest/bench/pull-request.md

      - name: Write the job summary
        if: ${{ !cancelled() }}
        run: |
          if [[ -s results/latest/bench/pull-request.md ]]; then
            tee -a "$GITHUB_STEP_SUMMARY" < results/latest/bench/pull-request.md
          else
            echo "The comparison ended with no result. The job's log says why." >> "$GITHUB_STEP_SUMMARY"
          fi

      - name: Keep the scores and flame graphs
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: benchmarks
          path: results/latest/bench
          # A re-run of the job replaces the artifact of the attempt before.
          overwrite: true
