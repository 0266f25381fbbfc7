import ts from 'typescript';

/** What the mutator knows of a library. It shares nothing with the plugin, so that the two cannot share a blind spot. */
interface Library {
  /** Matches the files that declare its Result types and their operators. */
  files: RegExp;
  /** For each type that can hold a failure, which type argument is the error. */
  errorArgument: Record<string, number>;
}

const LIBRARIES: Library[] = [
  { files: /\/node_modules\/neverthrow\//, errorArgument: { Err: 1, ResultAsync: 1 } },
  {
    files: /\/node_modules\/effect\/.*\/(Effect|Either|Exit)\.d\.ts$/,
    errorArgument: { Effect: 1, Left: 0, Failure: 1 },
  },
  {
    files: /\/node_modules\/fp-ts\/.*Either\.d\.ts$/,
    errorArgument: { Left: 0, TaskEither: 0, IOEither: 0, ReaderEither: 1, ReaderTaskEither: 1 },
  },
  { files: /\/ts-results\/(.*\/)?result\.d\.ts$/, errorArgument: { ErrImpl: 0 } },
  { files: /\/true-myth\/.*\/(result|task)\.d\.ts$/, errorArgument: { Err: 1, Rejected: 1 } },
];

export type Role = 'map' | 'flat-map' | 'on-error' | 'generator';

const OPERATORS: Record<Role, string[]> = {
  map: ['map', 'asyncMap'],
  'flat-map': ['andThen', 'asyncAndThen', 'flatMap', 'chain', 'chainW'],
  'on-error': ['mapErr', 'mapError', 'mapLeft', 'mapRejected', 'orElse', 'orElseW', 'catchAll', 'tapError', 'orTee'],
  generator: ['safeTry', 'gen', 'fn', 'fnUntraced'],
};

/** Names of methods, functions and properties that test a Result, and the tags of its tracks. */
export const FAILURE_TESTS = ['isErr', 'err', 'isLeft', 'isFailure', 'Left', 'Failure', 'Err'];
export const SUCCESS_TESTS = ['isOk', 'ok', 'isRight', 'isSuccess', 'Right', 'Success', 'Ok'];
export const VALUE_FIELDS = ['value', 'right', 'val'];
export const ERROR_FIELDS = ['error', 'left', 'val', 'reason'];

function libraryOf(symbol: ts.Symbol | undefined): Library | undefined {
  const file = symbol?.declarations?.[0]?.getSourceFile().fileName ?? '';
  return LIBRARIES.find((library) => library.files.test(file));
}

export function unionMembers(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** Whether a type is a Result, or a promise of one, whose error type is not `never`. */
export function canFail(checker: ts.TypeChecker, type: ts.Type): boolean {
  return unionMembers(type).some((member) => {
    const symbol = member.getSymbol();
    if (!symbol || !(member.flags & ts.TypeFlags.Object)) return false;
    const position = symbol.name === 'Promise' ? 0 : libraryOf(symbol)?.errorArgument[symbol.name];
    const argument =
      position === undefined ? undefined : checker.getTypeArguments(member as ts.TypeReference)[position];
    if (!argument) return false;
    return symbol.name === 'Promise' ? canFail(checker, argument) : !(argument.flags & ts.TypeFlags.Never);
  });
}

/** The name that a call is made by, looking through currying as in `Effect.fn('name')(body)`. */
export function calleeName(call: ts.CallExpression): ts.Identifier | undefined {
  const callee = call.expression;
  if (ts.isCallExpression(callee)) return calleeName(callee);
  const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  return ts.isIdentifier(name) ? name : undefined;
}

export function roleOf(checker: ts.TypeChecker, call: ts.CallExpression): Role | undefined {
  const name = calleeName(call);
  const role = name && (Object.keys(OPERATORS) as Role[]).find((key) => OPERATORS[key].includes(name.text));
  if (!role) return undefined;
  const symbol = checker.getSymbolAtLocation(name);
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return libraryOf(target) && role;
}

export type Callback = ts.ArrowFunction | ts.FunctionExpression;

export function isCallback(node: ts.Node): node is Callback {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** The role of the operator that a function is written as an argument of. */
export function callbackRole(checker: ts.TypeChecker, callback: Callback): Role | undefined {
  const call = callback.parent;
  const role = ts.isCallExpression(call) && call.expression !== callback ? roleOf(checker, call) : undefined;
  return role === 'generator' && !callback.asteriskToken ? undefined : role;
}
