import { unguardedField, unguardedUnwrap } from '../lib/analysis/no-unsafe-unwrap/unguarded-unwraps';
import * as ts from '../lib/compiler';
import { keyOfBinding } from '../lib/compiler/patterns';
import { nameOf, skipParentheses } from '../lib/compiler/syntax';
import { fixUnsafeUnwrap } from '../lib/fixes/rules/no-unsafe-unwrap';
import { adviceToTest, writerFor } from '../lib/fixes/writer';
import { calledAs } from '../lib/fixes/writer/spelling';
import { createRule } from '../lib/host/create-rule';
import { nameNodeOf } from '../lib/recognition/calls';
import { errorTypesText } from '../lib/recognition/message-text';

export default createRule({
  name: 'no-unsafe-unwrap',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow unwrapping a Result that no guard has checked' },
    hasSuggestions: true,
    schema: [],
    messages: {
      unwrap:
        '`{{operator}}` throws if this {{name}} is a failure{{errors}}, and nothing has checked that it is not. {{test}} first, or handle both success and failure.',
      unwrapError:
        '`{{operator}}` throws if this {{name}} is a success, and nothing has checked that it is not. {{test}} first.',
      sharedField: '`{{field}}` holds the value or the error, and nothing has checked which. {{test}} first.',
      handle: 'Handle the failure with `{{name}}`.',
    },
  },
  create(context, file) {
    const { project } = file;

    function checkField(object: ts.Node, field: string | undefined, at: ts.Node): void {
      const result = field && unguardedField(project, skipParentheses(object), field);
      if (!result) return;
      const data = { field, test: adviceToTest(writerFor(file, at, result).test('ok')) };
      context.report({ loc: file.squiggle(at), messageId: 'sharedField', data });
    }

    return {
      CallExpression(node) {
        const unwrap = unguardedUnwrap(project, node);
        if (!unwrap) return;
        const { call, result } = unwrap;
        const { data, suggest } = fixUnsafeUnwrap(file, unwrap);
        context.report({
          loc: file.squiggle(nameNodeOf(call, node)),
          messageId: call.operator.role === 'unwrap' ? 'unwrap' : 'unwrapError',
          data: {
            ...data,
            operator: calledAs(call),
            name: result.carrier.name,
            errors: errorTypesText(project, result),
          },
          suggest,
        });
      },
      PropertyAccessExpression: (node) => checkField(node.expression, nameOf(node), node.name),
      ElementAccessExpression: (node) => checkField(node.expression, nameOf(node), node.argumentExpression),
      VariableDeclaration({ name, initializer }) {
        // When the tag is destructured together with the field, testing the tag narrows the field.
        const [only, ...others] = ts.isObjectBindingPattern(name) ? name.elements : [];
        if (initializer && only && others.length === 0) checkField(initializer, keyOfBinding(only), only);
      },
    };
  },
});
