// Keeps the contacts in a JSON file.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { z } from 'zod'

const contactsFile = z.array(
  z.object({ id: z.string(), values: z.record(z.string(), z.unknown()), isDeleted: z.boolean().optional() }),
)

/** A deleted contact stays in the file, so that Undo can bring it back. */
export type Contact = z.output<typeof contactsFile>[number]
export type Values = Contact['values']

export class ContactStore {
  contacts: readonly Contact[]
  readonly #file: string

  /** The samples serve until there is a file. */
  constructor(file: string, samples: readonly Contact[]) {
    this.#file = file
    this.contacts = samples
    this.#read()
  }

  get(id: string): Contact | undefined {
    return this.contacts.find((contact) => contact.id === id)
  }

  update(id: string, change: (contact: Contact) => Contact): void {
    // A second `npm start` may have saved since.
    this.#read()
    const contacts = this.get(id) ? this.contacts : [...this.contacts, { id, values: {} }]
    this.#write(contacts.map((contact) => (contact.id === id ? change(contact) : contact)))
  }

  #read(): void {
    if (!existsSync(this.#file)) return
    try {
      this.contacts = contactsFile.parse(JSON.parse(readFileSync(this.#file, 'utf8')))
    } catch (error) {
      const reason = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message
      throw new Error(`${this.#file} cannot be read. Mend it, or delete it to start again.\n${reason}`)
    }
  }

  #write(contacts: readonly Contact[]): void {
    // A rename replaces the file in one step, so a crash cannot leave half of it.
    const temporary = `${this.#file}.${process.pid}`
    writeFileSync(temporary, `${JSON.stringify(contacts, null, 2)}\n`, { flush: true })
    renameSync(temporary, this.#file)
    this.contacts = contacts
  }
}
