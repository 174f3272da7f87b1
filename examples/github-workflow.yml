# Copy this to .github/workflows/regex.yml, and put in your own build and engine.
# Make the baseline once, and commit it:
#   leftmost check -e grep:./build/grep --baseline leftmost-baseline.yaml --update-baseline
name: regex conformance

on: [push, pull_request]

permissions:
  contents: read

jobs:
  leftmost:
    runs-on: ubuntu-latest
    env:
      ENGINE: grep:./build/grep
      # Where Leftmost comes from, at a fixed version: a wheel's path, or git+URL@TAG.
      LEFTMOST: ./vendor/leftmost-0.1.0-py3-none-any.whl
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
