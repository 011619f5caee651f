// Advice on strings that reach the app although they only stand for a value: placeholders, and stand-ins for secrets.
import { isSecretName, MOST_SUGGESTIONS } from '@jeson/core/report'
import type { Node } from '@jeson/core/tree'
import { isContainer, type Path } from '@jeson/core/values'
import { childShape, type Issue } from '@jeson/schema/validation'
import { takesPlaceholders } from '../formats/known-formats.js'
import { COMPOSE } from '../formats/placeholders.js'
import { isSecretShape } from '../secrets/places.js'
import { adviceOnValue, type FinishedLoad } from './rule.js'

/** What tools print in the place of a secret: convict, jeson itself, and loggers. */
const MASKED = /[[<](?:sensitive|secret|redacted|filtered|hidden|masked)[\]>]|\*{3,}(?:redacted\*{3,})?/i
/** References for 1Password, Keeper, Proton Pass, vals, Google, Vault, Azure and CloudFormation. */
const REFERENCE = /\b(?:op|keeper|pass|sm|ref\+\w+):\/\/|\bvault:[\w-]+\/|@Microsoft\.KeyVault\(|\{\{resolve:/

const isMasked = (text: string): boolean => MASKED.exec(text)?.[0] === text
const isReference = (text: string): boolean => text.search(REFERENCE) === 0

interface FoundString {
  readonly text: string
  readonly path: Path
  /** What supplied it. */
  readonly node: Node
}

/** The strings in the value that pass a test, but for those from a secret source, such as an encrypted file. */
function stringsIn({ input, resolution }: FinishedLoad, test: (text: string) => boolean): FoundString[] {
  const found: FoundString[] = []
  const seen = new Set<unknown>(resolution.foreign)
  const path: (string | number)[] = []
  function visit(value: unknown): void {
    if (typeof value === 'string' && test(value)) {
      const { node } = resolution.trace(path).origin
      if (!node.source.secret) found.push({ text: value, path: [...path], node })
    }
    if (!isContainer(value) || seen.has(value)) return
    seen.add(value)
    for (const [key, part] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      path.push(key)
      visit(part)
      path.pop()
    }
  }
  visit(input)
  return found
}

/** `interpolate: false` says that they are meant as text. */
export function unfilledPlaceholders(load: FinishedLoad): Issue[] {
  const { fileLayers, environment } = load.sources
  // `${level}` is most likely for a logger or another template engine, and a `$` with no braces may be anything.
  const namesVariable = (text: string): boolean =>
    [...text.matchAll(COMPOSE)].some(([whole, , bare, braced]) =>
      braced
        ? /^[A-Z][A-Z\d_]*$/.test(braced) || environment.get(braced)
        : bare && whole === text && environment.get(bare),
    )
  const suspects = fileLayers.filter(({ format, text }) => takesPlaceholders(format) && /\$[{A-Z]/.test(text))
  const names = new Set(suspects.map(({ root }) => root.source.name))
  if (names.size === 0) return []
  const message =
    'this names a variable, which is not filled in. Pass interpolate: true, or interpolate: false if the text is meant.'
  return stringsIn(load, (text) => text.includes('$') && namesVariable(text))
    .filter(({ node }) => node.kind === 'scalar' && node.source.kind === 'file' && names.has(node.source.name))
    .slice(0, MOST_SUGGESTIONS)
    .map(({ path }) => adviceOnValue('unfilled-placeholder', message, path))
}

export function standInSecrets(load: FinishedLoad): Issue[] {
  const { sources, shape } = load
  const texts = [...sources.fileLayers, ...sources.environment.asked].map(({ text }) => text)
  if (![...texts, ...(load.options.argv ?? [])].some((text) => MASKED.test(text) || REFERENCE.test(text))) return []
  const isSecret = ({ path, node: { source } }: FoundString): boolean =>
    path.some((_, index) => isSecretShape(path.slice(0, index + 1).reduce(childShape, shape))) ||
    isSecretName(`${path.findLast((key) => typeof key === 'string')}`) ||
    (source.kind === 'variable' && isSecretName(source.name))
  return stringsIn(load, (text) => isMasked(text) || isReference(text))
    .filter(isSecret)
    .map(({ text, path }) => {
      const message = isMasked(text)
        ? 'this is what a tool prints in the place of a secret, and the app gets it as the secret. Set the real one.'
        : 'this is a reference to a secret, and the app gets it as the secret. Start the app through the tool that fills it in, such as op run.'
      return adviceOnValue('stand-in-secret', message, path)
    })
}
