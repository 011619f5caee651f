// Replaces a file's content so that a reader sees the old or the new, and nobody gains access.

import { spawnSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { mayBeInUse, retryWhileInUse } from '@jeson/loader/node'

/** Renames `temporary` over `file`, if that still holds `expected`. */
async function renameOver(temporary: string, file: string, expected: Uint8Array): Promise<void> {
  try {
    await retryWhileInUse(() => {
      if (!fs.readFileSync(file).equals(expected)) throw new Error('another program changed it in the meantime')
      fs.renameSync(temporary, file)
    })
  } catch (error) {
    if (mayBeInUse(error)) throw new Error('another program has it open, or this user may not replace it.')
    const { code } = error as NodeJS.ErrnoException
    throw code === 'EBUSY' ? new Error('it is in use, or is mounted by itself. Mount its folder instead.') : error
  }
}

/**
 * Node cannot see an access control list. On a file that has one, the group's bits of the mode are the most that any
 * entry grants, so copying only the mode would grant that to the group. The system's `cp` copies the list.
 */
function copyAccessList(from: string, to: string): boolean {
  const flags = process.platform === 'linux' ? ['--attributes-only', '--preserve=mode'] : ['-p']
  return spawnSync('cp', [...flags, '--', from, to], { stdio: 'ignore' }).status === 0
}

function overwrite(file: string, bytes: Uint8Array): void {
  const descriptor = fs.openSync(file, 'r+')
  try {
    fs.writeFileSync(descriptor, bytes)
    fs.ftruncateSync(descriptor, bytes.length)
    fs.fsyncSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

export async function replaceFile(file: string, before: Uint8Array, bytes: Uint8Array): Promise<void> {
  const real = fs.realpathSync(file)
  fs.accessSync(real, fs.constants.W_OK)
  const { mode, uid, gid, nlink } = fs.statSync(real)
  const [temporary, original] = ['tmp', 'old'].map((end) =>
    path.join(path.dirname(real), `.jeson-${randomUUID()}.${end}`),
  ) as [string, string]
  fs.writeFileSync(temporary, '', { flag: 'wx', mode: 0o600 })
  try {
    // Under another owner the app might lose access to the file, so failing to keep it is a failure.
    const made = fs.statSync(temporary)
    if (made.uid !== uid || made.gid !== gid) fs.chownSync(temporary, uid, gid)
    const keepsAccess = process.platform === 'win32' || copyAccessList(real, temporary)
    // Without the list, the group gets no more than everybody has.
    fs.chmodSync(temporary, keepsAccess ? mode : mode & (~0o070 | ((mode & 0o007) << 3)))
    overwrite(temporary, bytes)
    if (keepsAccess) return await renameOver(temporary, real, before)

    // With BusyBox or no `cp`, the original file is taken out of sight, rewritten and put back, with all that it has.
    // The file's group loses access for that moment.
    if (nlink > 1) throw new Error('it has other hard links, and there is no cp here that can copy its permissions')
    fs.linkSync(real, original)
    await renameOver(temporary, real, before)
    overwrite(original, bytes)
    await renameOver(original, real, bytes)
  } finally {
    for (const each of [temporary, original]) fs.rmSync(each, { force: true })
  }
}
