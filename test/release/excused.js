// The released tests that today's build fails on purpose. In each excuse:
//
// - `upgrading` quotes the lines of docs/upgrading.md that tell users. excused.test.js checks that they are there.
// - `tests` has rows of a release, a test's name, and the line of the test's file at which it fails. A failure at any
//   other line is not excused.

const CACHE = 'loader/remote.test.js > remoteCache >'
const INIT = 'cli/init-from.test.js >'
const SPARSE = `${INIT} where the files show less than operators write >`
const FIELD_SETTINGS = 'browser/contacts.test.js > settings > of a field'
const CONFIG_FILE_ERRORS = 'loader/config-files.test.js > errors have their lines'
const FORMAT_ERRORS = 'loader/files.test.js > formats > have errors that name the file, and show no secret'
const exportsOf = (entry) => `project/interface.test.js > ${entry} > exports exactly these names`

/** Corrected results: the test expects what the release got wrong. */
const corrected = [
  {
    why: 'A project with a Python environment in .env could not load.',
    upgrading: ['A folder named `.env`, such as a Python environment, is skipped'],
    tests: [['68b1c8e', 'core/encodings.test.js > in the place of .env > a folder gets a clear error', 96]],
  },
  {
    // The test also expects autocapitalize and autocorrect as the file sets them. HTML ignores both under type="url".
    why: 'An input of type="url" trimmed what was typed.',
    upgrading: ['Email and URL fields save their text as typed'],
    tests: [
      ['e618f26', FIELD_SETTINGS, 175],
      ['70a33c8', FIELD_SETTINGS, 230],
    ],
  },
  {
    why: 'A year that was typed with too few digits was saved.',
    upgrading: ['A Date before the year 1000 is refused'],
    tests: [['70a33c8', "schema/form-rules.test.js > valuesSchema > applies type = 'Date', max = '2028-02-29'", 140]],
  },
  {
    why: 'A message wrote a limit in another notation than the one in which its field is read.',
    upgrading: ["Numbers and dates in messages follow the page's language"],
    tests: [['70a33c8', 'browser/fields.test.js > the element and valuesSchema agree on seeded forms', 316]],
  },
  {
    why: 'js-yaml rounds 9007199254740993, and makes a key from its value, so that 1.10 is 1.1.',
    upgrading: ['An integer beyond ±(2^53 − 1) is a `bigint`', 'A key is its text'],
    tests: [
      [
        '70a33c8',
        'loader/yaml.test.js > random YAML has the values of js-yaml, each at the place where it is written',
        41,
      ],
      ['70a33c8', 'cli/yaml.test.js > convert keeps the value and every comment of random YAML, and formats it', 82],
    ],
  },
  {
    why: 'A report showed the value of a key that the schema lacks, which may be a misplaced secret.',
    upgrading: ['the value of a key that the schema lacks', 'A message from your parser in `formats` is left out'],
    tests: [
      ['70a33c8', 'loader/yaml.test.js > secrets > only the secret is masked', 159],
      ['70a33c8', "loader/yaml.test.js > secrets > an app's parser is heard about anything else", 180],
    ],
  },
  {
    why: 'A start ran on a mix of cached and present texts that nobody had published.',
    upgrading: ['A start whose texts are refused takes a whole cached set'],
    tests: [['70a33c8', `${CACHE} stands in for as few sources as it can, and for each by itself`, 223]],
  },
  {
    why: "A generated schema converted values where no compiler showed it, so that an app's === 'true' became false.",
    upgrading: ['may have `booleanOrText`', 'In a JavaScript project it converts nothing'],
    tests: [
      ['70a33c8', `${SPARSE} JSON variables take any fitting shape, and plain ones stay text`, 202],
      [
        '70a33c8',
        `${INIT} forgives operators' quotes, keeps a switch's digit as text, and takes a variable's name as a sign of a secret`,
        415,
      ],
    ],
  },
]

/** No corrected results: the test expects an error for input that a new feature now accepts. */
const nowAccepted = [
  {
    why: 'A number may have separators.',
    upgrading: ['`1_000` in a file is a number'],
    tests: [['68b1c8e', 'core/syntax.test.js > "a = 1_000" is refused with a hint', 74]],
  },
  {
    why: 'YAML needs no parser from the app.',
    upgrading: ['a YAML file or `ConfigFile` loads without `formats`'],
    tests: [
      ['68b1c8e', FORMAT_ERRORS, 219],
      ['e618f26', FORMAT_ERRORS, 219],
      ['e618f26', CONFIG_FILE_ERRORS, 52],
    ],
  },
  {
    why: 'TOML needs no parser from the app.',
    upgrading: ['a `.toml` file or `ConfigFile` loads without `formats`'],
    tests: [
      ['70a33c8', FORMAT_ERRORS, 220],
      ['70a33c8', CONFIG_FILE_ERRORS, 52],
    ],
  },
]

/** No corrected results: a command generates other text, though the old text was not wrong and still works. */
const generatedOtherwise = [
  {
    why: 'The table has the value, where it had "set in app.jes".',
    upgrading: ["`docs` shows the base file's value as the default"],
    tests: [
      ['e618f26', 'cli/generated.test.js > docs > has a row for each setting', 143],
      ['e618f26', 'project/docs.test.js > the examples in docs/command.md work', 27],
    ],
  },
  {
    why: 'A new schema no longer allows a dictionary for a key because it is named cors, ssl or plugins.',
    upgrading: ['A new schema from `init --from` takes its [types from values]'],
    tests: [['70a33c8', `${SPARSE} values load as they are written, and a wrong type is still refused`, 183]],
  },
  {
    why: "init has no rules of its own for secrets' names, and uses those of masking.",
    upgrading: ['`init --from` picks other secrets by name'],
    tests: [['70a33c8', `${INIT} a .env sample > keys keep their names, values give types and no defaults`, 347]],
  },
]

/** No corrected results, and nothing to tell users: the test pins a list, a size or a count that has grown. */
const outgrown = [
  {
    why: 'The pinned list lacks an export that was added: defineConfig, restartOnly or valuesSchema.',
    tests: [
      ['68b1c8e', exportsOf('jeson'), 36],
      ['68b1c8e', exportsOf('jeson/schema'), 36],
      ['e618f26', exportsOf('jeson/schema'), 38],
      ['e618f26', exportsOf('jeson/forms'), 38],
      ['70a33c8', exportsOf('jeson/schema'), 41],
    ],
  },
  {
    why: 'With lists and an outer form, the elements are over this size bound.',
    tests: [['70a33c8', 'schema/form-rules.test.js > the elements are under 18 KB gzipped, with no Zod', 175]],
  },
  {
    why: 'The cache has a second file. One test counts the files. The others damage one, and the other serves the start.',
    tests: [
      ['70a33c8', `${CACHE} is whole while many loads write and read it`, 307],
      ['70a33c8', `${CACHE} that is cut off is not used, and stops no good load`, 275],
      ['70a33c8', `${CACHE} that is changed is not used, and stops no good load`, 275],
      ['70a33c8', `${CACHE} that is of a later format is not used, and stops no good load`, 275],
    ],
  },
]

export const EXCUSES = { corrected, nowAccepted, generatedOtherwise, outgrown }

/** The kind of excuse and the failing line, by the name of each of a release's excused tests. */
export const excusedIn = (commit) =>
  new Map(
    Object.entries(EXCUSES).flatMap(([kind, excuses]) =>
      excuses
        .flatMap(({ tests }) => tests)
        .filter(([release]) => release === commit)
        .map(([, name, line]) => [name, { kind, line }]),
    ),
  )
