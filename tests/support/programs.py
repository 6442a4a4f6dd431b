"""Seeded random programs, which run as a calculation and in plain pint.

All values stay positive, so that any formula has a result. Names come from a small pool, so that they clash.
"""

import random
from functools import cache
from textwrap import indent

NAMES = ("a", "b", "x", "x_1", "x1", "x_2", "x_i", "x_a", "M", "M_1", "k", "k_2", "f", "y", "v", "sigma")
UNITS = {"length": ("mm", "cm", "m", "ft"), "force": ("N", "kN", "lbf"), "angle": ("deg",), "number": ()}
_TYPICAL = {"mm": 900, "cm": 70, "m": 1, "ft": 4, "N": 3000, "kN": 4, "lbf": 800, "deg": 20, "degC": 40, "degF": 45}
_MEASURES = ("length", "force", "number")
HEAD = "from dataclasses import dataclass\nimport numpy as np\n"
_PARTS = """
@dataclass
class Part:
    b: object
    k: object

    @property
    def reach(self):
        return self.b * self.k

    def scaled(self, x):
        y = self.k * x
        return y + x
"""


class Scope:
    """What each name holds: ("value", kind), ("function", kinds, kind), ("list" or "vector", kind, size), and so on."""

    def __init__(self, pick, scale, names=()):
        self.pick, self.scale, self.names, self.fixed = pick, scale, dict(names), set()

    def having(self, sort, *details):
        return [name for name, held in self.names.items() if held[: 1 + len(details)] == (sort, *details)]

    def fresh(self, *held):
        """A name that is new, or that takes another value."""
        name = self.pick.choice([name for name in NAMES if name not in self.fixed] or [f"z_{len(self.names)}"])
        self.names[name] = held
        return name

    def size(self, typical=1.5):
        return float(f"{typical * self.pick.uniform(0.4, 2):.{self.pick.choice((2, 3, 6))}g}")

    def constant(self, kind):
        if kind == "number":
            return repr(self.size())
        unit = self.scale if kind == "temperature" else self.pick.choice(UNITS[kind])
        return f'Q({self.size(_TYPICAL[unit])}, "{unit}")'

    def operand(self, kind, depth):
        pick, options = self.pick, self.having("value", kind) * 2
        for name, (sort, *details) in self.names.items():
            if sort in ("list", "vector") and details[0] == kind:
                options.append(f"{name}[{pick.randrange(-1, details[1])}]")
                options += [
                    f"{pick.choice(('sum', 'max') if sort == 'list' else ('np.sum', 'np.mean', 'np.max'))}({name})"
                ]
            elif sort == "rows" and details[0] == kind:
                options.append(f"{name}[{pick.randrange(2)}][{pick.randrange(2)}]")
            elif sort == "dict" and details[0] == kind:
                options.append(f'{name}["{pick.choice(details[1])}"]')
            elif sort == "part":
                options += {"length": [f"{name}.b", f"{name}.reach"], "number": [f"{name}.k"]}.get(kind, [])
                options += [f"{name}.scaled({self.operand(kind, 0)})"] if depth and kind in _MEASURES else []
            elif sort == "function" and details[1] == kind and depth:
                options += [f"{name}({', '.join(self.formula(own, pick.randrange(2), 0) for own in details[0])})"] * 2
        return pick.choice(options) if options and pick.random() < 0.93 else self.constant(kind)

    def formula(self, kind, depth=2, calls=1):
        pick = self.pick
        if not depth:
            return self.operand(kind, calls)
        a, b, n = (self.formula(own, pick.randrange(depth), calls) for own in (kind, kind, "number"))
        if kind == "temperature":
            return pick.choice((a, f"max({a}, {b})"))
        if kind == "angle":
            return pick.choice((f"({a} + {b}) / 2", f"np.arctan({n})", f"min({a}, {b})", f"{a} / 2"))
        forms = [f"({a} + {b})", f"{n} * {a}", f"({a} / (1 + {n}))", f"max({a}, {b})", f"(abs({a} - 1.1 * {b}) + {a})"]
        forms += [f"np.sqrt({a} * {b})", f"{a} * np.cos({self.formula('angle', depth - 1, calls)} / 2)"]
        if kind == "number":
            other = pick.choice(("length", "force"))
            forms += [f"({self.operand(other, calls)} / ({self.operand(other, calls)}))"] * 2
            if self.having("value", "temperature"):
                first, second = (self.operand("temperature", 0) for _ in range(2))
                forms += [f'(1 + abs({first} - {second}) * Q(0.01, "1/K"))', f'({first}.to("K") / {second}.to("K"))']
                forms.append(f'(Q(300, "K") / {first})')
        elif kind == "length":
            forms.append(f"({a} + {b} * ({self.operand('angle', calls)}))")
        return pick.choice(forms)


class Program:
    def __init__(self, seed):
        self.pick, self.above = random.Random(seed), [_PARTS]
        self.scale = self.pick.choice(("degC", "degF"))
        self.scope = scope = Scope(self.pick, self.scale)
        helpers = dict(self.helper(f"helper_{letter}") for letter in "ab")
        parameters = {}
        for kind in (*UNITS, "length", "force"):
            parameters[scope.fresh("value", kind)] = scope.constant(kind)
        if self.pick.random() < 0.4:
            parameters[scope.fresh("list", "number", 3)] = repr([scope.size() for _ in range(3)])
        for name in ("T_1", "T_2"):
            parameters[name], scope.names[name] = scope.constant("temperature"), ("value", "temperature")
        scope.names |= helpers
        lines = [line for _ in range(self.pick.randrange(4, 11)) for line in self.statement()]
        self.outcomes = [f"out_{letter}" for letter in "abc"]
        lines += [f"{name} = 2 * {scope.formula(kind)}" for name, kind in zip(self.outcomes, _MEASURES, strict=True)]
        # The key x_1 may be that of the first item of a list x.
        self.outcomes += [name for name in scope.having("value") if name not in parameters and name[-2:-1] != "_"]
        head = f"@calculation\ndef program({', '.join(f'{name}={value}' for name, value in parameters.items())}):"
        self.source = "\n".join([*self.above, head, indent("\n".join(lines), "    ")]) + "\n"

    def signature(self, scope):
        kinds = [self.pick.choice(_MEASURES) for _ in range(self.pick.choice((1, 1, 2)))]
        names, kind = self.pick.sample(NAMES, len(kinds)), self.pick.choice(kinds)
        for extra, name in (("angle", "phi"), ("temperature", "T")):
            if self.pick.random() < 0.4:
                kinds, names = [*kinds, extra], [*names, name]
        scope.names |= {name: ("value", own) for name, own in zip(names, kinds, strict=True)}
        return ", ".join(names), kinds, kind

    def helper(self, name):
        pick, scope = self.pick, Scope(self.pick, self.scale)
        parameters, kinds, kind = self.signature(scope)
        lines = [self.assignment(scope, kind) for _ in range(pick.randrange(3))]
        if pick.random() < 0.25:
            lines += [f"if {self.condition(scope)}:", f"    return {scope.formula(kind, 1)}"]
        lines.append(f"return {scope.formula(kind, pick.choice((0, 1, 1)) if lines else 1)}")
        decorator = pick.choice(("", "@calculation\n"))
        self.above.append(f"{decorator}def {name}({parameters}):\n" + indent("\n".join(lines), "    "))
        return name, ("function", kinds, kind)

    def assignment(self, scope, kind=None):
        kind = kind or self.pick.choice(list(UNITS))
        formula = scope.formula(kind, self.pick.choice((0, 1, 1, 2)))
        return f"{scope.fresh('value', kind)} = {formula}"

    def condition(self, scope):
        kind = self.pick.choice(_MEASURES)
        return f"{scope.operand(kind, 0)} < 1.07 * {scope.operand(kind, 0)}"

    def statement(self):
        pick, scope = self.pick, self.scope
        kind, size = pick.choice(_MEASURES), pick.choice((2, 3))
        one = lambda: scope.formula(kind, pick.randrange(2))  # noqa: E731
        match pick.choice(
            ("value",) * 4
            + ("list", "rows", "dict", "part", "lambda", "branch", "loop", "loop", "vector", "vector", "swap", "item")
        ):
            case "list":
                items = ", ".join(pick.choice((one(), scope.constant(kind))) for _ in range(size))
                return [f"{scope.fresh('list', kind, size)} = [{items}]"]
            case "rows":
                item = pick.choice((one, lambda: scope.constant(kind)))
                rows = f"[[{item()}, {item()}], [{item()}, {item()}]]"
                return [f"{scope.fresh('rows', kind)} = {rows}"]
            case "dict":
                keys = pick.sample(("a", "x", "G", "1"), 2)
                items = ", ".join(f'"{key}": {one()}' for key in keys)
                return [f"{scope.fresh('dict', kind, keys)} = {{{items}}}"]
            case "part":
                made = f"Part({scope.formula('length', pick.randrange(2))}, {scope.operand('number', 0)})"
                return [f"{scope.fresh('part')} = {made}"]
            case "lambda":
                return self.function()
            case "branch":
                condition, first, second, name = self.condition(scope), one(), one(), scope.fresh("value", kind)
                return [f"if {condition}:", f"    {name} = {first}", "else:", f"    {name} = {second}"]
            case "loop":
                return self.loop(kind, size)
            case "vector":
                return self.vector(kind, size)
            case "swap" if len(names := scope.having("value", kind)) > 1:
                first, second = pick.sample(names, 2)
                return [f"{first}, {second} = {second}, {first} + {second}"]
            case "item" if names := scope.having("list", kind) + scope.having("vector", kind):
                return [f"{pick.choice(names)}[{pick.randrange(2)}] = {one()}"]
        return [self.assignment(scope)]

    def function(self):
        """The values around it may change before it is called, but must stay of their kind."""
        scope = self.scope
        inner = Scope(
            self.pick, self.scale, {name: scope.names[name] for name in self.pick.sample(scope.having("value"), 2)}
        )
        scope.fixed |= set(inner.names)
        parameters, kinds, kind = self.signature(inner)
        body, name = inner.formula(kind, self.pick.choice((1, 2))), scope.fresh("function", kinds, kind)
        if self.pick.random() < 0.5:
            return [f"{name} = lambda {parameters}: {body}"]
        return [f"def {name}({parameters}):", f"    return {body}"]

    def loop(self, kind, size):
        pick, scope, held = self.pick, self.scope, set(self.scope.fixed)
        scope.fixed |= set(scope.names)
        lists = scope.having("list", kind)
        over = pick.choice(lists) if lists else f"[{', '.join(scope.operand(kind, 0) for _ in range(size))}]"
        size, start = scope.names[over][2] if lists else size, scope.operand(kind, 0)
        item = scope.fresh("value", kind)
        scope.fixed.add(item)
        term, form = f"{item} + {scope.formula(kind, 1)}", pick.randrange(4)
        if form == 0:
            del scope.names[item]
            lines = [f"{scope.fresh('list', kind, size)} = [{term} for {item} in {over}]"]
        elif form == 1:
            name = scope.fresh("list", kind, size)
            lines = [f"{name} = []", f"for {item} in {over}:", f"    {name}.append({term})"]
        else:
            name = scope.fresh("value", kind)
            head = [f"for {item} in {over}:"] if form == 2 else [f"for i in range({size}):", f"    {item} = {over}[i]"]
            lines = [f"{name} = 1 * {start}", *head, f"    {name} {pick.choice(('+=', f'= {name} / 2 +'))} {term}"]
        scope.fixed = held
        return lines

    def vector(self, kind, size):
        pick, scope = self.pick, self.scope
        if vectors := scope.having("vector", kind):
            size = scope.names[first := pick.choice(vectors)][2]
            second, n = pick.choice(scope.having("vector", kind, size)), scope.operand("number", 1)
            forms = [f"{first} * {n} + {second}", f"np.sqrt({first} * {second})", f"{first} + {scope.operand(kind, 1)}"]
            forms += [f'{first} * (Q(300, "K") / T_1)', f"{first} * np.cos({scope.operand('angle', 0)} / 2)"]
            formula = pick.choice([*forms, f"{first}[::-1] * {n}", f"{first} * {second} / np.sum({second})"])
        else:
            size = pick.choice((size, size, 10))
            formula = f"np.array({[scope.size() for _ in range(size)]}) * {scope.operand(kind, 1)}"
        return [f"{scope.fresh('vector', kind, size)} = {formula}"]


@cache
def _registry():
    import pint

    return pint.UnitRegistry(autoconvert_offset_to_baseunit=True)


def in_plain_pint(program):
    """The outcomes in SI, by a registry of its own and none of the product."""
    names = {"Q": _registry().Quantity, "calculation": lambda function: function, "__name__": __name__}
    exec(f"{HEAD}{program.source}    return locals()", names)
    values = names["program"]()
    return {name: float(_registry().Quantity(values[name]).to_base_units().magnitude) for name in program.outcomes}
