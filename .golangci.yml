version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - lll
    - nilerr
    - rowserrcheck
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    lll:
      line-length: 120
      tab-width: 4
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
        message:
          files: ["**/data/message/**", "!$test"]
          deny:
            - { pkg: iikae/, desc: "every layer uses messages, so they use no layer" }
        methods:
          list-mode: lax
          files: ["**/core/**", "!**/core/project/**", "!$test"]
          allow: [iikae/data/message$]
          deny:
            - { pkg: iikae/data, desc: "of data, the methods use only messages" }
            - { pkg: iikae/core/project, desc: "the methods do not know about projects" }
            - { pkg: os$, desc: "the methods take and give plain values" }
        project-parts:
          files: ["**/core/project/*/**", "!**/core/project/projecttest/**", "!**/core/project/refit/**", "!$test"]
          deny:
            - { pkg: iikae/core/project$, desc: "a project hands out its parts; they do not know it" }
        project-inputs:
          list-mode: lax
          files: ["**/core/project/settings/**", "**/core/project/sources/**", "!$test"]
          allow: [iikae/core/project/internal/]
          deny:
            - pkg: iikae/core/project/
              desc: &order "each uses only those before it: settings, sources < build < review < curation < the other parts"
        project-build:
          files: ["**/core/project/build/**", "!$test"]
          deny:
            - { pkg: iikae/core/project/review, desc: *order }
            - { pkg: iikae/core/project/curation, desc: *order }
            - { pkg: iikae/core/project/exchange, desc: *order }
            - { pkg: iikae/core/project/lookup, desc: *order }
            - { pkg: iikae/core/project/suggest, desc: *order }
            - { pkg: iikae/core/project/translation, desc: *order }
        project-review:
          files: ["**/core/project/review/**", "!$test"]
          deny:
            - { pkg: iikae/core/project/curation, desc: *order }
            - { pkg: iikae/core/project/exchange, desc: *order }
            - { pkg: iikae/core/project/lookup, desc: *order }
            - { pkg: iikae/core/project/suggest, desc: *order }
            - { pkg: iikae/core/project/translation, desc: *order }
        project-others:
          files:
            - "**/core/project/curation/**"
            - "**/core/project/exchange/**"
            - "**/core/project/lookup/**"
            - "**/core/project/suggest/**"
            - "**/core/project/translation/**"
            - "!$test"
          deny:
            - { pkg: iikae/core/project/exchange, desc: *order }
            - { pkg: iikae/core/project/lookup, desc: *order }
            - { pkg: iikae/core/project/suggest, desc: *order }
            - { pkg: iikae/core/project/translation, desc: *order }
        test-helpers:
          files: [$all, "!$test"]
          deny:
            - { pkg: iikae/core/project/projecttest, desc: "only tests use it" }
        tui:
          list-mode: lax
          files: ["**/tui/**"]
          allow: [iikae/data/message$]
          deny:
            - { pkg: iikae/data, desc: "tui reaches data through core/project" }
        widgets:
          files: ["**/tui/widget/**"]
          deny:
            - { pkg: iikae/tui/screen/, desc: &widgets "a widget knows only the contract in tui/screen" }
            - { pkg: iikae/tui/pane, desc: *widgets }
            - { pkg: iikae/tui/dialog, desc: *widgets }
        panes-and-dialogs:
          files: ["**/tui/pane/**", "**/tui/dialog/**"]
          deny:
            - { pkg: iikae/tui/screen/, desc: "screens use panes and dialogs, never the reverse" }
        views:
          files: ["**/tui/screen/*/**", "**/tui/pane/**", "**/tui/dialog/**", "!$test"]
          deny:
            - { pkg: iikae/core/project$, desc: "take only the parts of the project that are used" }
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
