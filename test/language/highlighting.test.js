// The TextMate grammar, held against the parser's own tokens.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import fc from 'fast-check'
import { JesonError, visit } from 'jeson/core'
import { createHighlighter, createJavaScriptRegexEngine } from 'shiki'
import { describe, expect, test } from 'vitest'
import { blocksOf } from '../support/docs.js'
import { container, documentOf, SEEDED } from '../support/documents.js'
import { checkout, script } from '../support/index.js'

const grammar = createRequire(import.meta.url)('jeson/grammar.json')
const THEMES = ['dark-plus', 'light-plus', 'github-dark', 'github-light']

// The first is the engine that VS Code has.
const highlighters = {
  Oniguruma: await createHighlighter({ langs: [grammar], themes: THEMES }),
  JavaScript: await createHighlighter({ langs: [grammar], themes: [], engine: createJavaScriptRegexEngine() }),
}

const KINDS = {
  'entity.name.tag': 'key',
  'variable.other.reference': 'reference',
  'constant.numeric': 'number',
  'constant.language': 'constant',
  'keyword.operator': 'operator',
  'keyword.control': 'marker',
  'string.quoted': 'string',
  'string.template': 'template',
  comment: 'comment',
  invalid: 'invalid',
}

/** The grammar's kind for each character, by its innermost scope that has one. */
function highlighted(text, highlighter = highlighters.Oniguruma) {
  const language = highlighter.getLanguage('jeson')
  const kindOf = (scope) => Object.entries(KINDS).find(([prefix]) => scope.startsWith(prefix))?.[1]
  const kinds = Array(text.length)
  let state = null
  for (const { 1: line, index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const { tokens, ruleStack } = language.tokenizeLine(line, state)
    for (const { startIndex, endIndex, scopes } of tokens)
      kinds.fill(scopes.map(kindOf).findLast(Boolean), index + startIndex, index + endIndex)
    state = ruleStack
  }
  return kinds
}

/** The parser's kind for each character. A template is told after its parts, which keep their own kinds. */
function parsed(text) {
  const kinds = Array(text.length)
  const mark = (kind, start, end) => {
    for (let offset = start; offset < end; offset++) kinds[offset] ??= kind
  }
  const as = (kind) => (_, start, end) => mark(kind, start, end)
  const valueKinds = { string: 'string', number: 'number', bigint: 'number' }
  visit(text, {
    onKey: as('key'),
    onReference: as('reference'),
    onOperator: as('operator'),
    onComment: as('comment'),
    onTemplate: as('template'),
    onValue: (value, start, end) => mark(valueKinds[typeof value] ?? 'constant', start, end),
    onUnset: (start, end) => mark('marker', start, end),
    onReplace: (start, end) => mark('marker', start, end),
    onUrl: (start, end) => mark('marker', start, end),
    onInherit: (start, end) => mark('marker', start, end),
  })
  return kinds
}

/** Each stretch of one kind within a line, as `kind text`. */
function runs(text, kinds) {
  const found = []
  let previous
  for (let offset = 0; offset < text.length; offset++) {
    const kind = /[\r\n]/.test(text[offset]) ? undefined : kinds[offset]
    if (kind && kind !== previous) found.push(`${kind} `)
    if (kind) found[found.length - 1] += text[offset]
    previous = kind
  }
  return found
}

function isValid(text) {
  try {
    return Boolean(parsed(text))
  } catch (error) {
    if (error instanceof JesonError) return false
    throw error
  }
}

const jesFilesIn = (folder) =>
  fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name)
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : jesFilesIn(file)
    return file.endsWith('.jes') ? [file] : []
  })

const files = ['test/language/cases', 'examples']
  .flatMap((folder) => jesFilesIn(path.join(checkout, folder)))
  .map((file) => [path.relative(checkout, file), fs.readFileSync(file, 'utf8')])
  .filter(([, text]) => isValid(text))

// Layouts in which the same few words are keys, references and constants, with as little as possible between them.
const oneOf = fc.constantFrom
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))
const several = (part) => fc.array(part, { maxLength: 4 }).map((texts) => texts.join(''))
const gap = oneOf(' ', ' ', '', '\n', '\r\n\n\t', '\u00a0', ' // a = b\n', "#'\u2028", '/* a\n{ */', '/**/')
const name = oneOf('a', 'a.b', 'a-1', '$x', 'é𐐀', 'true.a', 'nullable', 'env.A')
const quoted = oneOf("'a'", '"a = b"', "'\\''", '"\\\\"', "'// ${a}'", "''")
const key = fc.oneof(name, quoted, oneOf('true', 'null', '123', '1.5', '30s'))
const layouts = fc.letrec((tie) => ({
  operand: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'operand' },
    name,
    quoted,
    oneOf('true', 'null', '0', '-1.5e+3', '+.5', '5.', '0xF_F', '1_000', '`a\n= \\${b} \\``'),
    joined(oneOf('`${', '`${@url ', '`a ${b}\n${'), gap, tie('fallback'), gap, oneOf('}`', '} c`')),
    tie('bracketed'),
  ),
  fallback: joined(name, gap, oneOf('??'), gap, tie('operand')),
  value: fc.oneof(tie('operand'), joined(tie('operand'), gap, oneOf('??', '==', '!='), gap, tie('operand'))),
  array: joined(oneOf('['), several(joined(gap, tie('value'), gap, oneOf(' ', ','))), oneOf(']')),
  afterKey: fc.oneof(
    { arbitrary: joined(oneOf(' ', '', '=', ':'), gap, tie('value')), weight: 6 },
    joined(oneOf('+='), gap, tie('array')),
    joined(oneOf(' ', '='), gap, oneOf('@unset', 'env.A ??\n@inherit')),
    joined(oneOf(' ', '', '='), gap, oneOf('@replace'), gap, tie('bracketed')),
  ),
  entries: several(joined(gap, key, gap, tie('afterKey'), gap, oneOf(' ', '', ','))),
  bracketed: fc.oneof(
    tie('array'),
    tie('entries').map((inside) => `{${inside}}`),
    tie('entries').map((inside) => `(${inside})`),
  ),
}))

describe.each(Object.entries(highlighters))(
  'on the %s engine, the grammar agrees with the parser',
  (_, highlighter) => {
    const agrees = (text, label) => {
      expect(runs(text, highlighted(text, highlighter)), label).toEqual(runs(text, parsed(text)))
    }

    test('on the language cases and the examples', () => {
      expect(files.length).toBeGreaterThan(50)
      for (const [file, text] of files) agrees(text, file)
    })

    test('on any data', () => {
      fc.assert(
        fc.property(documentOf(container, true), ({ text }) => agrees(text)),
        SEEDED,
      )
    })

    test('on any layout', () => {
      const texts = fc.oneof(layouts.entries, layouts.bracketed).filter(isValid)
      fc.assert(
        fc.property(texts, (text) => agrees(text)),
        { ...SEEDED, numRuns: 1500 },
      )
    })
  },
)

test.each([
  ['a =\nb = c\nd e', ['key a', 'key b', 'reference c', 'key d', 'reference e']],
  ["a = 'open\nb c", ['key a', "string 'open", 'key b', 'reference c']],
  ['a { b }\nc d', ['key a', 'key b', 'key c', 'reference d']],
  ['a = 30s\nb c', ['key a', 'invalid 30s', 'key b', 'reference c']],
  ["a 'C:\\data' b c", ['key a', "string 'C:", 'invalid \\d', "string ata'", 'key b', 'reference c']],
])('the mistake in %j does not spread', (text, expected) => {
  expect(runs(text, highlighted(text))).toEqual(expected)
})

test.each(THEMES)('in Shiki, %s gives a key, a reference and a string a colour each', (theme) => {
  const { tokens } = highlighters.Oniguruma.codeToTokens("key reference\nkey 'text'", { lang: 'jes', theme })
  const colourOf = (word) => tokens.flat().find(({ content }) => content.includes(word)).color
  expect(new Set(['key', 'reference', 'text'].map(colourOf)).size).toBe(3)
})

test('the lines that the manual gives for Shiki print coloured HTML', () => {
  const [{ text }] = blocksOf('docs/editors.md', 'Shiki')
  expect(script(text).stdout).toMatch(/<span style="color:#\w+">port<\/span>/)
})
