// Finds the packages of a workspace, as pnpm, npm, Yarn and Bun declare them.
import fs from 'node:fs'
import path from 'node:path'
import { getOwn } from '@jeson/core/values'
import { loadConfigSync } from '@jeson/loader'
import { globSync } from 'tinyglobby'

/** Where a manifest lists the packages. pnpm ignores `package.json` when it has a file of its own. */
const MANIFESTS = { 'pnpm-workspace.yaml': 'packages', 'package.json': 'workspaces' }

function patternsIn(root: string): string[] {
  for (const [name, key] of Object.entries(MANIFESTS)) {
    if (!fs.existsSync(path.join(root, name))) continue
    const listed = getOwn(loadConfigSync({ cwd: root, files: [name], env: {}, onWarning() {} }).config, key)
    // Yarn and Bun also take `workspaces: { packages }`.
    const patterns = getOwn(listed, 'packages') ?? listed
    if (Array.isArray(patterns)) return patterns.filter((each) => typeof each === 'string')
  }
  return []
}

/** The folders of the packages, sorted. There are none unless `root` is the root of a workspace. */
export function workspacePackages(root: string): string[] {
  const manifests = patternsIn(root).map((pattern) => `${pattern.replace(/\/+$/, '')}/package.json`)
  if (manifests.length === 0) return []
  const found = globSync(manifests, { cwd: root, ignore: '**/node_modules/**', expandDirectories: false })
  return found.sort().map((manifest) => path.resolve(root, manifest, '..'))
}
