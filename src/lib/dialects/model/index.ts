export * from './carrier';
export * from './dialect';
export * from './operator';
export * from './settings';
