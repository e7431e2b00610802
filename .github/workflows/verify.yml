name: verify

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-22.04
    timeout-minutes: 90
    env:
      OPENJML_VERSION: 0.17.0-alpha-15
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
            "https://github.com/OpenJML/OpenJML/releases/download/$OPENJML_VERSION/openjml-ubuntu-20.04-$OPENJML_VERSION.zip"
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
