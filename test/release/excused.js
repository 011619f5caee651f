// The released tests that today's build fails on purpose, each with its reason. docs/upgrading.md tells users.
export const excused = {
  'cli/generated.test.js > docs > has a row for each setting': "It shows the base file's value as the default.",
  'project/docs.test.js > the examples in docs/command.md work':
    "jeson docs shows the base file's value as the default.",
  'project/interface.test.js > jeson/forms > exports exactly these names': 'It exports valuesSchema too.',
  'loader/config-files.test.js > errors have their lines': 'A ConfigFile in YAML now loads with no formats.',
  'loader/files.test.js > formats > have errors that name the file, and show no secret':
    'YAML in files now loads with no formats.',
}
