# Releases the version that a tag names. CONTRIBUTING.md says what the first release needs.
name: Release
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
permissions:
  contents: read
defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: { distribution: microsoft, java-version: 25 }
      - name: The tag names the version in pom.xml
        run: test "v$(mvn -B -q help:evaluate -Dexpression=project.version -DforceStdout)" = "$GITHUB_REF_NAME"
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq lcov libxml2-utils
      - name: Test, build and stage
        run: |
          mvn -B --no-transfer-progress -Prelease deploy
          .ci/plugins stage "$PWD/target/staging"
          mkdir target/dist
          cp target/canopy.jar target/canopy-*.tar.gz target/canopy-*.zip target/dist
      - uses: actions/upload-artifact@v7
        with: { name: staging, path: target/staging, if-no-files-found: error }
      - uses: actions/upload-artifact@v7
        with: { name: dist-plain, path: target/dist, if-no-files-found: error }

  # A class archive can be made only on the system that it is for.
  package:
    needs: build
    strategy:
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, windows-2025, windows-11-arm]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v7
      # Microsoft builds Java 25 for all six systems.
      - uses: actions/setup-java@v5
        with: { distribution: microsoft, java-version: 25 }
      - uses: actions/setup-python@v6
        with: { python-version: "3.13" }
      - uses: actions/setup-node@v5
        with: { node-version: 26 }
      - uses: actions/download-artifact@v8
        with: { name: dist-plain, path: target/plain }
      - run: python .ci/package target/plain/*.tar.gz
      - name: The packages write a site, and use their class archive
        env:
          CANOPY_OPTS: -Xshare:on
        run: |
          npm install --prefix target/npm --offline ./target/dist/*.tgz
          target/npm/node_modules/.bin/canopy report --root sample-reports --out target/npm-site --strict
          python -m pip install --no-index target/dist/*.whl
          canopy report --root sample-reports --out target/python-site --strict
      - name: Keep one copy of npm's launcher
        if: matrix.runner != 'ubuntu-24.04'
        run: rm "target/dist/canopy-coverage-${GITHUB_REF_NAME#v}.tgz"
      - uses: actions/upload-artifact@v7
        with: { name: "dist-${{ matrix.runner }}", path: target/dist, if-no-files-found: error }

  release:
    needs: package
    runs-on: ubuntu-24.04
    environment: release
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
      - uses: actions/setup-java@v5
        with: { distribution: microsoft, java-version: 25 }
      - uses: actions/download-artifact@v8
        with: { name: staging, path: target/staging }
      - uses: actions/download-artifact@v8
        with: { pattern: dist-*, merge-multiple: true, path: target/dist }
      - name: Sign, upload to Maven Central, and release with checksums
        env:
          JRELEASER_GITHUB_TOKEN: ${{ github.token }}
          JRELEASER_GPG_PUBLIC_KEY: ${{ secrets.GPG_PUBLIC_KEY }}
          JRELEASER_GPG_SECRET_KEY: ${{ secrets.GPG_SECRET_KEY }}
          JRELEASER_GPG_PASSPHRASE: ${{ secrets.GPG_PASSPHRASE }}
          JRELEASER_MAVENCENTRAL_USERNAME: ${{ secrets.CENTRAL_USERNAME }}
          JRELEASER_MAVENCENTRAL_PASSWORD: ${{ secrets.CENTRAL_PASSWORD }}
        run: mvn -B --no-transfer-progress -Prelease jreleaser:release
      - name: Move the action's major tag
        run: git push --force origin "HEAD:refs/tags/${GITHUB_REF_NAME%%.*}"

  npm:
    needs: release
    runs-on: ubuntu-24.04
    environment: release
    steps:
      - uses: actions/setup-node@v5
        with: { node-version: 26 }
      - uses: actions/download-artifact@v8
        with: { pattern: dist-*, merge-multiple: true }
      - name: Publish the launcher last, so that it never lacks its program
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          echo "${registry#https:}:_authToken=\${NPM_TOKEN}" >.npmrc
          for package in ./canopy-coverage-[dlw]*.tgz ./canopy-coverage-[0-9]*.tgz; do npm publish "$package"; done

  pypi:
    needs: release
    runs-on: ubuntu-24.04
    environment: release
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v8
        with: { pattern: dist-*, merge-multiple: true }
      - run: mkdir dist && mv ./*.whl dist
      - uses: pypa/gh-action-pypi-publish@release/v1
