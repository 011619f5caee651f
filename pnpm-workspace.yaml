packages:
  - packages/*
  - examples
  - test

# esbuild's binary arrives as a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
