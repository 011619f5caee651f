// Hides this machine's variables and .env files from the module that is about to run, and notes which it asks for.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Conditions } from './run.js'

const DOTENV_FILE = /^\.env(\.(?![cm]?[jt]s$|json$).*)?$|\.env$/
const DATA_FILE = /(?<!package|[jt]sconfig)\.(json5?|ya?ml|toml)$/
const OWN_FOLDER = path.dirname(fileURLToPath(import.meta.url))

export const absolute = (file: unknown): string => path.resolve(file instanceof URL ? fileURLToPath(file) : `${file}`)

/** Whether the project's own code called `callee`, and not Node or a package. */
function isCalledByProject(callee: (...args: never[]) => unknown): boolean {
  const trace = { stack: '' }
  Error.captureStackTrace(trace, callee)
  const frame = trace.stack.split('\n').find((line) => /:\d+:\d+\)?$/.test(line)) ?? 'node:'
  return (
    !/\bnode:|[\\/]node_modules[\\/]/.test(frame) && !frame.includes(OWN_FOLDER) && !frame.includes(import.meta.url)
  )
}

export interface Asked {
  readonly variables: Set<string>
  readonly dotenvFiles: Set<string>
  /** The texts of the files that the project's own code read, such as a private key. */
  readonly texts: Set<string>
}

export function isolate({ env, findsFiles, missing }: Conditions): Asked {
  const asked: Asked = { variables: new Set(), dotenvFiles: new Set(), texts: new Set() }

  // Node's own functions, such as os.tmpdir(), read the real variables. Windows cannot do without its folder.
  for (const name of Object.keys(process.env)) if (!/^systemroot$/i.test(name)) delete process.env[name]
  function get(target: NodeJS.ProcessEnv, name: string | symbol): unknown {
    if (typeof name === 'string' && !(name in Object.prototype) && isCalledByProject(get)) asked.variables.add(name)
    return Reflect.get(target, name)
  }
  function set(target: NodeJS.ProcessEnv, name: string | symbol, value: unknown): boolean {
    // What a package writes here, it has from this machine.
    return !isCalledByProject(set) || Reflect.set(target, name, `${value}`)
  }
  process.env = new Proxy({ ...process.env, ...env }, { get, set })
  process.loadEnvFile = (file = '.env') => void asked.dotenvFiles.add(absolute(file))

  const { existsSync, readFileSync } = fs
  fs.readFileSync = function read(file, options) {
    if (DOTENV_FILE.test(path.basename(`${file}`))) {
      asked.dotenvFiles.add(absolute(file))
      return typeof options === 'string' || options?.encoding ? '' : Buffer.alloc(0)
    }
    const content = readFileSync(file, options)
    if (isCalledByProject(read)) asked.texts.add(`${content}`.trim())
    return content
  } as typeof readFileSync
  fs.existsSync = function exists(file) {
    if (!DATA_FILE.test(`${file}`) || !isCalledByProject(exists)) return existsSync(file)
    return absolute(file) !== missing && (findsFiles || existsSync(file))
  }
  process.exit = () => {
    throw new Error('it calls process.exit()')
  }
  syncBuiltinESMExports()
  return asked
}
