# For a site owner's repository on GitHub, as .github/workflows/status.yml. It has not been run on a forge.
# The repository holds the exported site in www/, the packed package, and a package.json and lock file that install it.
# The run fails while anything is out of date, and its log names each remedy.
name: Are the prices up to date?
on:
  schedule:
    - cron: '0 6 2 * *' # the 2nd of each month
  workflow_dispatch:
permissions:
  contents: read
jobs:
  status:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - run: npx --no -- plynomer status www
