// Cuts declarations down to what an app may rely on.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** Whether a member or an export is no promise. Angular's `ɵcmp` and its kin stay: they hold the selectors. */
export function isInternal(node: ts.Node): boolean {
  if (!ts.isClassElement(node) && !ts.isTypeElement(node) && !ts.isExportSpecifier(node)) return false;
  const hidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !!hidden || /^ɵ(?!cmp$|dir$|mod$)/.test(node.name?.getText() ?? '');
}

/** Keeps the class, the selector and `exportAs`. Inputs and outputs are in the report of members. */
function shorten(node: ts.Node): ts.Node | undefined {
  if (!ts.isTypeReferenceNode(node) || !/ɵɵ(Component|Directive)Declaration$/.test(node.typeName.getText()))
    return undefined;
  return ts.factory.createTypeReferenceNode(node.typeName, node.typeArguments?.slice(0, 3));
}

/** The compiler writes an inferred union in the order in which it first met the members, which varies by build. */
function sortUnion(node: ts.Node): ts.Node | undefined {
  if (!ts.isUnionTypeNode(node)) return undefined;
  const isText = (type: ts.TypeNode): boolean =>
    ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal);
  const texts = node.types.filter(isText).sort((a, b) => (a.getText() < b.getText() ? -1 : 1));
  const others = node.types.filter((type) => !isText(type));
  return texts.length > 1 ? ts.factory.createUnionTypeNode([...texts, ...others]) : undefined;
}

function visit(node: ts.Node): ts.Node | undefined {
  if (isInternal(node)) return undefined;
  return shorten(node) ?? sortUnion(node) ?? ts.visitEachChild(node, visit, undefined);
}

export function publicPart(path: string): string {
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  return ts.createPrinter().printFile(ts.visitEachChild(source, visit, undefined));
}

/** A member's declaration on one line, without comments. */
export function printMember(member: ts.Node): string {
  const node = ts.visitEachChild(member, visit, undefined);
  const printer = ts.createPrinter({ removeComments: true });
  return printer.printNode(ts.EmitHint.Unspecified, node, member.getSourceFile()).replace(/\s+/g, ' ');
}
