# Builds every package on the official Electron, installs one on each system and smoke-tests it.
# A tag such as v0.1.0 also drafts a release.
name: Release
on:
  push:
    tags: ['v*']
  workflow_dispatch:
permissions:
  contents: read
defaults:
  run:
    shell: bash
jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: node scripts/install.mjs
      - run: node scripts/package.mjs --release --homepage "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"

      - name: Install the deb and smoke-test it
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes xvfb xauth xdotool poppler-utils ./release/*.deb
          NETPD_PACKAGED_PROGRAM=/opt/NetPD/netpd-app xvfb-run -a npx playwright test package.spec
          npm pack --pack-destination release
      - name: Run the installer and smoke-test it
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $folder = Join-Path $env:RUNNER_TEMP 'NetPD'
          Start-Process (Get-Item release/*-setup.exe).FullName -ArgumentList '/S', "/D=$folder" -Wait
          $env:NETPD_PACKAGED_PROGRAM = Join-Path $folder 'NetPD.exe'
          npx playwright test package.spec
      - name: Mount the dmg and smoke-test it
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*-arm64.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
          NETPD_PACKAGED_PROGRAM="$RUNNER_TEMP/dmg/NetPD.app/Contents/MacOS/NetPD" npx playwright test package.spec

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
            release/*.tar.gz
            release/*.tgz

  draft:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: |
          sha256sum -- * > "$RUNNER_TEMP/SHA256SUMS"
          gh release create "$GITHUB_REF_NAME" --draft --generate-notes --repo "$GITHUB_REPOSITORY" ./* "$RUNNER_TEMP/SHA256SUMS"
        env:
          GH_TOKEN: ${{ github.token }}
