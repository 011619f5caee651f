// Writes a definition, and the lines with which the app loads it.
import { importCode, stringCode } from './code.js'
import type { Description, ReadOptions } from './description.js'
import type { ProjectStyle } from './project-style.js'

export function definitionCode(
  { kind, options }: Description,
  { name, encoding }: ReadOptions,
  style: ProjectStyle,
): string {
  const imports = [
    importCode('{ defineConfig }', 'jeson', style),
    ...(kind === 'node-config' ? [importCode('{ nodeConfig }', 'jeson/node-config', style)] : []),
    importCode('{ schema }', `./jeson.schema${style.importExtension}`, style),
  ]
  const entries = [
    ...(name && kind !== 'file' ? [`name: ${stringCode(name)}`] : []),
    ...options,
    ...(encoding ? [`encoding: ${stringCode(encoding)}`] : []),
    'schema',
  ]
  return `${imports.join('\n')}

${style.isCommonJs ? 'module.exports =' : 'export default'} defineConfig({
${entries.map((entry) => `  ${entry},\n`).join('')}})
`
}

const USAGE: Readonly<Record<Description['kind'], { binding: string; advice: string }>> = {
  'node-config': {
    binding: 'config',
    advice:
      "Import it in place of the package 'config'. Calls of config.get() and config.has() stay as they are.\nconfig.db.host does not: write config.get('db.host'), or see \"From node-config\" in the manual.",
  },
  convict: {
    binding: 'config',
    advice: `Import it in place of the convict instance. Calls of config.get() and config.has() stay as they are.
config.getProperties() becomes config.config. Deploy any .jes files that were created along with the app.`,
  },
  file: {
    binding: '{ config }',
    advice: `Import it wherever the app read the file.
No variables or flags are read yet. If the app reads some today, add variables and flags to the definition, or for nconf
envPrefix: '' and argv.`,
  },
  dotenv: {
    binding: '{ config }',
    advice: `Then process.env.NAME becomes config.NAME, of the type that the schema gives it.
The sample's values are not defaults, so every key is optional.
In the schema, remove .optional() from those that the app needs, or give them a .default().`,
  },
}

export function appCode({ kind }: Description, style: ProjectStyle): string {
  const { binding, advice } = USAGE[kind]
  const load = `const ${binding} = loadConfigSync(settings)`
  const exported = `module.exports = ${binding}`
  return `
In a module of the app:

  ${importCode('{ loadConfigSync }', 'jeson', style)}
  ${importCode('settings', `./jeson.config${style.importExtension}`, style)}

  ${style.isCommonJs ? `${load}\n  ${exported}` : binding === 'config' ? 'export default loadConfigSync(settings)' : `export ${load}`}

${advice}
`
}
