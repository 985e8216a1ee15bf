packages:
  - examples/*
  - packages/*
  - test
onlyBuiltDependencies:
  - esbuild
