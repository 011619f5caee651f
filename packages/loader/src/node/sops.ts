// Entry point of `jeson/sops`: decrypts by running the sops program, which knows every key service and checks the MAC.
import { checkOptions, quote, type Rules, reporting } from '@jeson/core/report'
import type { Ciphertext, Decrypt } from '../contracts/decrypt.js'
import { aDelay } from '../contracts/remote-source.js'

interface SopsOptions {
  /** The program's name or path. It is not run through a shell. Default: `'sops'`. */
  command?: string | undefined
  /** The milliseconds that one file may take. Default: 30,000. */
  timeout?: number | undefined
}

const rules: Rules<SopsOptions> = {
  command: ["a program's name or path", (value) => typeof value === 'string' && /^[^\0]+$/.test(value)],
  timeout: aDelay,
}

const CHANGED = 'it was changed without sops, or is damaged. Restore it, and make changes with sops edit or sops set.'

/** By sops' exit code. What it prints is never shown, since that can be long and can have a value in it. */
const REASONS: Readonly<Record<number, string>> = {
  // A damaged value can also make it panic, which has the code 2.
  2: CHANGED,
  24: CHANGED,
  25: CHANGED,
  51: CHANGED,
  52: CHANGED,
  128: 'sops has none of its keys. Give it one, as in SOPS_AGE_KEY_FILE, or access to the key service.',
}

/** How the program ended, as both of Node's functions tell it. */
interface Ending {
  /** Node's own code, such as `ENOENT`, or else the exit code. */
  readonly code?: string | number | null | undefined
  readonly isTimedOut: boolean
}

/** Makes the `decrypt` option. It remembers the last plaintext of each file, in memory alone. */
export function sops(options: SopsOptions = {}): Decrypt {
  reporting(sops, () => checkOptions('sops', options, rules))
  const { command = 'sops', timeout = 30_000 } = options
  const last = new Map<string, { readonly text: string; plain: Uint8Array | Promise<Uint8Array> }>()
  const childProcess = (): typeof import('node:child_process') => process.getBuiltinModule('node:child_process')

  function errorFor({ code, isTimedOut }: Ending): Error {
    if (isTimedOut) return new Error(`sops did not finish within ${timeout} ms.`)
    if (code === 'ENOENT')
      return new Error(`there is no program ${quote(command)}. Install sops, or pass sops({ command }).`)
    if (typeof code === 'string') return new Error(`cannot run ${quote(command)} (${code}).`)
    const other = `sops failed with the exit code ${code}. It must be 3.10 or later. Run sops decrypt on the file to see why.`
    return new Error(REASONS[code as number] ?? other)
  }

  function run({ text, type }: Ciphertext, isSync: boolean): Uint8Array | Promise<Uint8Array> {
    // With no file named, it reads standard input. So it gets the very text that the loader has read.
    const args = ['decrypt', '--input-type', type, '--output-type', type]
    // A checkout on Windows may have added CRs, which sops would take for a part of each value in a `.env` file.
    const input = text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n')
    const limits = { timeout, killSignal: 'SIGKILL', maxBuffer: Infinity, windowsHide: true } as const
    if (isSync) {
      const { stdout, status, error } = childProcess().spawnSync(command, args, { ...limits, input })
      const { code } = (error ?? {}) as NodeJS.ErrnoException
      if (status === 0) return stdout
      throw errorFor({ code: status ?? code, isTimedOut: code === 'ETIMEDOUT' })
    }
    return new Promise((resolve, reject) => {
      const child = childProcess().execFile(command, args, { ...limits, encoding: 'buffer' }, (error, stdout) =>
        error ? reject(errorFor({ code: error.code, isTimedOut: error.killed === true })) : resolve(stdout),
      )
      // A program that ends without reading its input is reported by its exit code.
      child.stdin?.on('error', () => {}).end(input)
    })
  }

  return (ciphertext, { isSync }) => {
    const { name, text } = ciphertext
    const known = last.get(name)
    if (known?.text === text && !(isSync && known.plain instanceof Promise)) return known.plain
    const entry = { text, plain: run(ciphertext, isSync) }
    last.set(name, entry)
    if (entry.plain instanceof Promise) {
      entry.plain.then(
        (plain) => Object.assign(entry, { plain }),
        () => last.get(name) === entry && last.delete(name),
      )
    }
    return entry.plain
  }
}
