// Applies the suggestions that the rules offer in a file, and says what is wrong with the outcome.
import ts from 'typescript';
import { applyEdits, applyUntilSettled, workspace } from './workspace';

/** A suggestion may remove the mistake that a `@ts-expect-error` comment excuses. */
const isRealError = (error) => !error.includes("Unused '@ts-expect-error'");

/**
 * A suggestion has to parse, but does not have to compile, if it leaves a placeholder for an error or for a case, or
 * if its line says that it adds an error which has to be declared.
 */
const mayNotCompile = ({ fix, messageId, source }) =>
  fix.text.includes('TODO: name') || messageId === 'addCases' || source.includes('(adds an error)');

/**
 * Splits a file's suggestions into groups that can be compiled together: a group changes each top-level statement at
 * most once. An edit that reaches over several statements, such as one that adds an import, is a group of its own, so
 * that it cannot supply what another suggestion forgot.
 */
function independentGroups(name, text, suggestions) {
  const { statements } = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
  const shared = [];
  const alone = [];
  const counts = new Map();
  for (const suggestion of suggestions) {
    const [start, end] = suggestion.fix.range;
    const statement = statements.find((one) => one.pos < start && end <= one.end);
    if (statement) {
      const count = counts.get(statement) ?? 0;
      counts.set(statement, count + 1);
      (shared[count] ??= []).push(suggestion);
    } else {
      alone.push([suggestion]);
    }
  }
  return [...shared, ...alone];
}

/** The compiler's errors after each group of suggestions. All the edited copies share one program. */
function errorsAfter(files, groups) {
  const copies = groups.map((group, index) => {
    const [{ name }] = group;
    const edits = group.map(({ fix }) => fix);
    return [name.replace(/\.tsx?$/, `.${index}$&`), applyEdits(files[name], edits)];
  });
  const edited = workspace(Object.fromEntries(copies));
  return copies.map(([copy], index) =>
    [...edited.syntaxErrors(copy), ...(groups[index].some(mayNotCompile) ? [] : edited.typeErrors(copy))].filter(
      isRealError,
    ),
  );
}

/** `suggestions` are ESLint's, each with the `name` of its file and the `line` of its report. */
export function suggestionErrors(files, suggestions) {
  const groups = Object.entries(files).flatMap(([name, text]) => {
    const lines = text.split('\n');
    const own = suggestions.filter((one) => one.name === name).map((one) => ({ ...one, source: lines[one.line - 1] }));
    return [own.filter(mayNotCompile), own.filter((one) => !mayNotCompile(one))].flatMap((some) =>
      independentGroups(name, text, some),
    );
  });
  // The suggestions of a group that fails are compiled again one by one, to name the one at fault.
  const suspects = errorsAfter(files, groups).flatMap((errors, index) => (errors.length > 0 ? groups[index] : []));
  const singles = suspects.map((one) => [one]);
  return errorsAfter(files, singles).flatMap((errors, index) => {
    const { name, line, messageId } = suspects[index];
    return errors.map((error) => `test/cases/${name}:${line} ${messageId}: ${error}`);
  });
}

/**
 * Applies the first suggestion of every report at once, as `oxlint --fix-suggestions` does, until none is left. Returns
 * a function that lists a file's compiler errors, its `TODO`s, and the failures that it still loses under `strict`.
 */
export function afterFirstSuggestions(files) {
  const edited = applyUntilSettled(files, ({ suggestions }) => suggestions?.[0]?.fix, 20);
  return (name) => {
    const lines = edited.files[name].split('\n').map((line) => line.trim());
    const errors = [...edited.syntaxErrors(name), ...edited.typeErrors(name)].filter(isRealError);
    const lost = edited
      .lint(name, 'strict')
      .filter(({ ruleId }) => /no-unhandled-result|no-ignored-error/.test(ruleId));
    return [
      ...(edited.unsettled.includes(name) ? ['still gets suggestions after 20 passes'] : []),
      ...errors.map((error) => `does not compile: ${error}`),
      ...lines.filter((line) => line.includes('TODO')).map((line) => `leaves a TODO: ${line}`),
      ...lost.map(({ line }) => `still loses a failure: ${lines[line - 1]}`),
    ];
  };
}
