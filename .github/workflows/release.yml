name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  tests:
    uses: ./.github/workflows/tests.yml

  release:
    needs: tests
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: scripts/release --tag "$GITHUB_REF_NAME"
      # HACS must never see a release without its zip, so both are made in one step.
      - run: gh release create "$GITHUB_REF_NAME" dist/projector_rs232.zip --generate-notes --verify-tag
        env:
          GH_TOKEN: ${{ github.token }}
