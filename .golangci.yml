version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - durationcheck
    - gocheckcompilerdirectives
    - nolintlint
    - unconvert
  settings:
    errcheck:
      exclude-functions:
        # These give the diagnostic that they build, which is an error but not a failure.
        - (*catala/diag.Diagnostic).Also
        - (*catala/diag.Diagnostic).Here
        - (*catala/diag.Diagnostic).Hint
        - (*catala/diag.Diagnostic).Suggest
        - (*catala/diag.List).Add
        - (*catala/frontend/internal/literate.reader).report
        - (*catala/frontend/internal/literate.reader).unclosed
        - (*catala/frontend/internal/parse.parser).report
        # Printing to a terminal or to a buffer. What is written to a file is checked.
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
  exclusions:
    generated: strict

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
