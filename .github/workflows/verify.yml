name: verify

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  key:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Lint, test, prove with KeY, and try the zip
        run: .ci/run
      - name: Keep the reports and the zip
        if: always()
        uses: actions/upload-artifact@v4
        with:
          name: reports
          path: |
            proofs/target/proof-reports/
            */target/surefire-reports/
            target/fibra-*.zip

  # A second opinion, on which no status depends. It runs once the repository variable
  # OPENJML_SHA256 holds the SHA-256 of the zip below. See docs/maintainers/verification.md.
  openjml:
    if: vars.OPENJML_SHA256 != ''
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    env:
      OPENJML_VERSION: 21.0.29
      OPENJML_SHA256: ${{ vars.OPENJML_SHA256 }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install OpenJML from its official release
        run: |
          home=$RUNNER_TEMP/openjml
          curl --fail --location --silent --show-error --output "$home.zip" \
            "https://github.com/OpenJML/OpenJML/releases/download/$OPENJML_VERSION/openjml-ubuntu-24.04-$OPENJML_VERSION.zip"
          echo "$OPENJML_SHA256  $home.zip" | sha256sum --check --strict
          unzip -q "$home.zip" -d "$home"
          echo "OPENJML_HOME=$home" >>"$GITHUB_ENV"
      - name: Prove the kernel with OpenJML
        run: ./fibra verify --only openjml
