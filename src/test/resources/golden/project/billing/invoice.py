def net(amount, rate):
    if amount < 0:
        raise ValueError("a <negative> amount")
    return amount / (1 + rate)


def dunning(invoice):
    if invoice.paid:
        return None
    if invoice.days > 60:  # canopy:ignore handled by the lawyers
        return "court"
    return "reminder"
