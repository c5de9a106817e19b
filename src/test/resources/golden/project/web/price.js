export function label(cents) {
  if (cents === 0) return "free";
  return `${cents / 100} €`;
}
