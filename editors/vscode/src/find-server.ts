// Finds the project's own jeson for a file.
import fs from 'node:fs'
import path from 'node:path'

export interface Server {
  /** The script of the `jeson` command. */
  readonly script: string
  readonly cwd: string
  /** Whether it may run the project's code. */
  readonly trusted: boolean
}

interface Manifest {
  readonly bin?: { readonly jeson?: unknown }
  readonly exports?: Readonly<Record<string, unknown>>
}

function readManifest(folder: string): Manifest | undefined {
  try {
    return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
  } catch {
    return undefined
  }
}

/** The nearest installed jeson, unless it is too old to have a server. One further up is not what the app runs. */
export function projectServer(file: string): Server | undefined {
  const cwd = path.dirname(file)
  if (cwd === file) return undefined
  const installed = path.join(cwd, 'node_modules/jeson')
  const manifest = readManifest(installed)
  if (!manifest) return projectServer(cwd)
  // The grammar and `jeson lsp` came in the same release.
  if (!manifest.exports?.['./grammar.json'] || typeof manifest.bin?.jeson !== 'string') return undefined
  return { script: path.join(installed, manifest.bin.jeson), cwd, trusted: true }
}
