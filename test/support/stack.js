// Projects outside the checkout, with the packed package and real tools installed in them.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect, inject } from 'vitest'
import { write } from './index.js'

const VERSIONS = {
  '@babel/preset-env': '7',
  '@nestjs/common': '11',
  '@nestjs/config': '4',
  '@nestjs/core': '11',
  '@rollup/plugin-node-resolve': '16',
  '@rollup/plugin-json': '6',
  '@rollup/plugin-commonjs': '29',
  '@types/jest': '30',
  '@types/node': '20',
  '@types/react': '19',
  '@types/react-dom': '19',
  '@sveltejs/vite-plugin-svelte': '7',
  '@vitejs/plugin-vue': '6',
  '@vercel/ncc': '0.45',
  '@rspack/cli': '2',
  '@rspack/core': '2',
  '@rspack/dev-server': '2',
  bun: '1.5',
  deno: '2.9',
  esbuild: '0.28',
  jest: '30',
  'jest-environment-jsdom': '30',
  next: '16',
  react: '19',
  'react-dom': '19',
  'reflect-metadata': '0.2',
  rolldown: '1',
  rollup: '4',
  rxjs: '7',
  'server-only': '0.0',
  svelte: '5',
  'svelte-check': '4',
  'ts-jest': '29',
  tsx: '4',
  typescript: '5.9',
  vite: '8',
  vitest: '4',
  vue: '3.5',
  'vue-tsc': '3',
  webpack: '5',
  'webpack-cli': '6',
  'webpack-dev-server': '5',
  workerd: '1',
  zod: '4',
}

/** This process's variables, without what npm and the test runner have added to them. */
export const cleanEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(NODE_ENV|NODE_PATH|VITEST.*|TEST|PORT|npm_(package|lifecycle|command|execpath).*|npm_config_(local_|global_)?prefix)$/.test(
          name,
        ),
    ),
  ),
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
}

/** Runs a shell command with the project's tools on the path. Gives its exit code and all that it printed. */
export async function attempt(command, cwd, env = {}) {
  const PATH = `${path.join(cwd, 'node_modules/.bin')}${path.delimiter}${process.env.PATH}`
  const child = spawn('sh', ['-c', `exec 2>&1; ${command}`], {
    cwd,
    env: { ...cleanEnv, PATH, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 500_000,
  })
  const [chunks, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'close')])
  return { status, output: Buffer.concat(chunks).toString() }
}

export async function run(command, cwd, env) {
  const { status, output } = await attempt(command, cwd, env)
  expect(status, `${command}\n${output}`).toBe(0)
  return output
}

/** Makes a project. It lasts for the whole test file, so the caller removes it. */
export async function installed(tools, files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-stack-')))
  write(folder, { 'package.json': '{ "private": true }', ...files })
  const names = tools.map((name) => (VERSIONS[name] ? `${name}@${VERSIONS[name]}` : name))
  await run(`npm install --no-audit --no-fund --prefer-offline ${inject('tarball')} ${names.join(' ')}`, folder)
  return folder
}

export const remove = (folder) => folder && fs.rmSync(folder, { recursive: true, force: true })
