version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - nilerr
    - rowserrcheck
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    depguard:
      rules:
        data:
          files: ["**/data/**"]
          deny:
            - { pkg: iikae/core, desc: "imports run main, tui, core, data" }
            - { pkg: iikae/tui, desc: "imports run main, tui, core, data" }
        core:
          files: ["**/core/**"]
          deny:
            - { pkg: iikae/tui, desc: "imports run main, tui, core, data" }
            - { pkg: github.com/charmbracelet, desc: "core knows no terminal" }
            - { pkg: database/sql, desc: "SQL belongs in data/store" }
        methods:
          files: ["**/core/**", "!**/core/project/**", "!$test"]
          deny:
            - { pkg: iikae/data, desc: "only core/project uses data" }
            - { pkg: iikae/core/project, desc: "the methods do not know about projects" }
            - { pkg: os$, desc: "the methods take and give plain values" }
        tui:
          files: ["**/tui/**"]
          deny:
            - { pkg: iikae/data, desc: "tui reaches data through core/project" }
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
