// Puts a form's rows into their sections, without moving the row that has the focus.
import { arrange, hasFocus, part, setAttributes, setText } from './dom.js'

const rowsOf = (section: Element): HTMLElement[] => [...section.querySelectorAll<HTMLElement>(':scope > .field')]

export function arrangeSections(
  parent: HTMLElement,
  fields: readonly { row: HTMLElement; title: unknown }[],
  idPrefix: string,
): void {
  const runs: { title: string; rows: HTMLElement[] }[] = []
  for (const { row, title: given } of fields) {
    const title = typeof given === 'string' ? given : undefined
    // Rows that repeat a title stay under it.
    if (runs.length === 0 || (title !== undefined && title !== runs.at(-1)?.title))
      runs.push({ title: title ?? '', rows: [] })
    runs.at(-1)?.rows.push(row)
  }
  const focused = fields.find(({ row }) => hasFocus(row))?.row
  const held = focused?.parentElement
  const spare = [...parent.children].filter((section) => section !== held) as HTMLElement[]
  const sections = runs.map(({ title, rows }, index) => {
    const section = (focused && rows.includes(focused) ? held : spare.shift()) ?? part('div', '')
    const heading = (section.querySelector('.heading') as HTMLElement | null) ?? part('div', 'heading')
    heading.id = `${idPrefix}section-${index}`
    setText(heading, title)
    const name = title ? 'section' : undefined
    setAttributes(section, { class: name, part: name, role: name && 'group', 'aria-labelledby': name && heading.id })
    arrange(section, title ? [heading, ...rows] : rows)
    return section
  })
  arrange(parent, sections)
}

export function hideEmptySections(parent: HTMLElement): void {
  for (const section of parent.children)
    section.toggleAttribute(
      'hidden',
      rowsOf(section).every((row) => row.hidden),
    )
}
