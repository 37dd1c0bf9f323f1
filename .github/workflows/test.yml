name: test

on:
  push:
  pull_request:
  workflow_dispatch:
  schedule:
    # Monthly, because libraries move even when the course does not.
    - cron: "17 4 1 * *"

permissions:
  contents: read

jobs:
  lint:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: python -m pip install --editable ".[lint]"
      - run: ruff check .
      - run: ruff format --check .
      - run: mypy
      - run: npm install && npx eslint .
      - run: npx prettier --check "{tp_workbook,tests}/**/*.{js,css}"

  test:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.14"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python start.py test
