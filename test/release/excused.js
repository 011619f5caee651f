// The released tests that today's build fails on purpose, each with its reason. docs/upgrading.md tells users.
export const excused = {
  'loader/config-files.test.js > errors have their lines': 'A ConfigFile in YAML now loads with no formats.',
  'loader/files.test.js > formats > have errors that name the file, and show no secret':
    'YAML in files now loads with no formats.',
}
