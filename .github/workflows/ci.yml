name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    # Debian has Chromium as a package that runs without snap.
    container: debian:12
    timeout-minutes: 20
    steps:
      - name: Install the JDK, Maven and Git
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends ca-certificates git maven openjdk-17-jdk-headless
          git config --global --add safe.directory '*'
      - uses: actions/checkout@v4.2.2
        with:
          # The API is compared with the last release's commit.
          fetch-depth: 0
      - run: .ci/run
