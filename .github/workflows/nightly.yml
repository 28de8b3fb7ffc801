# Runs every benchmark each night, keeps the runs on a branch, and fails on a slower step in them.
# docs/history.md explains the steps. To accept one, delete the runs before it from the branch.
name: Nightly

on:
  schedule:
    # Off the full hour, when GitHub delays scheduled jobs most.
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  contents: write

# Two jobs at once could not both push.
concurrency:
  group: nightly

env:
  BRANCH: benchmark-history

jobs:
  trend:
    runs-on: ubuntu-24.04
    # Several times what the build and the benchmarks need, so that only a hang reaches it.
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6

      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
          cache: maven

      - name: Fetch the earlier runs
        id: history
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          existing=$(git ls-remote origin "refs/heads/$BRANCH")
          if [[ $existing ]]; then
            git fetch origin "$BRANCH:$BRANCH"
          else
            git branch "$BRANCH" "$(git commit-tree -m 'Start the history' "$(git mktree < /dev/null)")"
          fi
          git worktree add "$RUNNER_TEMP/history" "$BRANCH"
          mkdir -p "$RUNNER_TEMP/history/runs"

      - name: Run the benchmarks
        run: ./dca bench --out "$RUNNER_TEMP/history/runs/$(date -u +%Y-%m-%dT%H%M%SZ).json"

      # A run in which a benchmark failed is kept too, for the scores of the others.
      - name: Keep the run
        if: ${{ !cancelled() && steps.history.outcome == 'success' }}
        run: |
          git -C "$RUNNER_TEMP/history" add runs
          git -C "$RUNNER_TEMP/history" commit -m "Add a run of $GITHUB_SHA"
          git push origin "$BRANCH"

      # "Could not tell" exits 5 and fails the job, as it will until there are enough runs.
      # Runs on a shared machine differ by about 10%, so 5% could not be ruled out for years.
      - name: Look for steps
        if: ${{ !cancelled() && steps.history.outcome == 'success' }}
        shell: bash
        run: |
          ./dca trend "$RUNNER_TEMP/history/runs" --fail-on-step --threshold 25 --out "$RUNNER_TEMP/trend/trend.html" |
            sed 's/^/    /' | tee -a "$GITHUB_STEP_SUMMARY"

      - name: Keep the charts
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: trend
          path: ${{ runner.temp }}/trend
          # A re-run of the job replaces the artifact of the attempt before.
          overwrite: true
