import { lines, reported, shop, testRule } from '../support/rule-tester';

const head = shop('log', 'reserve', 'ship', 'upload');

testRule('no-misused-result', {
  valid: [lines(head, "if (reserve('a').isOk()) log(1);")],
  invalid: [
    reported(lines(head, "if (!«reserve('a')») log(1);"), 'truthy', {
      data: { name: 'Result', advice: 'Test it with `isOk`.' },
      suggestions: { test: [["('a')", "('a').isOk()"]] },
    }),
    reported(lines(head, "if («await ship('a')») log(1);"), 'truthy', {
      suggestions: { test: [["await ship('a')", "(await ship('a')).isOk()"]] },
    }),
    reported(
      lines("import * as E from 'fp-ts/Either';", 'declare const r: E.Either<1, 2>;', 'while («r») break;'),
      'truthy',
      {
        suggestions: { test: [['(r)', '(E.isRight(r))']] },
      },
    ),
    reported(lines(head, "log(«reserve('a').isOk»);"), 'uncalled', { suggestions: { call: [['isOk', 'isOk()']] } }),
    reported(lines(head, "log(`${«reserve('a')»}`);"), 'string'),
    reported(lines(head, "log(reserve('a').«map»(async (o) => upload(o.id)));"), 'unawaited', {
      data: { operator: 'map', advice: 'Use `asyncMap`.' },
      suggestions: { await: [['.map', '.asyncMap']] },
    }),
  ],
});
