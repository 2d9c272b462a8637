// Prints declarations as users meet them, whatever files, base classes and unexported names they are built from.
import ts from 'typescript'

const { factory, SyntaxKind, SymbolFlags, ModifierFlags } = ts
const printer = ts.createPrinter({ removeComments: true, omitTrailingSemicolon: true })
const READONLY = [factory.createModifier(SyntaxKind.ReadonlyKeyword)]
const OPTIONAL = factory.createToken(SyntaxKind.QuestionToken)
const NO_ARGUMENTS = new Map()

/** Stands for a helper's name in printed text. The number is its place in `helpers`. */
export const HELPER = /__helper(\d+)__/g

const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, undefined)
const compare = (a, b) => (a < b ? -1 : Number(a > b))
const bare = (node) => (ts.isParenthesizedTypeNode(node) ? bare(node.type) : node)
const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/')
const isPublic = (node) =>
  !(ts.getCombinedModifierFlags(node) & ModifierFlags.NonPublicAccessibilityModifier) &&
  !(node.name && ts.isPrivateIdentifier(node.name)) &&
  !ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal')

function sortedParts(parts, isNested) {
  const flat = parts.map(bare).flatMap((part) => (isNested(part) ? part.types.map(bare) : part))
  const key = (text) => text.replace(HELPER, '').replace(/^(null|undefined)$/, '~$1')
  const distinct = new Map(flat.map((part) => [print(part), part]))
  return [...distinct].sort(([a], [b]) => compare(key(a), key(b))).map(([, part]) => part)
}

const unionOf = (parts) => factory.createUnionTypeNode(sortedParts(parts, ts.isUnionTypeNode))

/**
 * An exported type is referred to by its name, and any other is written out in place. Those that cannot be, because they
 * are conditional or recursive, are collected in `helpers`. `bound` maps type parameters to their arguments.
 */
export class TypePrinter {
  /** The declarations of the helpers that have been met. */
  helpers = []
  #checker
  #exported
  #expanding = new Set()

  /** `exported` maps each exported symbol to its name. */
  constructor(checker, exported) {
    this.#checker = checker
    this.#exported = exported
  }

  /** A class that is no value to users has no constructor and no statics for them, so it is an interface. */
  declaration(name, node, isValue) {
    const parameters = node.typeParameters?.map((each) => this.#visit(each, NO_ARGUMENTS))
    const head = parameters ? `${name}<${parameters.map(print).join(', ')}>` : name
    const type = (body) => print(this.#visit(body, NO_ARGUMENTS))
    if (ts.isFunctionDeclaration(node)) return `function ${print(this.#method(name, node, NO_ARGUMENTS))}`
    if (ts.isVariableDeclaration(node)) return `const ${name}: ${type(node.type ?? node.initializer)}`
    if (ts.isTypeAliasDeclaration(node) && !ts.isTypeLiteralNode(node.type)) return `type ${head} = ${type(node.type)}`
    const members = this.#members(node, NO_ARGUMENTS)
    const isClass = isValue && ts.isClassDeclaration(node)
    const bases = this.#bases(node, NO_ARGUMENTS, isClass)
    const body = print(factory.createTypeLiteralNode(isClass ? [...this.#statics(node), ...members] : members))
    const isAbstract = ts.getCombinedModifierFlags(node) & ModifierFlags.Abstract
    const kind = isClass ? (isAbstract ? 'abstract class' : 'class') : 'interface'
    return `${kind} ${head}${bases.length > 0 ? ` extends ${bases.map(print).join(', ')}` : ''} ${body}`
  }

  #visit(node, bound) {
    if (ts.isParenthesizedTypeNode(node)) return this.#visit(node.type, bound)
    if (ts.isStringLiteral(node)) return factory.createStringLiteral(node.text, true)
    if (ts.isTypeLiteralNode(node)) return factory.createTypeLiteralNode(this.#members(node, bound))
    if (ts.isTypeReferenceNode(node)) return this.#reference(node, bound)
    const looked = (ts.isIndexedAccessTypeNode(node) || ts.isTypeOperatorNode(node)) && this.#primitives(node)
    if (looked) return looked
    if (ts.isTypeQueryNode(node) && !this.#exported.has(this.#symbol(node))) {
      const { valueDeclaration } = this.#symbol(node)
      if (isOurs(valueDeclaration)) return this.#visit(valueDeclaration.type ?? valueDeclaration.initializer, bound)
    }
    if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) return factory.createIdentifier('_')
    const copy = ts.visitEachChild(node, (child) => this.#visit(child, bound), undefined)
    if (ts.isUnionTypeNode(copy)) return unionOf(copy.types)
    if (ts.isIntersectionTypeNode(copy))
      return factory.createIntersectionTypeNode(sortedParts(copy.types, ts.isIntersectionTypeNode))
    return ts.isTupleTypeNode(copy) || ts.isMappedTypeNode(copy) ? ts.setEmitFlags(copy, ts.EmitFlags.SingleLine) : copy
  }

  /** What `keyof typeof TABLE` or `Options['name']` comes to, if that is only literals and primitives. */
  #primitives(node) {
    const type = this.#checker.getTypeFromTypeNode(node)
    const { Literal, String: Text, Number: Numeric, Undefined, Null } = ts.TypeFlags
    const parts = type.isUnion() ? type.types : [type]
    if (!parts.every(({ flags }) => flags & (Literal | Text | Numeric | Undefined | Null))) return undefined
    return unionOf(parts.map((part) => this.#visit(this.#checker.typeToTypeNode(part), NO_ARGUMENTS)))
  }

  #reference(node, bound) {
    const symbol = this.#symbol(node)
    if (symbol.flags & SymbolFlags.TypeParameter) return bound.get(symbol) ?? node
    const [declaration] = symbol.declarations ?? []
    const named = (name) =>
      factory.createTypeReferenceNode(
        name,
        node.typeArguments?.map((each) => this.#visit(each, bound)),
      )
    // A type of an optional peer that is not installed at the root.
    if (!declaration) return named(node.typeName.getText())
    if (this.#exported.has(symbol)) return named(this.#exported.get(symbol))
    if (!isOurs(declaration)) {
      const isSelection = ['Pick', 'Omit'].includes(symbol.name) && this.#properties(node).some(isOurs)
      return isSelection ? factory.createTypeLiteralNode(this.#members(node, bound, () => true)) : named(symbol.name)
    }
    const isAlias = ts.isTypeAliasDeclaration(declaration)
    if ((isAlias && ts.isConditionalTypeNode(declaration.type)) || this.#expanding.has(declaration)) {
      if (!this.helpers.includes(declaration)) this.helpers.push(declaration)
      return named(`__helper${this.helpers.indexOf(declaration)}__`)
    }
    const inner = this.#bind(node, bound)
    this.#expanding.add(declaration)
    const expanded = isAlias
      ? this.#visit(declaration.type, inner)
      : factory.createIntersectionTypeNode([
          ...this.#bases(declaration, inner, false),
          factory.createTypeLiteralNode(this.#members(declaration, inner)),
        ])
    this.#expanding.delete(declaration)
    return expanded.types?.length === 1 ? expanded.types[0] : expanded
  }

  #symbol(reference) {
    const symbol = this.#checker.getSymbolAtLocation(reference.typeName ?? reference.exprName ?? reference.expression)
    if (!symbol) throw new Error(`Cannot resolve the type ${reference.getText()}.`)
    return symbol.flags & SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol
  }

  #bind(reference, bound) {
    const inner = new Map(bound)
    for (const [place, parameter] of (this.#symbol(reference).declarations[0].typeParameters ?? []).entries()) {
      const given = reference.typeArguments?.[place]
      const argument = given ? this.#visit(given, bound) : this.#visit(parameter.default, inner)
      inner.set(this.#checker.getSymbolAtLocation(parameter.name), argument)
    }
    return inner
  }

  /** The references that a type takes its members from. */
  #sources(node) {
    if (ts.isTypeReferenceNode(node)) return [node]
    if (ts.isTypeAliasDeclaration(node)) return this.#sources(node.type)
    if (ts.isIntersectionTypeNode(node)) return node.types.flatMap((part) => this.#sources(part))
    return node.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword)?.types ?? []
  }

  /** Adds the type parameters of everything that `node` inherits from. */
  #inherited(node, bound) {
    return this.#sources(node).reduce((all, source) => {
      const [declaration] = this.#symbol(source).declarations
      if (isOurs(declaration)) return this.#inherited(declaration, this.#bind(source, all))
      return source.typeArguments ? this.#inherited(source.typeArguments[0], all) : all
    }, bound)
  }

  /** Other libraries' bases, whose members are not listed, and exported classes, which `instanceof` shows. */
  #bases(node, bound, isClass) {
    return this.#sources(node).flatMap((source) => {
      const symbol = this.#symbol(source)
      const [declaration] = symbol.declarations
      if (!isOurs(declaration)) return this.#properties(source).some(isOurs) ? [] : this.#reference(source, bound)
      if (isClass && this.#exported.has(symbol)) return this.#reference(source, bound)
      return this.#bases(declaration, this.#bind(source, bound), isClass)
    })
  }

  #properties(node) {
    const type = this.#checker.getTypeAtLocation(node)
    return this.#checker.getPropertiesOfType(type).flatMap(({ declarations = [] }) => declarations)
  }

  #members(node, outer, isListed = isOurs) {
    const bound = this.#inherited(node, outer)
    const type = this.#checker.getTypeAtLocation(node)
    const unnamed = [
      ...type.getCallSignatures(),
      ...type.getConstructSignatures(),
      ...this.#checker.getIndexInfosOfType(type),
    ]
    return [...unnamed.map(({ declaration }) => this.#visit(declaration, bound)), ...this.#named(type, bound, isListed)]
  }

  #statics(node) {
    const type = this.#checker.getTypeOfSymbol(this.#checker.getSymbolAtLocation(node.name))
    const constructors = type
      .getConstructSignatures()
      .flatMap(({ declaration }) => (declaration && isOurs(declaration) && isPublic(declaration) ? declaration : []))
    const bound = this.#inherited(node, NO_ARGUMENTS)
    return [
      ...constructors.map((each) => this.#method('constructor', each, bound)),
      ...this.#named(type, bound, isOurs, 'static '),
    ]
  }

  /** Sorted by name. Overloads keep their order, which decides the one that a call gets. */
  #named(type, bound, isListed, prefix = '') {
    const properties = this.#checker.getPropertiesOfType(type).toSorted((a, b) => compare(a.name, b.name))
    return properties.flatMap(({ declarations = [], flags }) =>
      declarations
        .filter((each) => isListed(each) && isPublic(each) && !ts.isSetAccessor(each))
        .map((each) => {
          const name = prefix + print(this.#visit(each.name, bound))
          const optional = flags & SymbolFlags.Optional ? OPTIONAL : undefined
          if (ts.isMethodSignature(each) || ts.isMethodDeclaration(each))
            return this.#method(name, each, bound, optional)
          const isReadonly = ts.isGetAccessor(each)
            ? !declarations.some(ts.isSetAccessor)
            : ts.getCombinedModifierFlags(each) & ModifierFlags.Readonly
          const value = this.#visit(each.type ?? each.initializer, bound)
          return factory.createPropertySignature(isReadonly ? READONLY : undefined, name, optional, value)
        }),
    )
  }

  #method(name, { typeParameters, parameters, type }, bound, optional) {
    const visit = (node) => this.#visit(node, bound)
    const [generics, inputs] = [typeParameters?.map(visit), parameters.map(visit)]
    return factory.createMethodSignature(undefined, name, optional, generics, inputs, type && visit(type))
  }
}
