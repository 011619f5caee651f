// Entry point: a project's definitions, and what they say about its files.

export { covering } from './coverage.js'
export { DEFINITION_FILES, definitionFolders, findDefinitionFile, loadDefinitions } from './definitions.js'
export { identityOf } from './identity.js'
export { isInstalled, isScript } from './imports.js'
export { jsonSchemaOf } from './json-schema.js'
export { runModule } from './run-module.js'
export { serveTasks } from './runner/child.js'
export { Runner } from './runner/runner.js'
export { factsOf, peek, type SettingFacts } from './setting-facts.js'
export { haveChanged, type Stamps, stampOf, stampsOf } from './stamps.js'
export { stringAdvice, stringHints, suspectStrings, withBackslashesDoubled } from './string-hints.js'
export { resolveExtends } from './tsconfig.js'
