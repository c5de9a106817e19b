version: 1
title: Shop
intro: intro.md
repository: https://github.com/acme/shop
history: history
reports:
  - { path: reports/jacoco.xml, label: unit }
  - { path: reports/billing.info, label: unit }
  - { path: reports/browser.json, label: browser }
  - reports/mutation.json
components:
  backend: { paths: ["core/**", "billing/**"], min: 70 }
  web: web/**
gates:
  - { metric: lines, min: 60 }
  - { metric: branches, min: 50, level: warn }
  - { metric: lines, min: 80, scope: changed-lines }
  - { metric: lines, max-drop: 1 }
  - metric: crap
    max: 30
    waiver: { reason: Postage is being rewritten, expires: 2999-12-31 }
