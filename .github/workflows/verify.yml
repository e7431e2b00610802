name: verify

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    env:
      OPENJML_VERSION: 21.0.29
      # A required variable of the repository: the SHA-256 of the zip below. See docs/maintainers/verification.md.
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
          if [[ ! $OPENJML_SHA256 =~ ^[0-9a-fA-F]{64}$ ]]; then
            echo "::error::Set the repository variable OPENJML_SHA256 to the SHA-256 of OpenJML $OPENJML_VERSION."
            exit 1
          fi
          home=$RUNNER_TEMP/openjml
          curl --fail --location --silent --show-error --output "$home.zip" \
            "https://github.com/OpenJML/OpenJML/releases/download/$OPENJML_VERSION/openjml-ubuntu-24.04-$OPENJML_VERSION.zip"
          echo "$OPENJML_SHA256  $home.zip" | sha256sum --check --strict
          unzip -q "$home.zip" -d "$home"
          echo "OPENJML_HOME=$home" >>"$GITHUB_ENV"
      - name: Lint, test, and prove with KeY and OpenJML
        run: .ci/run -DrequireOpenJml
      - name: Keep the reports
        if: always()
        uses: actions/upload-artifact@v4
        with:
          name: reports
          path: |
            proofs/target/proof-reports/
            */target/surefire-reports/
