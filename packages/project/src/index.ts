// Entry point: a project's definitions, and what they say about its files.
export { covering, modesOf } from './coverage.js'
export { DEFINITION_FILES, findDefinitionFile, loadDefinitions } from './definitions.js'
export { jsonSchemaOf } from './json-schema.js'
export { runModule } from './run-module.js'
export { factsOf, peek, type SettingFacts } from './setting-facts.js'
