"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Cart = void 0;
const price_js_1 = require("./price.js");
/** Holds what a customer means to buy: 🛒. */
class Cart {
    constructor(items) {
        this.items = items;
    }
    total(tier) {
        let sum = 0;
        for (const item of this.items) {
            if (item.cents < 0) {
                throw new Error(`${item.name} has no price`);
            }
            sum += item.cents;
        }
        return sum > 1000 ? (0, price_js_1.discount)(sum, tier) : sum;
    }
    names() {
        return this.items.map((item) => item.name);
    }
}
exports.Cart = Cart;
//# sourceMappingURL=cart.js.map