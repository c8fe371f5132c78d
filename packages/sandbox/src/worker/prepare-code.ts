import { type Expression, type ModuleDeclaration, type Node, parse, type Statement } from 'acorn';
import { transform } from 'sucrase';

const HOOKS = '__hooks';

type TopLevel = Statement | ModuleDeclaration;
type Edit = { node: Node; rewrite(text: string): string };

/**
 * Turns what a model wrote into the source of a function, with every line where it was. Types are stripped, imports
 * become calls to a `require` that explains itself, and calls that nobody awaits are handed to the program to watch.
 * A syntax error is thrown with its `loc`.
 */
export function prepareCode(written: string): string {
  const plain = written.replace(/^\ufeff/, '').replace(/^#!/, '//');
  const { code } = transform(plain, { transforms: ['typescript', 'imports'], disableESTransforms: true });
  // Without strict mode, `result = 1` needs no declaration.
  let body = code.replace(/^"use strict";/, '');
  const program = parse(body, {
    ecmaVersion: 'latest',
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
  });

  const mainIsIdle = program.body.some(declaresMain) && !/\bmain\b/.test(withoutMain(body, program.body));
  for (const { node, rewrite } of program.body.flatMap(editsFor).reverse()) {
    body = body.slice(0, node.start) + rewrite(body.slice(node.start, node.end)) + body.slice(node.end);
  }
  const ending = mainIsIdle ? `;if (typeof main === 'function') ${HOOKS}.main(main());` : '';
  return `(require, module, exports) => async function (${HOOKS}) { ${HOOKS}.expose(() => result);${body}\n${ending}}`;
}

function editsFor(statement: TopLevel): Edit[] {
  if (statement.type === 'VariableDeclaration') {
    // A bare `let result` gives way to the global, which notices whether it is ever assigned.
    const bare = statement.declarations.filter(({ id, init }) => isNamed(id, 'result') && !init);
    return bare.map(({ id }) => ({ node: id, rewrite: () => '__unused' }));
  }
  if (statement.type !== 'ExpressionStatement') return [];
  const { expression } = statement;
  if (expression.type === 'AwaitExpression' && callsMain(expression.argument)) {
    return [wrap(expression.argument, 'main')];
  }
  if (expression.type !== 'CallExpression') return [];
  const { callee } = expression;
  const [callback] = expression.arguments;
  const isForEach = callee.type === 'MemberExpression' && isNamed(callee.property, 'forEach');
  if (isForEach && callback && 'async' in callback && callback.async) return [wrap(callback, 'trackEach')];
  return [wrap(expression, callsMain(expression) ? 'main' : 'track')];
}

function wrap(node: Node, hook: string): Edit {
  return { node, rewrite: (text) => `${HOOKS}.${hook}(${text})` };
}

function isNamed(node: Node, name: string): boolean {
  return node.type === 'Identifier' && 'name' in node && node.name === name;
}

function callsMain(expression: Expression): boolean {
  return expression.type === 'CallExpression' && isNamed(expression.callee, 'main');
}

function declaresMain(statement: TopLevel): boolean {
  if (statement.type === 'FunctionDeclaration') return isNamed(statement.id, 'main');
  return statement.type === 'VariableDeclaration' && statement.declarations.some(({ id }) => isNamed(id, 'main'));
}

/** The other statements' text, which leaves out the comments between them. */
function withoutMain(source: string, statements: TopLevel[]): string {
  return statements.flatMap((node) => (declaresMain(node) ? [] : source.slice(node.start, node.end))).join('\n');
}
