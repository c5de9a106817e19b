"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.discount = discount;
exports.refund = refund;
function discount(cents, tier) {
    switch (tier) {
        case 'member':
            return Math.round(cents * 0.9);
        default:
            return cents;
    }
}
function refund(cents) {
    const fee = 50;
    return Math.max(0, cents - fee);
}
//# sourceMappingURL=price.js.map