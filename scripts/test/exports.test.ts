import ts from 'typescript';
import { expect, test } from 'vitest';
import { fromRoot } from '../lib/shell.mjs';
import released from './fixtures/released-exports.json';

const indexOf = (name) => fromRoot('packages', name, 'src/index.ts');
const options = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  noLib: true,
  types: [],
};
const program = ts.createProgram(Object.keys(released).map(indexOf), options);
const checker = program.getTypeChecker();

test.each(Object.entries(released))('%s exports every name that it has been released with', (name, names) => {
  const index = checker.getSymbolAtLocation(program.getSourceFile(indexOf(name)));
  const exported = checker.getExportsOfModule(index).map((symbol) => symbol.name);
  expect(names.split(' ').filter((each) => !exported.includes(each))).toEqual([]);
});
