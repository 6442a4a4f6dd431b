"""Service lives: a deflection over the settlement rate. Also the two designs set beside this one."""

from math import floor
from typing import Literal, NamedTuple

from ... import (
    Column,
    Q,
    Quantity,
    Text,
    agreed,
    at_most,
    calculation,
    headline,
    paragraph,
    scope,
    section,
    step,
    table,
    tabulated,
    warn,
)
from ...mechanics.span import line_load_deflection, line_load_for_moment
from ...sheet.structs import struct
from .._verdict import Verdict, exceeds
from . import cautions, prose
from .gas import Gas
from .inputs import Comparison, Crossing, Pipe
from .pipes import Section

Outlook = Literal["unlimited", "withdrawn", "limited", "unfit"]  # withdrawn: unlimited only under a uniform load

_COLUMNS = (
    Column("Limit || Grens"),
    Column("Stress || Spanning", "kgf/cm2"),
    Column("Bending || Buiging", "kgf/cm2", "sigma_b"),
    Column("Moment || Moment", "tf*m", "M"),
    Column("Line load || Lijnlast", "tf/m", "q"),
    Column("Deflection || Doorbuiging", "cm", "f"),
    Column("Time || Tijd", "year", "T", digits=3),
)


class Limit(NamedTuple):
    """A pipe bent until its stress reaches a limit."""

    sigma_b: Quantity
    M: Quantity
    q: Quantity
    f: Quantity
    T: Quantity


@struct
class Follower:
    """A pipe that follows the soil: when it loses the required safety, and when it yields."""

    f_safe: Quantity
    T_safe: Quantity
    T_yield: Quantity


@struct
class Life:
    T_equilibrium: Quantity
    T_contact: Quantity
    T_total: Quantity


def bare_pipe(case: Crossing, gas: Gas) -> Follower:
    with section(
        "Comparison: the gas pipe without casing || Vergelijking: de gasbuis zonder mantelbuizen", "bare_pipe"
    ):
        paragraph(prose.BARE_PIPE)
        return _follow_soil(case, Text("gas pipe || gasbuis"), case.gas_pipe, "g", gas.sigma_p, gas.W, gas.I_tot)


@calculation
def gas_in_support(case: Crossing, comparison: Comparison, support: Section) -> Follower:
    with section("Comparison: gas in the support pipe || Vergelijking: de steunbuis gasvoerend", "gas_in_support"):
        paragraph(prose.GAS_IN_SUPPORT)
        # Axial stress from pressure || Langsspanning door de gasdruk
        sigma_p_s = step(comparison.support_pipe_hoop_stress / 2, "kgf/cm2", "pressure_axial_stress")
        return _follow_soil(
            case, Text("support pipe || steunbuis"), case.support_pipe, "s", sigma_p_s, support.W, support.I
        )


@calculation
def _follow_soil(
    case: Crossing, name: Text, pipe: Pipe, letter: str, sigma_p: Quantity, W: Quantity, I: Quantity
) -> Follower:
    """The safe life is written out; the like calculation for yield goes in the table."""
    with scope(subscript=letter):
        # Allowable stress || Toelaatbare spanning
        sigma_bar = step(pipe.tensile_strength / case.requirements.rupture_safety_factor, "kgf/cm2", "allowable_stress")
        warn(cautions.PRESSURE_ALONE, when=at_most(sigma_bar, sigma_p), name=name)
        warn(cautions.ALLOWABLE_ABOVE_YIELD, when=exceeds(sigma_bar, pipe.yield_strength), name=name)
        with scope(subscript="eis"):
            safe = _time_to(case, "safe", sigma_bar, sigma_p, W, I)
        with scope(subscript="vl"), tabulated():
            at_yield = _time_to(case, "yield", pipe.yield_strength, sigma_p, W, I)
    table(
        Text("The {name} following the soil || De {name} die de grond volgt", name=name),
        _COLUMNS,
        [
            [Text("safety || veiligheid"), sigma_bar, *safe],
            [Text("yield || vloeien"), pipe.yield_strength, *at_yield],
        ],
    )
    return Follower(safe.f, safe.T, at_yield.T)


@calculation
def _time_to(case: Crossing, limit_name: str, limit: Quantity, sigma_p: Quantity, W: Quantity, I: Quantity) -> Limit:
    L, r, E = case.crossing.span, case.crossing.end_restraint_factor, case.steel.elastic_modulus
    # Stress left for bending || Voor buiging beschikbare spanning
    sigma_b = step(max(limit - sigma_p, 0), "kgf/cm2", f"{limit_name}_bending_stress")
    # Moment at the stress limit || Moment bij de grensspanning
    M = step(W * sigma_b, "tf*m", f"{limit_name}_moment")
    # Line load at the stress limit || Lijnlast bij de grensspanning
    q = step(line_load_for_moment(M, L, r), "tf/m", f"{limit_name}_load")
    # Deflection at the stress limit || Doorbuiging bij de grensspanning
    f = step(line_load_deflection(q, L, E, I, r), "cm", f"{limit_name}_deflection")
    # Time to the stress limit || Tijd tot de grensspanning
    T = step(f / case.soil.settlement_rate, "year", f"{limit_name}_time")
    return Limit(sigma_b, M, q, f, T)


@calculation
def service_life(case: Crossing, gap: Quantity, f_m: Quantity, gas: Gas, bare: Follower) -> Life:
    v = case.soil.settlement_rate
    paragraph(prose.SERVICE_LIFE)
    # Time to equilibrium || Tijd tot het evenwicht
    T_ev = step(f_m / v, "year", "equilibrium_time")
    # Time to contact with the gas pipe || Tijd tot contact met de gasbuis
    T_c = step((gap + gas.h_0 + gas.f_g) / v, "year", "contact_time")
    # Safe time after contact || Veilige tijd na het contact
    T_res = step(max(bare.f_safe - gas.f_g, 0) / v, "year", "reserve_time")
    # Service life if the support pipe yields || Levensduur als de steunbuis vloeit
    T_tot = step(T_c + T_res, "year", "total_time")
    return Life(T_ev, T_c, T_tot)


@calculation
def category(case: Crossing, sigma_s: Quantity, gas: Gas, sigma_triangle: Quantity | None) -> Outlook:
    """What the support pipe makes of the service life. `sigma_triangle` is given where the load is uniform."""
    sigma_vl = case.support_pipe.yield_strength
    if sigma_s >= sigma_vl:  # category b || categorie b
        warn(cautions.SUPPORT_YIELDS)
        return "limited"
    else:  # category a || categorie a
        if gas.h_rest <= 0:  # the support pipe reaches the gas pipe || de steunbuis bereikt de gasbuis
            return "limited"
        else:  # the gas pipe stays free || de gasbuis blijft vrij
            if sigma_triangle is None:
                return "unlimited"
            if sigma_triangle < sigma_vl:  # also under a triangular load || ook bij een driehoekige belasting
                return "unlimited"
            else:  # category b under a triangular load || categorie b bij een driehoekige belasting
                return "withdrawn"


@calculation
def _whole_years(time: Quantity, letter: str) -> Quantity:
    """For a sentence: the settlement rate is an estimate."""
    with tabulated(), scope(subscript=letter):
        # Time in whole years || Tijd in hele jaren
        T_afg = step(floor(time / Q("1 year") + 0.5) * Q("1 year"), "year")
    return T_afg


def conclude(
    found: Outlook, gas: Gas, casing_holds: Verdict, support_holds: Verdict, life: Life, sigma_triangle: Quantity | None
) -> Outlook:
    times = {
        "rest": _whole_years(life.T_equilibrium, "ev"),
        "contact": _whole_years(life.T_contact, "c"),
        "total": _whole_years(life.T_total, "tot"),
    }
    if not agreed(gas.sound):
        warn(cautions.GAS_PIPE_UNFIT)
        return "unfit"
    if not agreed(casing_holds):
        warn(cautions.CASING_UNFIT)
        return "unfit"
    if found == "limited" or not agreed(support_holds):
        headline(life.T_total, text="Service life || Levensduur", digits=2)
        warn(cautions.LIMITED_LIFE, **times)
        return "limited"
    if found == "withdrawn":
        at_rest = "At rest under a uniform load after || Bij gelijkmatige belasting in rust na"
        yielding = "Life by the addendum || Levensduur volgens de aanvulling"
        warn(cautions.WITHDRAWN, stress=sigma_triangle, **times)
    else:
        at_rest = "Life unlimited; at rest after || Levensduur onbeperkt; in rust na"
        yielding = "Life should the support pipe yield || Levensduur mocht de steunbuis vloeien"
        paragraph(prose.AT_REST, **times)
    headline(life.T_equilibrium, text=at_rest, digits=2)
    headline(life.T_total, text=yielding, digits=2)
    return found
