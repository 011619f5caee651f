// `jeson schema`.
import { jsonSchemaOf } from '@jeson/project'
import { type Command, UsageError } from '../arguments.js'
import { asJson } from '../format-value.js'
import { Targets } from '../targets.js'
import { printLine } from '../terminal.js'

export const schemaCommand: Command = {
  usage: 'schema',
  about: 'Print the JSON Schema of the input, for .json and .yaml layers and for other tools.',
  options: ['config', 'no-config', 'name', 'cwd', 'schema', 'partial'],
  operands: [0, 0],
  async run(_, flags) {
    const { options, definedIn } = await (await Targets.from(flags)).one()
    if (!options.schema || !definedIn)
      throw new UsageError('there is no schema. Give one in jeson.config.ts, or pass --schema.')
    printLine(asJson(await jsonSchemaOf(options.schema, definedIn, { ...flags, renamed: options.renamed })))
  },
}
