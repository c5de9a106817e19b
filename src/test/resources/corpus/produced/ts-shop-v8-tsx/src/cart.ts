import { discount, Tier } from './price.js'

export interface Item {
  name: string
  cents: number
}

/** Holds what a customer means to buy: 🛒. */
export class Cart {
  constructor(private readonly items: Item[]) {}

  total(tier: Tier): number {
    let sum = 0
    for (const item of this.items) {
      if (item.cents < 0) {
        throw new Error(`${item.name} has no price`)
      }
      sum += item.cents
    }
    return sum > 1000 ? discount(sum, tier) : sum
  }

  names(): string[] {
    return this.items.map((item) => item.name)
  }
}
