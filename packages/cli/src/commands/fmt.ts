// `jeson fmt`.

import fs from 'node:fs'
import path from 'node:path'
import { diagnoseAll, printable, problemsOf } from '@jeson/core/report'
import { Layout, Outline } from '@jeson/core/text'
import { Disk } from '@jeson/loader/node'
import type { Command, Flags } from '../arguments.js'
import { readDocument, writeDocument } from '../document.js'
import { printLine, report } from '../terminal.js'

/** The `.jes` files under a folder. Links to folders are not followed, so the walk stays inside it. */
function filesUnder(disk: Disk, folder: string): string[] {
  const counts = (name: string): boolean =>
    name !== 'node_modules' && (!name.startsWith('.') || name === '.config' || name.endsWith('rc.jes'))
  return disk.list(folder, counts).flatMap((entry) => {
    if (fs.lstatSync(entry).isDirectory()) return filesUnder(disk, entry)
    return entry.endsWith('.jes') ? entry : []
  })
}

async function formatFile(file: string, flags: Flags): Promise<boolean> {
  const document = await readDocument(file, flags.encoding)
  const text = new Layout(new Outline(document.source), false).document()
  const changes = text !== document.text
  if (!flags.check) await writeDocument(document, text)
  if (changes && (flags.check || !document.isStdin)) printLine(printable(document.source.name))
  return !(changes && flags.check)
}

export const fmt: Command = {
  usage: 'fmt [files]',
  about: 'Format files in place. A folder, by default this one, stands for the .jes files under it.',
  options: ['check', 'encoding'],
  operands: [0, Infinity],
  async run(operands, flags) {
    const disk = new Disk(process.cwd())
    const files = (operands.length > 0 ? operands : ['.']).flatMap((operand) =>
      operand !== '-' && disk.stat(path.resolve(operand)).kind === 'folder'
        ? filesUnder(disk, path.resolve(operand))
        : operand,
    )
    let ok = true
    for (const file of files) {
      try {
        ok = (await formatFile(file, flags)) && ok
      } catch (thrown) {
        // The layout of an encrypted file is sops' own, and one must not fail the check of a folder.
        const problems = problemsOf(thrown).filter(({ code }) => code !== 'encrypted-file')
        report('error', diagnoseAll(problems))
        ok &&= problems.length === 0
      }
    }
    return ok
  },
}
