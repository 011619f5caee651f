// The table of rules that look at a finished load, and warn of input that is valid but probably not what was meant.
import type { Problem } from '@jeson/core/report'
import type { Issue } from '@jeson/schema/validation'
import { HAS_DISK } from '#platform'
import { blankedVariables, doubtfulDotenvValues, swallowedVariables, unreadDotenv } from './dotenv.js'
import { missingFolder, misspeltMode, otherExtensions } from './files.js'
import { misreadFlags, newKeysFromFlags, repeatedFlags, unknownFlags } from './flags.js'
import { emptySections, erasingLayers, localInTest, shadowedKeys } from './layers.js'
import { modeAgainstDefault, modeInDotenv, nodeConfigInDotenv } from './mode.js'
import { oldNamesInUse } from './old-names.js'
import { standInSecrets, unfilledPlaceholders } from './placeholders.js'
import type { FinishedLoad } from './rule.js'
import { deprecatedKeys, displacedDefaults, displacedLists } from './schema.js'
import { misreadReferences, misreadVariables } from './texts.js'
import { keysNotInSchema } from './unknown-keys.js'
import {
  fileForPlainKey,
  linksAsPorts,
  prefixedNames,
  prefixInOtherCase,
  unreadSchema,
  unusedLinks,
} from './variables.js'

/**
 * A rule about `sources` gives problems with their own places. A rule about `values` gives paths, and the pipeline
 * finds the place that supplied each value. `when` spares a start the rules that cannot apply to it.
 */
type Rule = { readonly when?: (load: FinishedLoad) => boolean } & (
  | { readonly about: 'sources'; readonly find: (load: FinishedLoad) => Iterable<Problem> }
  | { readonly about: 'values'; readonly find: (load: FinishedLoad) => Iterable<Issue> }
)

const hasDotenv = ({ sources }: FinishedLoad): boolean => sources.environment.files.length > 0
const hasVariables = ({ sources }: FinishedLoad): boolean => sources.outside !== undefined
const hasReads = ({ sources }: FinishedLoad): boolean => sources.reads.length > 0
const hasFlags = ({ sources }: FinishedLoad): boolean => (sources.outside?.flags.length ?? 0) > 0
const hasSchema = ({ options }: FinishedLoad): boolean => options.schema !== undefined

/** Reports are sorted by layer and line, and otherwise keep this order. So what the stages report has rows too. */
const RULES: readonly (Rule | false)[] = [
  { about: 'sources', find: ({ sources }) => sources.fileLayers.flatMap(({ warnings }) => warnings) },
  { about: 'sources', find: ({ sources }) => sources.warnings.search },
  HAS_DISK && { about: 'sources', find: missingFolder },
  HAS_DISK && { about: 'sources', find: misspeltMode },
  HAS_DISK && { about: 'sources', find: otherExtensions },
  { about: 'sources', find: ({ sources }) => sources.warnings.remote },
  HAS_DISK && { about: 'sources', find: unreadDotenv, when: ({ sources }) => sources.passedOver?.dotenv !== undefined },
  { about: 'sources', find: ({ sources }) => sources.warnings.dotenv },
  HAS_DISK && { about: 'sources', find: modeInDotenv, when: hasDotenv },
  { about: 'sources', find: modeAgainstDefault },
  HAS_DISK && { about: 'sources', find: nodeConfigInDotenv, when: hasDotenv },
  HAS_DISK && { about: 'sources', find: swallowedVariables, when: hasDotenv },
  HAS_DISK && { about: 'sources', find: blankedVariables, when: hasDotenv },
  { about: 'sources', find: unreadSchema, when: hasSchema },
  { about: 'sources', find: prefixedNames, when: hasVariables },
  { about: 'sources', find: prefixInOtherCase, when: hasVariables },
  HAS_DISK && { about: 'sources', find: fileForPlainKey, when: ({ options }) => options.variableFiles !== undefined },
  { about: 'sources', find: misreadVariables, when: hasVariables },
  { about: 'sources', find: misreadFlags, when: hasFlags },
  { about: 'sources', find: newKeysFromFlags, when: hasFlags },
  { about: 'sources', find: repeatedFlags, when: hasFlags },
  { about: 'sources', find: unknownFlags, when: hasFlags },
  { about: 'sources', find: unusedLinks, when: ({ sources }) => sources.links.unused.size > 0 },
  { about: 'sources', find: linksAsPorts, when: hasReads },
  { about: 'sources', find: misreadReferences, when: hasReads },
  { about: 'sources', find: oldNamesInUse, when: ({ options }) => options.renamed !== undefined },
  { about: 'sources', find: shadowedKeys },
  HAS_DISK && {
    about: 'sources',
    find: emptySections,
    when: ({ sources }) => sources.layers.some(({ source }) => source.format),
  },
  { about: 'sources', find: erasingLayers, when: ({ sources }) => sources.layers.some(({ kind }) => kind === 'list') },
  HAS_DISK && { about: 'sources', find: doubtfulDotenvValues, when: hasDotenv },
  { about: 'sources', find: localInTest, when: ({ sources }) => sources.mode === 'test' },
  { about: 'values', find: keysNotInSchema, when: hasSchema },
  { about: 'values', find: ({ issues }) => issues.filter(({ advice }) => advice) },
  { about: 'values', find: displacedDefaults, when: hasSchema },
  { about: 'values', find: displacedLists, when: hasSchema },
  { about: 'values', find: deprecatedKeys, when: hasSchema },
  { about: 'values', find: unfilledPlaceholders, when: ({ options }) => options.interpolate === undefined },
  { about: 'values', find: standInSecrets },
]

const applies = ({ when }: Rule, load: FinishedLoad): boolean => when?.(load) ?? true

export function adviceOnSources(load: FinishedLoad): Problem[] {
  return RULES.flatMap((rule) => (rule && rule.about === 'sources' && applies(rule, load) ? [...rule.find(load)] : []))
}

export function adviceOnValues(load: FinishedLoad): Issue[] {
  return RULES.flatMap((rule) => (rule && rule.about === 'values' && applies(rule, load) ? [...rule.find(load)] : []))
}
