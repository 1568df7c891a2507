# Builds every package on the official Electron, and has each of them open and solve a file.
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
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: node scripts/install.mjs
      - run: node scripts/package.mjs --release --homepage "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"

      - name: Start the deb, the AppImage and the tar.gz
        if: runner.os == 'Linux'
        run: |
          start() { NETPD_PACKAGED_PROGRAM="$1" xvfb-run -a npx playwright test package.spec; }
          sudo apt-get update
          sudo apt-get install --yes xvfb xauth xdotool poppler-utils fuse3 ./release/*.deb
          start /usr/bin/netpd-app
          chmod +x release/*.AppImage
          start release/*.AppImage
          mkdir "$RUNNER_TEMP/unpacked"
          tar -xzf release/*.tar.gz --strip-components=1 -C "$RUNNER_TEMP/unpacked"
          # What docs/install.md tells a user of Ubuntu 24.04 to do.
          sudo chown root "$RUNNER_TEMP/unpacked/chrome-sandbox"
          sudo chmod 4755 "$RUNNER_TEMP/unpacked/chrome-sandbox"
          start "$RUNNER_TEMP/unpacked/netpd-app"
      - name: Pack the command line, and start it
        if: runner.os == 'Linux'
        run: |
          npm pack --pack-destination release
          npm install --global --prefix "$RUNNER_TEMP/cli" ./release/*.tgz
          "$RUNNER_TEMP/cli/bin/netpd" solve examples/island-daisies.nwk -k 5
      - name: Start the installed program and the portable one
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $folder = Join-Path $env:RUNNER_TEMP 'NetPD'
          Start-Process (Get-Item release/*-setup.exe).FullName -ArgumentList '/S', "/D=$folder" -Wait
          foreach ($program in (Join-Path $folder 'NetPD.exe'), (Get-Item release/*-portable.exe).FullName) {
            $env:NETPD_PACKAGED_PROGRAM = $program
            npx playwright test package.spec
            if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
          }
      - name: Start both dmgs
        if: runner.os == 'macOS'
        run: |
          sudo softwareupdate --install-rosetta --agree-to-license
          for arch in arm64 x64; do
            hdiutil attach release/*-$arch.dmg -nobrowse -mountpoint "$RUNNER_TEMP/$arch"
            NETPD_PACKAGED_PROGRAM="$RUNNER_TEMP/$arch/NetPD.app/Contents/MacOS/NetPD" npx playwright test package.spec
          done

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
    runs-on: ubuntu-24.04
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
