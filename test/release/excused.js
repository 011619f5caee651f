// The released tests that today's build fails on purpose, each with its reason. docs/upgrading.md tells users.
export const excused = {
  'project/interface.test.js > jeson > exports exactly these names': 'It also exports defineConfig.',
  'core/encodings.test.js > in the place of .env > a folder gets a clear error': 'A .env that is a folder is skipped.',
  'core/syntax.test.js > "a = 1_000" is refused with a hint': 'It is a number.',
}
