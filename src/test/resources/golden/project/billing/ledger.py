def export(rows):
    return list(rows)
