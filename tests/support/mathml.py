"""Reads MathML as tokens for `algebra`. It shares no code with the product."""

from .algebra import wrapped

SIGNS = {"⋅": ["*"], "−": ["-"], ";": [","], "⌊": [("call", "floor"), "("], "⌈": [("call", "ceil"), "("]}
SIGNS |= {"⌋": [")"], "⌉": [")"], "∑": ["Σ"]}


def symbol_text(element):
    """The spelling that `latex_tokens` gives a symbol; None for anything else."""
    match element.tag, *element:
        case ("mi",):
            return element.text
        case "mrow", prefix, letter if not element.attrib and prefix.text in ("Δ", "Σ"):
            return prefix.text + letter.text
        case "mover", base, _:
            return "¯" + symbol_text(base)
        case "msub", base, below:
            return f"{symbol_text(base)}_{below.text}"
        case "msup" | "msubsup", base, *below, marks if marks.tag == "mo":
            return f"{symbol_text(base)}^{marks.text.replace('∗', '*')}" + "".join(f"_{part.text}" for part in below)


def mathml_tokens(elements):
    tokens = []
    for element in elements:
        match element.tag, *element:
            case "mphantom" | "mspace", *_:
                pass
            case ("mn",):
                tokens.append(("digits", element.text.replace("\u202f", "")))
            case ("mo",) if name := {"|": "abs", "‖": "norm"}.get(element.text):
                tokens += [("call", name), "("] if element.get("form") == "prefix" else [")"]
            case ("mo",) if element.text == ";" and element.get("rspace"):
                tokens.append(";")
            case "mrow", bracket, table, _ if bracket.text == "[":
                tokens.append(("matrix", [list(map(mathml_tokens, row)) for row in table[0]]))
            case "msup", base, mark if mark.text == "T":
                tokens += [*mathml_tokens(base), "ᵀ"]
            case "msubsup", sign, low, high if sign.text == "∫":
                tokens.append(("∫", mathml_tokens(low), mathml_tokens(high)))
            case ("mi",) if element.text == "d" and element.get("mathvariant"):
                tokens.append("d")
            case "munder", name, bounds:
                tokens.append(("extreme", name.text, mathml_tokens(bounds)))
            case ("mo",):
                tokens += SIGNS.get(element.text, [element.text])
            case _ if element.tag == "mtext" or (element.tag == "msup" and element[0].tag == "mtext"):
                before = tokens.pop()[1] if tokens[-1][0] == "unit" else ""
                tokens.append(("unit", before + "^".join(element.itertext()).replace("−", "-")))
            case ("mi",) if element.text == "π":
                tokens.append(("pi",))
            case _ if name := symbol_text(element):
                tokens.append(("symbol", name))
            case "mfrac", above, below:
                tokens += wrapped([*wrapped(mathml_tokens(above)), "/", *wrapped(mathml_tokens(below))])
            case "msup", base, exponent:
                tokens += [*mathml_tokens([base]), "^", *wrapped(mathml_tokens(exponent))]
            case "msqrt", *radicand:
                tokens += [("call", "sqrt"), *wrapped(mathml_tokens(radicand))]
            case "mroot", radicand, degree:
                tokens += [("call", {"3": "cbrt"}[degree.text]), *wrapped(mathml_tokens(radicand))]
            case "mrow" | "math", *children:
                tokens += mathml_tokens(children)
            case _:
                raise ValueError(f"cannot read <{element.tag}>")
    return tokens
