// Warnings and advice on variables that set nothing, or another setting than was meant.
import { isSecretName, listOf, MOST_SUGGESTIONS, type Problem, quote, wholeOf } from '@jeson/core/report'
import { isSilent } from '@jeson/schema/validation'
import { isAddress } from '../variables/service-links.js'
import { FILE_SUFFIX } from '../variables/variable-names.js'
import { newKey } from './new-keys.js'
import { advice, type FinishedLoad } from './rule.js'
import { mayComeInFile } from './texts.js'

/** Variables with the prefix that fit no setting, which fails under `strict`, or that make a doubtful new key. */
export function prefixedNames({ sources: { outside, referenced } }: FinishedLoad): Problem[] {
  if (!outside) return []
  const { names, prefixed } = outside
  const problems: Problem[] = []
  for (const { variable, setting } of prefixed) {
    const { source, text } = variable
    if (referenced.has(source.name)) continue
    const maySuggest = problems.length < MOST_SUGGESTIONS
    if (setting) problems.push(...(maySuggest ? newKey(setting, source, text) : []))
    else if (names.prefix !== '') {
      const meant = maySuggest && names.suggestionFor(source.name)
      const message = `this variable fits no setting, so it is not used.${meant ? ` Did you mean ${meant}?` : ''}`
      problems.push({ code: 'unknown-variable', message, at: wholeOf(source) })
    } else if (source.name.includes('__') && names.namesKnownKey(source.name.split('__')[0] as string)) {
      // With no prefix, most variables are other programs', so it takes a known key to make one ours.
      const message = 'this variable starts with a key of the config, but fits no setting in it, so it is not used.'
      problems.push(advice('unknown-variable', message, wholeOf(source)))
    }
  }
  return problems
}

/** With `envPrefix: 'app'`, nothing reads `APP_PORT`. */
export function prefixInOtherCase({ sources: { outside, environment, referenced } }: FinishedLoad): Problem[] {
  if (!outside?.names.prefix) return []
  const { names } = outside
  const upper = outside.names.prefix.toUpperCase()
  if (upper === environment.normalized(outside.names.prefix)) return []
  const wouldBeRead = (name: string): boolean =>
    !referenced.has(name) && !names.isDeclared(name) && names.settingsFor(name.slice(upper.length)).length > 0
  const unread = environment.startingWith(upper).find(({ source }) => wouldBeRead(source.name))
  const message = `this variable is not read, because the prefix is ${names.prefix} and letter case counts. Pass envPrefix: ${quote(upper.slice(0, -1))}`
  return unread ? [advice('unknown-variable', message, wholeOf(unread.source))] : []
}

/** A `_FILE` that sets a key through a node-config map, where node-config would have passed it over. */
export function* fileForPlainKey({ sources }: FinishedLoad): Generator<Problem> {
  for (const { viaFile, isFromFile, variable, setting } of sources.outside?.declared ?? []) {
    const { name } = variable.source
    if (!viaFile || !isFromFile || isSecretName(`${setting.path.at(-1)}`)) continue
    if (mayComeInFile(name.slice(0, -FILE_SUFFIX.length), setting.shape)) continue
    const message = `this is set to the text of the file that the variable names. If that is meant, make the key a secret(). If not, declare ${name} for a key of its own.`
    yield advice('ambiguous-value', message, wholeOf(variable.source), setting.path)
  }
}

export function unusedLinks({ sources: { links } }: FinishedLoad): Problem[] {
  const variables = [...links.unused.values()]
  const first = variables.find(isAddress) ?? variables[0]
  if (!first) return []
  const message = `Kubernetes sets ${listOf([...links.unused.keys()], 4)} for a Service, so they are not read as settings. Set enableServiceLinks: false in the pod's spec.`
  return [advice('service-link', message, wholeOf(first.source))]
}

/** A Service's address that a file reads as an optional port, where nothing gives that a type. */
export function linksAsPorts({ sources: { reads, links } }: FinishedLoad): Problem[] {
  const ports = reads.filter(({ name, shape, hasFallback }) => hasFallback && isSilent(shape) && name.endsWith('_PORT'))
  const addresses = new Set(ports.flatMap(({ name }) => links.addressIn(name) ?? []))
  const message =
    "Kubernetes sets this to a Service's address, which is no port number. To pass it over, give the key a number as its fallback or in an earlier layer, or set enableServiceLinks: false in the pod's spec."
  return [...addresses].map(({ source }) => advice('service-link', message, wholeOf(source)))
}

/** With no JSON Schema, a variable or a flag for a key that only the schema has would be passed over without a word. */
export function unreadSchema({ shape, options: { envPrefix, argv } }: FinishedLoad): Problem[] {
  const reason = shape[0]?.exportError
  if (reason === undefined || (envPrefix === undefined && !argv?.length)) return []
  const message = `variables and flags can set only the keys that the files have, because the schema's JSON Schema export threw: ${reason}`
  return [advice('schema-error', message)]
}
