// The rule tester lints its code under the name of this file.
export {};
