name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        # The oldest release that is supported of 20 and of 22, and the newest of each later line.
        node: ["20.19.0", "22.13.0", "24", "26"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - name: Allow bubblewrap and the tests' small disks
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y bubblewrap
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - name: Point the tests of the class report at Chrome
        run: |
          case $RUNNER_OS in
            Linux) chrome=$(command -v google-chrome) ;;
            macOS) chrome='/Applications/Google Chrome.app/Contents/MacOS/Google Chrome' ;;
            Windows) chrome='C:\Program Files\Google\Chrome\Application\chrome.exe' ;;
          esac
          echo "KATA_CHROMIUM=$chrome" >>"$GITHUB_ENV"
      - run: npm ci --ignore-scripts
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test
        env:
          KATA_SLOW_TESTS: "1"
      - run: npm run test:install
