export type Tier = 'guest' | 'member'

export function discount(cents: number, tier: Tier): number {
  switch (tier) {
    case 'member':
      return Math.round(cents * 0.9)
    default:
      return cents
  }
}

export function refund(cents: number): number {
  const fee = 50
  return Math.max(0, cents - fee)
}
