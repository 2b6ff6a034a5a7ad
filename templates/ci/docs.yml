# Checks every push and pull request, and publishes the default branch to GitHub Pages.
# Once, in the repository's settings: Pages > Source > GitHub Actions.
name: Docs

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# The site's folder, from the top of the repository. Its package.json has socdoc as a dependency.
defaults:
  run:
    working-directory: .

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npx --no socdoc check . --format github

  build:
    needs: check
    if: github.event_name != 'pull_request' && github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - id: pages
        uses: actions/configure-pages@v5
      - run: npx --no socdoc build . --out dist --base "$BASE_PATH/" --site-url "$SITE_URL"
        env:
          # /REPOSITORY for a project's pages; empty at the root of a domain.
          BASE_PATH: ${{ steps.pages.outputs.base_path }}
          # The whole address, for the sitemap and canonical links.
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: dist

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
