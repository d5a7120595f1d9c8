/** Ways through Effect's syntax tree that Effect keeps to itself. */
import * as SchemaAST from "effect/SchemaAST"

type Change = (child: SchemaAST.AST) => SchemaAST.AST

/** The node that input meets first. */
export const encodedEnd = (ast: SchemaAST.AST): SchemaAST.AST =>
  ast.encoding ? encodedEnd(ast.encoding.at(-1)!.to) : ast

/** A node with some members replaced, copied as Effect copies one. */
export const copyNode = <A extends SchemaAST.AST>(ast: A, changes: Partial<A>): A =>
  Object.assign(Object.create(Object.getPrototypeOf(ast) as object), ast, changes) as A

/** The nodes directly inside a node, without the steps that decode it. */
export const childrenOf = (ast: SchemaAST.AST): ReadonlyArray<SchemaAST.AST> => {
  switch (ast._tag) {
    case "Union":
      return ast.types
    case "Arrays":
      return [...ast.elements, ...ast.rest]
    case "Objects":
      return [
        ...ast.propertySignatures.map(({ type }) => type),
        ...ast.indexSignatures.flatMap(({ parameter, type }) => [parameter, type])
      ]
    case "Declaration":
      return ast.typeParameters
    case "Suspend":
      return [ast.thunk()]
    default:
      return []
  }
}

/** A node with its children changed and its own steps of decoding kept. If nothing changes, it is the same node. */
export const mapChildren = (ast: SchemaAST.AST, change: Change): SchemaAST.AST => {
  if (ast._tag === "Suspend") {
    return new SchemaAST.Suspend(() => change(ast.thunk()), ast.annotations, undefined, ast.encoding, ast.context)
  }
  const changed = new Map(childrenOf(ast).map((child) => [child, change(child)]))
  if ([...changed].every(([before, after]) => before === after)) return ast
  const after: Change = (child) => changed.get(child)!
  switch (ast._tag) {
    case "Union":
      return copyNode(ast, { types: ast.types.map(after) })
    case "Arrays":
      return copyNode(ast, { elements: ast.elements.map(after), rest: ast.rest.map(after) })
    case "Objects":
      return copyNode(ast, {
        propertySignatures: ast.propertySignatures.map(
          ({ name, type }) => new SchemaAST.PropertySignature(name, after(type))
        ),
        indexSignatures: ast.indexSignatures.map(
          ({ parameter, type }) => new SchemaAST.IndexSignature(parameter, after(type))
        )
      })
    case "Declaration":
      return copyNode(ast, { typeParameters: ast.typeParameters.map(after) })
    default:
      return ast
  }
}

/** The members of a union and of the unions in it. Any other node is its own only member. */
export const unionMembers = (ast: SchemaAST.AST): ReadonlyArray<SchemaAST.AST> =>
  ast._tag === "Union" ? ast.types.flatMap(unionMembers) : [ast]

export const isNullish = ({ _tag }: SchemaAST.AST): boolean => _tag === "Null" || _tag === "Undefined"

/** Marks the member by which our optional fields take null and blank input. */
export const isNothing = (ast: SchemaAST.AST): boolean => ast.annotations?.["~nothing"] === true

/** Whether any node passes the test, on either side of any transformation. */
export const someNode = (root: SchemaAST.AST, test: (ast: SchemaAST.AST) => boolean): boolean => {
  const found = new Set([root])
  // A Set's loop also visits what is added on the way. The bound is for a recursion that makes new Schemas.
  for (const ast of found) {
    if (test(ast)) return true
    if (found.size > 100_000) break
    for (const part of [...childrenOf(ast), ...(ast.encoding ?? []).map(({ to }) => to)]) found.add(part)
  }
  return false
}
