"""The dissertation derives each type of connection anew, so one formula here has several numbers there."""

from .parts import Connection

# For IV a, IV b, IV c long and short, IV d long and short, and VII. Empty where the type has no such formula.
_NUMBERS = {
    "upper rivet factor": ("", "IV b 9", "", "", "IV d 16", "IV d 35", "VII 16"),
    "cubic term": ("", "", "IV c 4", "IV c 4", "IV d 10", "IV d 10", "VII 10"),
    "square term": ("", "", "IV c 4", "IV c 4", "IV d 11", "IV d 11", "VII 11"),
    "cubic": ("", "", "IV c 4", "IV c 4", "IV d 9", "IV d 9", "VII 9"),
    "pivot": ("", "", "IV c 6", "IV c 15", "IV d 14", "IV d 32", "VII 14"),
    "stiffness": ("IV a 2", "IV b 6", "IV c 7", "IV c 17", "IV d 17", "IV d 36", "VII 17"),
    "rotation": ("IV a 2", "IV b 7", "IV c 7", "IV c 17", "IV d 18", "IV d 37", "VII 18"),
    "upper force": ("", "IV b 4", "", "", "IV d 15", "IV d 34", "VII 15"),
    "bending factor": ("", "IV b 11", "", "", "IV d 21", "IV d 39", ""),
    "upper rivet deflection": ("", "IV b 10", "", "", "IV d 20", "IV d 38", "VII 19"),
    "deflection": ("IV a 3", "IV b 12", "IV c 9", "IV c 19", "IV d 22", "IV d 40", "VII 19"),
    "leg stress": ("IV a 4", "IV b 14", "IV c 10", "IV c 20", "IV d 24", "IV d 42", "VII 20"),
    "rivet moment": ("IV a 5", "IV b 15", "IV c 11", "IV c 21", "IV d 25", "IV d 43", "VII 21"),
    "bearing force": ("IV a 7", "IV b 17", "IV c 1", "IV c 22", "IV d 3", "IV d 31", "VII 1"),
    "upper stress": ("", "IV b 18", "", "", "IV d 26", "IV d 44", "VII 22"),
    "lower stress": ("", "", "IV c 12", "IV c 21", "IV d 27", "IV d 46", "VII 23"),
}


def clauses_for(connection: Connection, is_short: bool = False) -> dict[str, str]:
    """With one angle the source treats only a long extension both ways; the rest cite the pair's formulas."""
    up, down = connection.upper_extension is not None, connection.lower_extension is not None
    if not down:
        column = int(up)
    elif up and connection.is_asymmetric and not is_short:
        column = 6
    else:
        column = (4 if up else 2) + is_short
    return {formula: numbers[column] for formula, numbers in _NUMBERS.items()}
