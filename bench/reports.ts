import { parseArgs } from 'node:util';
import { parseChoice, printTable, runCommand } from './cli';
import { CORPUS_HELP, prepareCorpora } from './corpus';
import { formatReport, lintProject } from './lint';
import { isTestFile, Project } from './project';
import { RULE_SET_NAMES, RULE_SETS } from './rule-sets';

const USAGE = `Usage: tsx bench/reports.ts [options] [corpus...]

Prints each report with its source line. The default corpora are the npm packages.

  --preset <name>  ${RULE_SET_NAMES.join(', ')}
  --skip-tests     leave out test files

${CORPUS_HELP}`;

await runCommand(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { preset: { type: 'string', default: 'recommended' }, 'skip-tests': { type: 'boolean' } },
  });
  const config = await RULE_SETS[parseChoice('preset', values.preset, RULE_SET_NAMES)]();

  for (const corpus of prepareCorpora(positionals.length > 0 ? positionals : ['npm'])) {
    const project = new Project(corpus.folder);
    const program = project.createProgram();
    const files = project.files.filter((file) => !(values['skip-tests'] && isTestFile(file)));
    const { reports } = await lintProject(project, config, { program, files });

    console.log(`\n${corpus.name}: ${reports.length} reports in ${files.length} files`);
    const counts = new Map<string, number>();
    for (const report of reports) {
      const source = project.sourceFile(program, report.file);
      const [line] = source.text.slice(source.getPositionOfLineAndCharacter(report.line - 1, 0)).split('\n', 1);
      console.log(`${formatReport(report)}\n    ${line?.trim()}`);
      counts.set(report.ruleId, (counts.get(report.ruleId) ?? 0) + 1);
    }
    const rows = [...counts].map(([rule, count]) => [rule, String(count)]);
    printTable(corpus.name, ['Rule', 'Reports'], rows);
  }
  return true;
});
