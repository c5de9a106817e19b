# Canopy's own coverage, which .ci/run measures and gates.
version: 1
title: Canopy
reports: ../target/site/jacoco/jacoco.xml
out: ../target/coverage-site
gates:
  - { metric: lines, min: 90 }
  - { metric: branches, min: 80 }
  - { metric: crap, max: 30 }
