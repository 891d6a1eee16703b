import type { Operator } from '../compile/operators.ts';
import type { DateOrder } from '../values/read-date.ts';
import type { Value } from '../values/value.ts';

export interface Step {
  readonly operator: Operator;
  readonly operand: Node;
  readonly offset: number;
}

export interface Branch {
  readonly test: Node;
  readonly result: Node;
}

type Shape =
  | { readonly kind: 'literal'; readonly value: Value }
  | { readonly kind: 'date'; readonly text: string; readonly order: DateOrder }
  | { readonly kind: 'field'; readonly name: string }
  /** A variable, or a field in the dialects that write fields bare. */
  | { readonly kind: 'name'; readonly name: string }
  /** Quoted text with fields in it. */
  | { readonly kind: 'text'; readonly parts: readonly Node[] }
  | { readonly kind: 'list'; readonly items: readonly Node[] }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Node[] }
  | {
      readonly kind: 'extension';
      readonly module: string;
      readonly name: string;
      readonly args: readonly Node[];
    }
  | { readonly kind: 'negate' | 'not' | 'return'; readonly operand: Node }
  /** Applied left to right. It is flat, so that a long sum does not count as deep. */
  | { readonly kind: 'chain'; readonly first: Node; readonly steps: readonly Step[] }
  /** The first branch whose test is true, or equals the subject when there is one. */
  | {
      readonly kind: 'choice';
      readonly subject: Node | undefined;
      readonly branches: readonly Branch[];
      readonly otherwise: Node | undefined;
    }
  | { readonly kind: 'block'; readonly statements: readonly Node[] }
  | { readonly kind: 'assign'; readonly name: string; readonly value: Node };

/** A parsed formula, the same for every dialect. `offset` is where it starts in the text. */
export type Node = Shape & { readonly offset: number };

export type NodeOf<Kind extends Node['kind']> = Node & { readonly kind: Kind };
