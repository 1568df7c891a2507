name: Check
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
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes libgtk-3-0t64 libnss3 libasound2t64 libgbm1 fonts-dejavu-core \
            xvfb xauth xdotool p7zip-full poppler-utils
          # Chromium's sandbox needs the namespaces that Ubuntu 24.04 denies to users.
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm test
      - run: npm run test:rest
      - if: runner.os == 'Windows'
        run: npm run test:windows

  # As root on Debian, which has the Wine and the Chromium that .ci/run installs.
  debian:
    runs-on: ubuntu-24.04
    container:
      image: node:22-bookworm
      options: --init --shm-size=1g --privileged
    steps:
      # An ordinary user starts the packages with Chromium's sandbox, which needs namespaces.
      - run: echo 0 > /proc/sys/kernel/apparmor_restrict_unprivileged_userns
      # Wine refuses a home that belongs to another user.
      - run: chown root "$HOME"
      - uses: actions/checkout@v4
      - run: .ci/run
