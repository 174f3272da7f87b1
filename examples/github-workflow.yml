# Copy this to .github/workflows/regex.yml, and put in your own build and engine.
# Make the baseline once, and commit it:
#   leftmost check -e grep:./build/grep --baseline leftmost-baseline.yaml --update-baseline
#   leftmost fuzz -e grep:./build/grep --baseline leftmost-baseline.yaml --update-baseline --time 600
name: regex conformance

on:
  push:
  pull_request:
  schedule:
    - cron: '17 3 * * *'

permissions:
  contents: read

env:
  ENGINE: grep:./build/grep
  # Where Leftmost comes from, at a fixed version: a wheel's path, or git+URL@TAG.
  LEFTMOST: ./vendor/leftmost-0.1.0-py3-none-any.whl

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: '3.13'
      - run: python -m pip install "$LEFTMOST"
      - run: make
      - name: Check the suite
        run: >-
          leftmost check -e "$ENGINE" --baseline leftmost-baseline.yaml
          --github --junit leftmost-run/junit.xml --out leftmost-run
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: leftmost-run
          path: leftmost-run

  # Each night has a new seed. It is kept off pull requests, which an old fault should not fail.
  fuzz:
    if: github.event_name == 'schedule'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: '3.13'
      - run: python -m pip install "$LEFTMOST"
      - run: make
      - name: Search for new faults
        run: >-
          leftmost fuzz -e "$ENGINE" --baseline leftmost-baseline.yaml
          --time 600 --out leftmost-campaign
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: leftmost-campaign
          path: leftmost-campaign
