// The released tests that today's build fails on purpose, each with its reason. docs/upgrading.md tells users.
const NEW_EXPORTS = {
  'project/interface.test.js > jeson/schema > exports exactly these names': 'It exports restartOnly too.',
}

const URL_INPUT = {
  'browser/contacts.test.js > settings > of a field': 'It expects type="url", which trims what was typed.',
}

const IN_E618F26 = {
  ...NEW_EXPORTS,
  ...URL_INPUT,
  'cli/generated.test.js > docs > has a row for each setting': "It shows the base file's value as the default.",
  'project/docs.test.js > the examples in docs/command.md work':
    "jeson docs shows the base file's value as the default.",
  'project/interface.test.js > jeson/forms > exports exactly these names': 'It exports valuesSchema too.',
  'loader/config-files.test.js > errors have their lines': 'A ConfigFile in YAML now loads with no formats.',
  'loader/files.test.js > formats > have errors that name the file, and show no secret':
    'YAML in files now loads with no formats.',
}

const CACHE = 'loader/remote.test.js > remoteCache >'
const SECOND_FILE = 'It damages one file of the cache, and the other one still serves the start.'
const INIT = 'cli/init-from.test.js >'
const SPARSE = `${INIT} where the files show less than operators write >`
const BY_NAME = 'It expects types that were guessed from the names of keys, or conversions that no compiler checks.'
const UNKNOWN_KEY = 'It expects to see the value of a key that the schema lacks, which is now masked.'

const ROUNDED = "It expects js-yaml's rounding of 9007199254740993, and the key 16 for 0x10."

const IN_70A33C8 = {
  ...URL_INPUT,
  "schema/form-rules.test.js > valuesSchema > applies type = 'Date', max = '2028-02-29'":
    'It expects the year 1 to pass with no min.',
  'browser/fields.test.js > the element and valuesSchema agree on seeded forms':
    "It expects ISO dates in the page's messages.",
  'schema/form-rules.test.js > the elements are under 18 KB gzipped, with no Zod':
    'With lists and an outer form, they are over that.',
  'loader/yaml.test.js > random YAML has the values of js-yaml, each at the place where it is written': ROUNDED,
  'cli/yaml.test.js > convert keeps the value and every comment of random YAML, and formats it': ROUNDED,
  'loader/config-files.test.js > errors have their lines': 'A ConfigFile in TOML now loads with no formats.',
  'loader/files.test.js > formats > have errors that name the file, and show no secret':
    'TOML in files now loads with no formats.',
  [`${SPARSE} values load as they are written, and a wrong type is still refused`]: BY_NAME,
  [`${SPARSE} JSON variables take any fitting shape, and plain ones stay text`]: BY_NAME,
  [`${INIT} a .env sample > keys keep their names, values give types and no defaults`]: BY_NAME,
  [`${INIT} forgives operators' quotes, keeps a switch's digit as text, and takes a variable's name as a sign of a secret`]:
    BY_NAME,
  'loader/yaml.test.js > secrets > only the secret is masked': UNKNOWN_KEY,
  "loader/yaml.test.js > secrets > an app's parser is heard about anything else": UNKNOWN_KEY,
  ...NEW_EXPORTS,
  [`${CACHE} stands in for as few sources as it can, and for each by itself`]: 'That was a mix that nobody published.',
  [`${CACHE} that is cut off is not used, and stops no good load`]: SECOND_FILE,
  [`${CACHE} that is changed is not used, and stops no good load`]: SECOND_FILE,
  [`${CACHE} that is of a later format is not used, and stops no good load`]: SECOND_FILE,
  [`${CACHE} is whole while many loads write and read it`]: 'It counts the files of the cache, which are now two.',
}

export const excusedIn = { e618f26: IN_E618F26, '70a33c8': IN_70A33C8 }
