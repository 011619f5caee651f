packages:
  - packages/*
  - editors/vscode
  - examples
  - test
  - test/bench

# esbuild's binary arrives as a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
