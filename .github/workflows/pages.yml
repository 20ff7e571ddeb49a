name: Test and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        working-directory: Hose Lab
    steps:
      - uses: actions/checkout@v7
        with:
          # With a space, as in many people's home folders.
          path: Hose Lab
          # The tests install the project from its own git history.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      # A newer clippy brings new warnings, which should not fail an unchanged commit.
      - run: rustup toolchain install 1.95.0 --profile minimal
      - run: rustup default 1.95.0
      - run: npm test
      - run: npm run build
      - if: runner.os == 'Linux'
        uses: actions/upload-pages-artifact@v5
        with:
          path: Hose Lab/dist

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
