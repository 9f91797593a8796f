/** Seeded random objects. They are small and often repeated, since most mistakes show on those. */
import * as N from '../../logic/numbers';
import { acl2, Char, Cons, keyword, listOf, NIL, T, type Value } from '../../logic/values';

const SYMBOLS = [NIL, NIL, T, acl2('A'), acl2('B'), acl2('C'), keyword('K')];
const STRINGS = ['', 'a', 'b', 'ab', 'A', '1', 'abc'];
const CHARACTERS = [...'abAZ01 ('].map((text) => Char.of(text.charCodeAt(0)));
const ROUND_NUMBERS = [7, 8, 15, 16, 31, 32, 33, 64, 100, 127, 128, 255, 256];
const MOST_DEPTH = 3;

type Theme = 'naturals' | 'integers' | 'numbers' | 'lists' | 'anything';
const THEMES: readonly Theme[] = ['naturals', 'integers', 'numbers', 'lists', 'lists', 'anything', 'anything'];

export class Sampler {
  private state = 0x2545f491;
  private theme: Theme = 'anything';
  private drawn: Value[] = [];
  /** How far from zero most numbers stay. */
  private reach = 2;

  /** `constants` are those that the conjecture and its functions mention. */
  constructor(private readonly constants: readonly Value[]) {}

  /** The values of one test share a theme, so that they suit the same functions. */
  startTest(): void {
    this.theme = this.pick(THEMES);
    this.reach = this.pick([2, 2, 3, 4, 6, 12]);
    this.drawn = [];
  }

  /** A whole number from 0 up to, but without, `bound`. */
  below(bound: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 4) % bound;
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  integer(): Value {
    const known = this.constants.length > 0 && this.chance(12) ? this.pick(this.constants) : NIL;
    if (N.isInteger(known)) return N.add(known, this.below(3) - 1);
    const size = this.chance(6) ? this.pick(ROUND_NUMBERS) : this.below(this.reach + 1);
    return this.chance(this.theme === 'naturals' ? 5 : 35) ? 0 - size : size;
  }

  rational(): Value {
    return this.chance(this.theme === 'numbers' ? 55 : 20) ? this.fraction() : this.integer();
  }

  fraction(): Value {
    return N.rational(BigInt(this.below(4 * this.reach + 1) - 2 * this.reach), BigInt(this.pick([2, 2, 3, 4])));
  }

  complex(): Value {
    return N.complex(this.below(5) - 2, this.pick([1, -1, 2]));
  }

  number(): Value {
    return this.chance(15) ? this.complex() : this.rational();
  }

  symbol(): Value {
    return this.pick(SYMBOLS);
  }

  string(): Value {
    return this.pick(STRINGS);
  }

  character(): Value {
    return this.chance(85) ? this.pick(CHARACTERS) : Char.of(this.below(256));
  }

  /** `depth` counts the conses around it. */
  any(depth = 0): Value {
    if (this.drawn.length > 0 && this.chance(15)) return this.pick(this.drawn);
    if (this.constants.length > 0 && this.chance(8)) return this.pick(this.constants);
    const value = this.themed(this.chance(20) ? 'anything' : this.theme, depth);
    this.drawn.push(value);
    return value;
  }

  private themed(theme: Theme, depth: number): Value {
    if (theme === 'naturals' || theme === 'integers') return this.integer();
    if (theme === 'numbers') return this.number();
    const listChance = (theme === 'lists' ? 80 : 35) / (1 + 2 * depth);
    if (depth < MOST_DEPTH && this.chance(listChance)) return this.list(depth);
    const roll = this.below(20);
    if (roll < 8) return this.integer();
    if (roll < 11) return this.number();
    return roll < 17 ? this.symbol() : roll < 19 ? this.string() : this.character();
  }

  private list(depth: number): Value {
    const roll = this.below(10);
    const element = (): Value => {
      if (roll < 3) return this.integer();
      return roll < 5 ? new Cons(this.any(MOST_DEPTH), this.any(depth + 2)) : this.any(depth + 1);
    };
    const items = Array.from({ length: this.below(depth === 0 ? 5 : 3) }, element);
    return listOf(items, this.chance(15) ? this.any(MOST_DEPTH) : NIL);
  }
}
