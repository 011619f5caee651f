// Reads a file or standard input, and writes it back in place.

import path from 'node:path'
import { DEFAULT_MAX_SIZE, messageOf, refuse, type Source, wholeOf } from '@jeson/core/report'
import { type Encoding, tooLarge } from '@jeson/core/text'
import { Disk, decodeFile } from '@jeson/loader/node'
import { formatOf, isJeson, refuseFormat, sopsTypeOf } from '@jeson/loader/pipeline'
import { encode } from './encode.js'
import { replaceFile } from './replace-file.js'
import { print } from './terminal.js'

export const STDIN = '<stdin>'

export const pathOf = (operand: string): string => path.resolve(operand === '-' ? STDIN : operand)

let stdin: Promise<Uint8Array> | undefined

export function readStdin(): Promise<Uint8Array> {
  stdin ??= (async () => {
    const chunks: Buffer[] = []
    let size = 0
    for await (const chunk of process.stdin) {
      size += chunk.length
      if (size > DEFAULT_MAX_SIZE) refuse(tooLarge(DEFAULT_MAX_SIZE, STDIN))
      chunks.push(chunk)
    }
    return Buffer.concat(chunks)
  })()
  return stdin
}

/** One file, or standard input, as text that can be written back as it came. */
export interface Document {
  readonly source: Source
  readonly text: string
  readonly bytes: Uint8Array
  readonly encoding: Encoding
  readonly isStdin: boolean
}

/** A file of any format, unless it is encrypted. */
export async function readText(operand: string, encoding: string | undefined): Promise<Document> {
  const isStdin = operand === '-'
  const disk = new Disk(process.cwd())
  const file = pathOf(operand)
  const bytes = isStdin ? await readStdin() : disk.read(file)
  const decoded = decodeFile(disk.sourceOf(file), bytes, encoding)
  if (sopsTypeOf(file, decoded.text)) {
    const message = 'this is encrypted with sops, and only sops can change it. Use sops edit, sops set or sops decrypt.'
    refuse({ code: 'encrypted-file', message, at: wholeOf(disk.sourceOf(file)) })
  }
  return { ...decoded, source: disk.sourceOf(file, decoded.text), bytes, isStdin }
}

export async function readDocument(operand: string, encoding: string | undefined): Promise<Document> {
  const document = await readText(operand, encoding)
  const format = formatOf(document.source.name)
  if (!isJeson(format)) refuseFormat(format, document.source)
  return document
}

/** Puts new text in a document's place. For standard input, that is standard output. */
export async function writeDocument(document: Document, text: string): Promise<void> {
  const { source, encoding, bytes: before } = document
  const fail = (reason: string): never =>
    refuse({
      code: 'unwritable-file',
      message: `the file is left as it was: ${reason}`,
      at: wholeOf({ ...source, text: undefined }),
    })
  if (document.isStdin) print(text)
  else if (text !== document.text) {
    const again = encode(document.text, encoding)
    if (!again || Buffer.compare(again, before) !== 0)
      fail(`its ${encoding.name} cannot be written back exactly. Save it as UTF-8.`)
    const bytes = encode(text, encoding) ?? fail(`${encoding.name} cannot hold the new text. Save the file as UTF-8.`)
    try {
      await replaceFile(source.file as string, before, bytes)
    } catch (error) {
      fail(messageOf(error))
    }
  }
}
