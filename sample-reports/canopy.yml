version: 1
title: Canopy samples
intro: intro.md
reports:
  - shop/*/target/site/jacoco/jacoco.xml
  - web/coverage
  - pantry/coverage.xml
  - parcel/coverage.out
components:
  shop: { paths: shop/**, min: 60 }
  web: { paths: web/**, min: 60 }
  pantry: { paths: pantry/**, min: 60 }
  parcel: parcel/**
