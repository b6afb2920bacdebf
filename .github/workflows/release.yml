# See docs/releasing.md.
name: Release

on: workflow_dispatch

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    if: github.ref == 'refs/heads/main' && vars.NPM_REGISTRY != ''
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
        with:
          # The changelogs name the commit that added each changeset.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          registry-url: ${{ vars.NPM_REGISTRY }}
          scope: "@tinfo"
      - run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR_ID+$GITHUB_ACTOR@users.noreply.github.com"
      - id: release
        run: npm run release -- "$REGISTRY"
        env:
          REGISTRY: ${{ vars.NPM_REGISTRY }}
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
      # Also after a failure, since what was published needs its commit and its tags.
      - if: ${{ !cancelled() && steps.release.outcome != 'skipped' }}
        run: git push --follow-tags
