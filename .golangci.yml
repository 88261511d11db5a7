version: "2"
linters:
  exclusions:
    rules:
      # Some released names only join our packages. They are deprecated for other programs, and their notes say so.
      - linters: [staticcheck]
        text: "SA1019.*Kazalka's own"
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
