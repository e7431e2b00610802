# Commit Fibra's zip as tools/fibra-0.2.0.zip, or add a step that downloads it there.
name: fibra

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    env:
      FIBRA: fibra-0.2.0
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Keep KeY and the proofs between runs
        uses: actions/cache@v4
        with:
          path: ~/.cache/fibra
          key: ${{ env.FIBRA }}-${{ hashFiles('lemmas/**') }}
          restore-keys: ${{ env.FIBRA }}-
      - name: Unpack Fibra
        run: |
          unzip -q "tools/$FIBRA.zip" -d "$RUNNER_TEMP"
          echo "$RUNNER_TEMP/$FIBRA/bin" >>"$GITHUB_PATH"
      - name: Test the algorithm, pin statements, prove the lemmas
        run: ./check
      - name: Keep the report
        if: always()
        uses: actions/upload-artifact@v4
        with:
          name: lemmas
          path: target/lemmas.xml
