# Not yet run on a forge. It does what `.ci/run` does on a Debian machine, where that installs the browsers as root.
name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      image: node:20-bookworm
      options: --init --ipc=host
    steps:
      - uses: actions/checkout@v4
      - run: npm install --global npm@11
      - run: .ci/run
