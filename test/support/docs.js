// Reads the examples out of the manual, and runs them.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { checkout, write } from './index.js'

/** The fenced blocks of a page, or of the section under one of its headings. */
export function blocksOf(page, heading) {
  const whole = fs.readFileSync(path.join(checkout, page), 'utf8')
  const text = heading ? whole.split(/^## /m).find((section) => section.startsWith(`${heading}\n`)) : whole
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, text]) => ({
    language,
    text,
    file: /^(?:\/\/|#) (\S*\.\w+|Dockerfile)\n/.exec(text)?.[1],
  }))
}

export function shell(command, cwd) {
  const env = { PATH: `${path.join(cwd, 'node_modules/.bin')}${path.delimiter}${process.env.PATH}` }
  const script = `exec 2>&1; ${command.replaceAll('npx ', '')}`
  return spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8', timeout: 120_000 }).stdout
}

/** Writes the blocks that name a file, and checks that scripts and commands print what the page says. */
export function follow(blocks, cwd) {
  for (const [index, { language, text, file }] of blocks.entries()) {
    if (file) write(cwd, { [file]: text })
    else if (language === 'ts') {
      write(cwd, { [`example-${index}.ts`]: text })
      expect(blocks[index + 1]).toMatchObject({ language: 'text', text: shell(`tsx example-${index}.ts`, cwd) })
    } else if (language === 'console') {
      for (const [, command, output] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
        expect(shell(command, cwd), command).toBe(output)
    }
  }
}
