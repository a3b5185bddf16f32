name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: Every test, the archives and the Linux package
    runs-on: ubuntu-22.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: releng/test
      - run: releng/package
      - uses: actions/upload-artifact@v4
        with:
          name: distribution
          if-no-files-found: error
          path: |
            releng/org.scarp.product/target/products/*.tar.gz
            releng/org.scarp.product/target/products/*.zip
            releng/org.scarp.product/target/package/*.deb
            releng/org.scarp.product/target/org.scarp.product-*-SNAPSHOT.zip

  run:
    name: The archive on ${{ matrix.os }}
    needs: test
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-22.04, unpack: tar -xzf products/scarp-linux.gtk.x86_64.tar.gz, scarp: scarp/scarp}
          - {os: macos-14, unpack: tar -xzf products/scarp-macosx.cocoa.aarch64.tar.gz, scarp: Scarp.app/Contents/MacOS/scarp}
          - {os: windows-2022, unpack: 7z x products/scarp-win32.win32.x86_64.zip, scarp: scarp/scarp.cmd}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    defaults:
      run: {shell: bash}
    steps:
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17}
      - uses: actions/download-artifact@v4
        with: {name: distribution}
      - run: ${{ matrix.unpack }}
      - name: Calculate and verify
        run: |
          ./${{ matrix.scarp }} run example:khosta --report khosta.pdf
          ./${{ matrix.scarp }} verify
      - name: Build, install and run the template
        run: |
          ./${{ matrix.scarp }} new-plugin plugin
          mvn -B -ntp -f plugin/pom.xml verify
          ./${{ matrix.scarp }} plugins install plugin/target/com.example.sample.jar
          ./${{ matrix.scarp }} run example:sample --report sample.html
