// What init takes from the comments of a config file.
import { expect, test } from 'vitest'
import { proseOf } from './comments.js'

test.each([
  [
    'a sentence runs on',
    [' The port that', ' the app uses', ' Keep it free'],
    'The port that the app uses\nKeep it free',
  ],
  ['rules and directives go', [' -----', ' yamllint disable', ' --- Network ---'], 'Network'],
  ['its own old value goes', [' The port', ' port: 8080'], 'The port'],
  ["another key's prose goes with it", [' The login', ' db:', '   password: two words', ' The port'], 'The port'],
  ['an example leaves the prose', [' Write it so:', ' listen = 80'], 'Write it so:'],
  ['items of the list above go', ['  - en', '  - fr', ' The port'], 'The port'],
])('%s', (_, lines, prose) => {
  expect(proseOf('port', lines)).toBe(prose)
})
