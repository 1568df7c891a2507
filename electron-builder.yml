appId: org.netpd.app
productName: NetPD
copyright: The NetPD developers, under the MIT licence
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: src-main/icon/icon.png
directories:
  output: release
  buildResources: src-main/icon

# Every library is bundled into dist/, so no node_modules are shipped or rebuilt.
files:
  - dist/{main,preload,utility,worker,renderer}/**
npmRebuild: false
extraResources:
  - from: dist/renderer/licences.txt
    to: licences.txt
electronLanguages: [en, en-US]
# The app never looks for updates.
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true

# One extension an entry: the Linux packages cannot take a list.
fileAssociations:
  - { ext: netpd, name: NetPD project, mimeType: application/x-netpd-project, role: Editor, rank: Owner }
  - { ext: nwk, name: Newick network, mimeType: text/x-newick, role: Viewer, rank: Alternate }
  - { ext: newick, name: Newick network, mimeType: text/x-newick, role: Viewer, rank: Alternate }
  - { ext: enewick, name: Newick network, mimeType: text/x-newick, role: Viewer, rank: Alternate }

win:
  target:
    - { target: nsis, arch: x64 }
    - { target: portable, arch: x64 }
nsis:
  artifactName: ${productName}-${version}-${os}-${arch}-setup.${ext}
  oneClick: false
  allowToChangeInstallationDirectory: true
portable:
  artifactName: ${productName}-${version}-${os}-${arch}-portable.${ext}
  # A folder for each start. With a shared one, a second start deletes the files of the first.
  # electron-builder's manual says false for this, but its code wants true.
  unpackDirName: true

mac:
  category: public.app-category.education
  target:
    - { target: dmg, arch: [x64, arm64] }
  # Signed ad hoc, without which Apple silicon refuses a program whose fuses were changed.
  identity: '-'
  hardenedRuntime: false

linux:
  target: [AppImage, deb, tar.gz]
  executableName: netpd-app
  # The PNG would be installed at 1024 pixels, a size that icon themes do not look for.
  icon: src-main/icon/icon.svg
  syncDesktopName: true
  category: Science
  synopsis: Choose the species that keep the most diversity of a phylogenetic network
  maintainer: The NetPD developers
deb:
  packageCategory: science
  # electron-builder's own list, and the ALSA and GBM that it lacks. Newer Debian and Ubuntu renamed ALSA.
  depends:
    - libasound2t64 | libasound2
    - libatspi2.0-0
    - libgbm1
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libsecret-1-0
    - libuuid1
    - libxss1
    - libxtst6
    - xdg-utils
# The default AppImage needs libfuse2, which current systems lack, and always switches the sandbox off.
toolsets:
  appimage: 1.0.3
