"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
const cart_js_1 = require("./cart.js");
const price_js_1 = require("./price.js");
const total = new cart_js_1.Cart([{ name: 'tea', cents: 1200 }]).total('member');
if (total > 5000) {
    console.log((0, price_js_1.refund)(total));
}
console.log(total);
//# sourceMappingURL=main.js.map