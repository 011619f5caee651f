// What the error for a wrong option says.
import { loadConfigSync } from 'jeson'
import { expect, test } from 'vitest'

test.each([
  [{ dotenv: ['.env', { name: '.env', text: '' }] }, 'got { name, text } as element 1'],
  [{ files: ['a.jes', { pth: 'b.jes' }] }, 'got { pth } as element 1'],
  [{ files: ['a.jes', { path: 'b.jes', optional: 1 }] }, 'optional of element 1 of files must be true or false, got 1'],
  [{ dotenv: { files: [''] } }, "must be an array of paths, got '' as element 0"],
  [{ files: ['a.jes', 'b.jes', undefined] }, 'got undefined as element 2'],
  [{ argv: ['--port', 80] }, 'got 80 as element 1'],
  [{ remote: ['https://example.com/?token=abc'] }, 'got a string as element 0'],
  [{ formats: { '.a': JSON.parse, '.b': null } }, "got null under the key '.b'"],
  [{ renamed: { a: 'b', c: 'd..e' } }, "got a string under the key 'c'"],
  [{ name: ['a'] }, 'got an array'],
])('%j names what is wrong in it', (options, ending) => {
  expect(() => loadConfigSync(options)).toThrow(new RegExp(`${ending}$`))
})
