// Makes a small CommonJS module of toml-eslint-parser's `parseTOML`, since dist/ has four copies of it.
// This knows the layout of the published file, so the version is pinned.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { minify } from 'terser'

const published = readFileSync(createRequire(import.meta.url).resolve('toml-eslint-parser'), 'utf8')

const parser = published
  // What comes before and after the parser serves ESLint.
  .slice(published.indexOf('//#region'), published.indexOf('//#region src/visitor-keys.ts'))
  // It passes each character of a string as an argument, so a bundle of certificates would overflow the stack.
  .replace(/String\.fromCodePoint\(([^()]*\.\.\.[^()]*)\)/g, 'textOf([$1])')

const wrapped = `'use strict'
const textOf = (codes) => codes.map((code) => String.fromCodePoint(code)).join('')
${parser}
exports.parseTOML = (text, options) => new TOMLParser(text, options).parse()`

export const { code: tomlParserCode } = await minify(wrapped, {
  toplevel: true,
  compress: { passes: 2 },
  // Of its names in camel case, jeson uses only these.
  mangle: { properties: { regex: /^_?[a-z]+[A-Z]/, reserved: ['parseTOML', 'tomlVersion', 'resolvedKey'] } },
})
