# The mutants that .ci/mutate plants.
version: 1
title: Canopy's mutants
reports: ../target/pit-reports/mutations.xml
out: ../target/mutants-site
gates:
  - { metric: mutants, min: 85 }
