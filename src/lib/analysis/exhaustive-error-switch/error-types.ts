// Whether a value's type is an error type, wherever the value came from.
import * as ts from '../../compiler';
import { isBindingName } from '../../compiler/patterns';
import { declarationOf, symbolOf } from '../../compiler/symbols';
import { descendants, isFunction, skipAwait } from '../../compiler/syntax';
import { isErrorObject, isNullish, membersOf, nonNullable, symbolType, typeOf } from '../../compiler/types';
import { cached, type Project } from '../../recognition/project';
import { containedResultsAt, containedResultsOfType } from '../../recognition/values';

/** `LoanError`, `UploadErrorCode` and `FailureReason` match. `ValueOrError` and `PropsWithError` do not. */
const ERROR_NAME =
  /(?<!Or|With|And|On|Has|Is)(Err|Error|ERROR|Failure|Fault|Exception)s?_?(Code|CODE|Kind|Type|Tag|Name|Reason)?[sS]?$/;

function hasErrorName({ aliasSymbol, symbol }: ts.Type): boolean {
  // A narrowed union has no name of its own, but each member is declared inside the enum or alias that has one.
  const owner = ts.findAncestor(
    symbol?.declarations?.[0]?.parent,
    (node) => !ts.isUnionTypeNode(node) && !ts.isIntersectionTypeNode(node),
  );
  const ownerName = (ts.isTypeAliasDeclaration(owner) || ts.isEnumDeclaration(owner)) && owner.name.text;
  return [aliasSymbol?.name, symbol?.name, ownerName].some((name) => !!name && ERROR_NAME.test(name));
}

/** The members of every error type that a Result in this file is declared to have, or that a call in it returns. */
const failureTypesIn = cached((project, file: ts.SourceFile): Set<ts.Type> => {
  const results = descendants(file, (node) => !ts.isImportDeclaration(node)).flatMap((node) => {
    if (ts.isCallExpression(node)) return containedResultsAt(project, node);
    const isWholeType = ts.isTypeReferenceNode(node) || ts.isUnionTypeNode(node);
    return isWholeType ? containedResultsOfType(project, typeOf(project, node)) : [];
  });
  return new Set(results.flatMap(({ result }) => result.errors).flatMap((error) => membersOf(project, error)));
});

function isErrorType(project: Project, type: ts.Type, lintedFile: ts.SourceFile): boolean {
  const members = membersOf(project, type).filter((member) => !isNullish(member));
  if (members.length === 0) return false;
  const whole = nonNullable(project, type);
  if (hasErrorName(whole) || members.every((member) => isErrorObject(member) || hasErrorName(member))) return true;
  const declaringFiles = [whole, ...members]
    .flatMap(({ aliasSymbol, symbol }) => (aliasSymbol ?? symbol)?.declarations?.[0]?.getSourceFile() ?? [])
    .filter(({ fileName }) => !fileName.includes('/node_modules/'));
  return [lintedFile, ...new Set(declaringFiles)].some((file) =>
    members.every((member) => failureTypesIn(project, file).has(member)),
  );
}

const isNamedAsError = ({ typeName }: ts.TypeReferenceNode): boolean => ERROR_NAME.test(typeName.getText());

/** The names in an annotation that its value is, or is a part of: `LoanError` in `LoanError['type'] | null`. */
function referencesIn(annotation: ts.Node | undefined): ts.TypeReferenceNode[] {
  if (ts.isIndexedAccessTypeNode(annotation)) return referencesIn(annotation.objectType);
  if (!ts.isUnionTypeNode(annotation)) return ts.isTypeReferenceNode(annotation) ? [annotation] : [];
  const members = annotation.types.filter((member) => !/^(null|undefined)$/.test(member.getText())).map(referencesIn);
  // `LoanError | PaymentError` is an error, but `LoanError | Loan` is not.
  const areErrors = members.every((references) => references.some(isNamedAsError));
  return members.length === 1 || areErrors ? members.flat() : [];
}

/** `node` is an expression, or the name or pattern in a declaration. Narrowing is ignored, since it drops the names of types. */
export function hasErrorType(project: Project, node: ts.Node): boolean {
  const value = skipAwait(node);
  const symbol = symbolOf(project, value);
  const declaration = isBindingName(value) ? value.parent : declarationOf(project, value);
  const annotated = [node, declaration].filter((one) => !!one && !isFunction(one)) as { type?: ts.Node }[];
  const references = annotated.flatMap(({ type }) => referencesIn(type));
  const types = [node, ...references].map((one) => typeOf(project, one));
  return (
    references.some(isNamedAsError) ||
    [...types, ...(symbol ? [symbolType(project, symbol)] : [])].some((type) =>
      isErrorType(project, type, node.getSourceFile()),
    )
  );
}
