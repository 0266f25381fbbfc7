// The floor: an oxlint plugin that only fetches each file's tree and the type of each call, as any such rule must.
import path from 'node:path';
import { isCallExpression, type Node } from '@typescript/native/ast';
import { API } from '@typescript/native/sync';

const configFile = path.resolve('tsconfig.json');
const snapshot = new API({ cwd: process.cwd() }).createSnapshot({ openProjects: [configFile] });
const project = snapshot.getConfiguredProject(configFile);

function typeEveryCall({ filename }: { filename: string }): object {
  const root = project?.program.getSourceFile(filename);
  if (!project || !root) throw new Error(`${filename} is not in ${configFile}.`);
  const calls: Node[] = [];
  const collect = (node: Node): void => {
    if (isCallExpression(node)) calls.push(node);
    node.forEachChild(collect);
  };
  collect(root);
  project.checker.getTypeAtLocation(calls);
  return {};
}

export default { meta: { name: 'floor' }, rules: { types: { create: typeEveryCall } } };
