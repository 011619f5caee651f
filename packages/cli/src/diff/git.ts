// Asks git about a repository, and writes nothing into it.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { quote } from '@jeson/core/report'
import { UsageError } from '../arguments.js'

/** Each of these would write to `.git` or run the user's hooks, even with an index of our own. */
const SETTINGS = [
  'core.splitIndex=false',
  'core.fsmonitor=false',
  'core.sparseCheckout=false',
  'submodule.recurse=false',
]

const SUBMODULE = /^160000 (\w+) \d\t(.+)$/s

class GitError extends UsageError {}

function git(cwd: string, args: readonly string[], index?: string): string {
  const settings = index ? [...SETTINGS, `core.hooksPath=${index}.no-hooks`] : []
  // A hook is run with these set, to places relative to the folder that it started in.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...env } = process.env
  const { error, status, stdout, stderr } = spawnSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
    cwd,
    env: { ...env, GIT_LFS_SKIP_SMUDGE: '1', ...(index && { GIT_INDEX_FILE: index }) },
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (error) throw new UsageError(`comparing with a revision needs git, which cannot be run: ${error.message}`)
  if (status !== 0) throw new GitError(`git ${args[0]} failed. ${stderr.trim()}`)
  return stdout
}

const names = (output: string): string[] => output.split('\0').filter(Boolean)

export const repositoryRoot = (folder: string): string =>
  fs.realpathSync(git(folder, ['rev-parse', '--show-toplevel']).replace(/\n$/, ''))

export function commitOf(root: string, revision: string): string {
  try {
    return git(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]).trim()
  } catch (thrown) {
    if (!(thrown instanceof GitError)) throw thrown
    throw new UsageError(`git has no revision ${quote(revision)} here. In a shallow clone, fetch it first.`)
  }
}

/** Paths from the root, with forward slashes. */
export interface Export {
  readonly files: readonly string[]
  /** The files that differ in the working tree, or are gone from it. */
  readonly changed: readonly string[]
  /** What git ignores in the working tree. A folder stands for all that is in it. */
  readonly ignored: readonly string[]
}

/** Writes a commit's files to `folder`, with those of each submodule that is checked out. `index` is a scratch file. */
export function exportCommit(root: string, commit: string, folder: string, index: string): Export {
  // Not `git archive`, which leaves out files marked export-ignore. Nor `git worktree`, which git keeps a record of.
  git(root, ['read-tree', commit], index)
  git(root, ['checkout-index', '--all', `--prefix=${folder}/`], index)
  const entries = names(git(root, ['ls-files', '-z', '--stage'], index))
  const all = {
    files: entries.map((entry) => entry.slice(entry.indexOf('\t') + 1)),
    changed: names(git(root, ['diff', '-z', '--name-only', '--no-renames', '--no-relative'], index)),
    ignored: names(git(root, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'])),
  }
  for (const [, pinned = '', name = ''] of entries.map((entry) => SUBMODULE.exec(entry) ?? [])) {
    if (!name || !fs.existsSync(path.join(root, name, '.git'))) continue
    const inner = exportCommit(path.join(root, name), pinned, path.join(folder, name), index)
    for (const list of ['files', 'changed', 'ignored'] as const)
      all[list] = all[list].concat(inner[list].map((each) => `${name}/${each}`))
  }
  return all
}
