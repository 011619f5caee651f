// Splits a bundle that esbuild has not minified into the code that a start needs, and parts that can wait.
// It relies on two things in such a bundle: no other variable has the name of a top-level one, and a comment with its
// path stands above each module's code.
import { parse } from 'acorn'
import { transformSync } from 'esbuild'

const ENTRY = Symbol('entry')

function* nodesIn(node) {
  yield node
  for (const [key, child] of Object.entries(node)) {
    const isPropertyName = (key === 'key' || key === 'property') && !node.computed
    if (!isPropertyName) for (const each of [child].flat()) if (each?.type) yield* nodesIn(each)
  }
}

const namesIn = (nodes) =>
  nodes.flatMap((node) => [...nodesIn(node)].flatMap(({ type, name }) => (type === 'Identifier' ? name : [])))

function statementsOf(code) {
  const comments = []
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module', onComment: comments })
  const headings = comments.filter(({ type, start }) => type === 'Line' && code[start - 1] === '\n')
  return body.map((node) => {
    const nodes = [...nodesIn(node)]
    const declarations = node.type === 'ImportDeclaration' ? node.specifiers : (node.declarations ?? [node])
    const writes = nodes.filter(({ type }) => type === 'AssignmentExpression' || type === 'UpdateExpression')
    return {
      text: code.slice(node.start, node.end),
      module: headings.findLast(({ end }) => end < node.start)?.value.trim() ?? '',
      declares: namesIn(declarations.flatMap(({ id, local }) => id ?? local ?? [])),
      uses: node.type === 'ImportDeclaration' ? [] : namesIn([node]),
      assigns: writes.flatMap(({ left, argument }) => (left ?? argument).name ?? []),
      isFunction: /Function/.test(node.declarations?.[0].init?.type ?? node.type),
      // Tools that list an app's files look for imports in the entry alone.
      hasImport: nodes.some(({ type }) => type === 'ImportDeclaration' || type === 'ImportExpression'),
    }
  })
}

/** Gives each statement an `owner`. A part has its own modules and what only it uses, and the entry has the rest. */
function assignOwners(statements, declarationOf, modulesByPart) {
  for (const [part, modules] of Object.entries(modulesByPart)) {
    for (const module of modules) {
      const own = statements.filter((each) => each.module.startsWith(module))
      if (own.length === 0) throw new Error(`the part ${part} names ${module}, which is not in the bundle`)
      for (const each of own) each.owner = part
    }
  }
  function reachedFrom(roots) {
    const reached = new Set(roots)
    for (const statement of reached)
      for (const used of statement.uses.map(declarationOf)) if (used && !used.owner) reached.add(used)
    return reached
  }
  const entryRoots = statements.filter(({ owner, declares, hasImport }) => hasImport || (!owner && !declares.length))
  for (const statement of entryRoots) statement.owner = ENTRY
  const reaches = [ENTRY, ...Object.keys(modulesByPart)].map((owner) => ({
    owner,
    reached: reachedFrom(statements.filter((each) => each.owner === owner)),
  }))
  for (const statement of statements) {
    const users = reaches.filter(({ reached }) => reached.has(statement))
    statement.owner ??= users.length === 1 ? users[0].owner : ENTRY
  }
}

/**
 * `modulesByPart` lists the paths of each part's modules, or how those start. What only they use goes with them.
 *
 * Gives `entry`, a module that expects a variable `deferred` with a property for each part, and `parts`, the code of a
 * function for each. That takes an object of the entry's `sharedNames` and `deferred`, and gives the part's property.
 */
export function splitBundle(code, modulesByPart) {
  const statements = statementsOf(code)
  const declarations = new Map(statements.flatMap((each) => each.declares.map((name) => [name, each])))
  if (declarations.has('deferred')) throw new Error('the bundle has its own variable called deferred')
  assignOwners(statements, (name) => declarations.get(name), modulesByPart)

  const ownerOf = (name) => declarations.get(name)?.owner
  const ownedBy = (owner) => statements.filter((each) => each.owner === owner)
  const borrowedBy = (owner) =>
    [...new Set(ownedBy(owner).flatMap(({ uses }) => uses))].filter((name) => (ownerOf(name) ?? owner) !== owner)
  const borrowed = [...new Set([ENTRY, ...Object.keys(modulesByPart)].flatMap(borrowedBy))]
  const lentBy = (owner, names = borrowed) => names.filter((name) => ownerOf(name) === owner)
  const changing = statements.flatMap(({ assigns }) => assigns).find((name) => borrowed.includes(name))
  if (changing) throw new Error(`${changing} changes, so it cannot be copied from one file to another`)

  const pathOf = (name) => `deferred.${ownerOf(name)}.${name}`
  function codeOf(owner, fromParts) {
    const define = Object.fromEntries(fromParts.map((name) => [name, pathOf(name)]))
    const texts = ownedBy(owner).map(({ text }) => text)
    return transformSync(texts.join('\n'), { define }).code
  }
  function factoryOf(part) {
    const names = borrowedBy(part)
    const fromParts = names.filter((name) => ownerOf(name) !== ENTRY)
    const body = `${codeOf(part, fromParts)}\nreturn { ${lentBy(part)} }`
    return `function ${part}Part({ ${lentBy(ENTRY, names)} }, deferred) {\n${body}\n}`
  }

  // A function gets a stand-in, so that a table can hold it without loading its part.
  const functions = borrowedBy(ENTRY).filter((name) => declarations.get(name).isFunction)
  const standIns = functions.map((name) => `function ${name}(...all) { return ${pathOf(name)}(...all) }\n`)
  const others = borrowedBy(ENTRY).filter((name) => !functions.includes(name))
  return {
    entry: standIns.join('') + codeOf(ENTRY, others),
    sharedNames: lentBy(ENTRY),
    parts: Object.fromEntries(Object.keys(modulesByPart).map((part) => [part, factoryOf(part)])),
  }
}
