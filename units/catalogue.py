"""Every unit that typed text may name, with pint's name for it."""

_PREFIXES = {
    "p": "pico", "n": "nano", "µ": "micro", "m": "milli", "c": "centi", "d": "deci", "da": "deca", "h": "hecto",
    "k": "kilo", "M": "mega", "G": "giga", "T": "tera",
}  # fmt: skip
_THOUSANDS = "p n µ m k M G T"
# Left out are the prefixes that would pass a slip for a unit: Mm, mK, pt, Mbar.
PREFIXED = {
    "m": ("meter", "p n µ m c d da h k"), "g": ("gram", "n µ m k M"), "t": ("metric_ton", "k M G"),
    "s": ("second", "p n µ m"), "l": ("liter", "µ m c d h M"), "N": ("newton", "n µ m da k M G"),
    "Pa": ("pascal", "µ m h k M G T"), "bar": ("bar", "m k"), "rad": ("radian", "µ m"), "Hz": ("hertz", "m k M G T"),
    "J": ("joule", _THOUSANDS), "W": ("watt", _THOUSANDS), "Wh": ("watt_hour", "m k M G T"),
    "A": ("ampere", "n µ m k"), "V": ("volt", "n µ m k M"), "Ω": ("ohm", "µ m k M G"), "S": ("siemens", "n µ m k M"),
    "F": ("farad", "p n µ m"), "H": ("henry", "n µ m"), "C": ("coulomb", "p n µ m k"), "T": ("tesla", "n µ m"),
    "Wb": ("weber", "µ m"), "VA": ("volt_ampere", "k M"), "Ah": ("ampere_hour", "m k"), "mol": ("mole", "µ m k"),
    "Bq": ("becquerel", "k M G"), "Gy": ("gray", "µ m k"), "Sv": ("sievert", "µ m"), "P": ("poise", "c"),
    "St": ("stokes", "c"), "kat": ("katal", "n µ"), "eV": ("electron_volt", "k M G"),
    "cal": ("calorie", "k M G"),
}  # fmt: skip

# An angle from an inverse function. It prints in degrees, and a bare number beside it is in radians.
ARC = "°arc"
# A number of degrees, as degrees() gives it. Its value is that number, and a bare number beside it is in degrees.
COUNT = "°count"
# kg or t times a length: a force, until the first formula that uses it shows it to be a mass.
UNSURE = {"kg": "kgf?", "t": "tf?"}
# Each marked pressure with its unit and its mark.
MARKED = {unit + mark: (unit, mark) for unit in ("bar", "mbar", "kPa", "MPa", "psi") for mark in "ga"}
# Where each scale of temperature starts, in K.
ZEROS = {"°C": 273.15, "°F": 459.67 * 5 / 9}
ZEROS |= {f"{scale}(abs)": zero for scale, zero in ZEROS.items()}

PINT_NAMES = {
    prefix + symbol: _PREFIXES.get(prefix, "") + name
    for symbol, (name, prefixes) in PREFIXED.items()
    for prefix in ("", *prefixes.split())
} | {
    "ha": "hectare", "min": "minute", "h": "hour", "day": "day", "week": "week", "year": "year",
    "kgf": "force_kilogram", "tf": "force_metric_ton", "at": "technical_atmosphere", "atm": "standard_atmosphere",
    "mwk": "meter_H2O", "cmwk": "centimeter_H2O", "mmwk": "millimeter_H2O", "mmHg": "millimeter_Hg",
    "K": "kelvin", "Δ°C": "delta_degree_Celsius", "Δ°F": "delta_degree_Fahrenheit",
    "deg": "degree", "gon": "grade", "rev": "turn", "rpm": "revolutions_per_minute",
    "%": "percent", "‰": "permille", "ppm": "ppm", "pk": "metric_horsepower", "knot": "knot",
    "cd": "candela", "lm": "lumen", "lx": "lux", "sr": "steradian",
    "in": "inch", "ft": "foot", "yd": "yard", "mi": "mile", "acre": "acre", "gal": "gallon", "mph": "mile_per_hour",
    "lbm": "pound", "oz": "ounce", "slug": "slug", "lbf": "force_pound", "kip": "kip",
    "psi": "pound_force_per_square_inch", "ksi": "kip_per_square_inch", "inHg": "inch_Hg",
    "hp": "horsepower", "Btu": "british_thermal_unit",
}  # fmt: skip
SYMBOLS = {name: symbol for symbol, name in PINT_NAMES.items()} | {"degree_Celsius": "°C", "degree_Fahrenheit": "°F"}

# Symbols for which pint has no name of its own.
PINT_NAMES |= {
    "psf": "force_pound/foot**2", "ksf": "kip/foot**2", "plf": "force_pound/foot", "klf": "kip/foot",
    "pcf": "force_pound/foot**3", "kcf": "kip/foot**3", "pci": "force_pound/inch**3",
    "gpm": "gallon/minute", "cfm": "foot**3/minute", "cfs": "foot**3/second",
    "var": "volt_ampere", "kvar": "kilovolt_ampere", "Mvar": "megavolt_ampere",
    "lb": "pound", "kgf?": "force_kilogram", "tf?": "force_metric_ton", ARC: "degree", COUNT: "",
}  # fmt: skip
PINT_NAMES |= {symbol: PINT_NAMES[unit] for symbol, (unit, _) in MARKED.items()}
PINT_NAMES |= {scale: PINT_NAMES[f"Δ{scale[:2]}"] for scale in ZEROS}

FORCES = frozenset({"nN", "µN", "mN", "N", "daN", "kN", "MN", "GN", "kgf", "tf", "lbf", "kip", *UNSURE.values()})
LENGTHS = frozenset({"pm", "nm", "µm", "mm", "cm", "dm", "m", "dam", "hm", "km", "in", "ft", "yd", "mi"})
DEGREES, RADIANS = ("deg", "gon", ARC), ("rad", "mrad", "µrad")
TURNS = ("rev", "rpm")
HERTZ = ("mHz", "Hz", "kHz", "MHz", "GHz", "THz")
