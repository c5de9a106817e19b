import { Cart } from './cart.js'
import { refund } from './price.js'

const total = new Cart([{ name: 'tea', cents: 1200 }]).total('member')
if (total > 5000) {
  console.log(refund(total))
}
console.log(total)
