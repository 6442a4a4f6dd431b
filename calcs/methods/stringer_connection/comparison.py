"""The connections side by side (chapter VIII)."""

from dataclasses import dataclass

from ... import Column, Quantity, Text, Value, calculation, headline, paragraph, step, table, tabulated, warn
from .._haarman.inputs import Verdict, exceeds
from . import prose
from .stringer import Web

_LIMIT_MOMENT = "End moment at the elastic limit, {name} || Inklemmingsmoment bij de elasticiteitsgrens, {name}"


@dataclass(frozen=True)
class Response:
    """A connection under the given load. `sigma_J_t` is the stress in the lower extension, if there is one."""

    M: Quantity
    alpha_h: Value
    sigma_im: Quantity
    sigma_b: Quantity
    P_t: Quantity
    sigma_J_t: Quantity | None


@dataclass(frozen=True)
class Limit:
    """The response scaled by `eta`."""

    eta: Value
    M_e: Quantity
    alpha_h_e: Value
    sigma_b_e: Quantity
    P_t_e: Quantity
    sigma_J_t_e: Quantity | None


@dataclass(frozen=True)
class Outcome:
    """The fields of the last three stand in the order of their tables' columns."""

    name: str
    h_t: Quantity
    loaded: Response
    at_limit: Limit
    web: Web


@calculation
def at_elastic_limit(name: str, sigma_e: Quantity, loaded: Response) -> Limit:
    # Share of the load at which the heel reaches `sigma_e` || Deel van de belasting waarbij de hiel `sigma_e` bereikt
    eta = step(sigma_e / loaded.sigma_im, "")
    # End moment at the elastic limit || Inklemmingsmoment bij de elasticiteitsgrens
    M_e = step(eta * loaded.M, "tf*cm", "elastic_limit_moment", clause="VIII")
    headline(M_e, text=Text(_LIMIT_MOMENT, name=name))
    with tabulated():
        # Rotation at the elastic limit || Hoekverdraaiing bij de elasticiteitsgrens
        alpha_h_e = step(eta * loaded.alpha_h, "", "elastic_limit_rotation")
        # Rivet stress at the elastic limit || Nagelspanning bij de elasticiteitsgrens
        sigma_b_e = step(eta * loaded.sigma_b, "tf/cm2", "elastic_limit_rivet_stress")
        # Bearing force at the elastic limit || Drukkracht bij de elasticiteitsgrens
        P_t_e = step(eta * loaded.P_t, "tf", "elastic_limit_bearing_force")
        sigma_J_t_e = None
        if loaded.sigma_J_t is not None:
            # Stress in the lower extension at that limit || Spanning in de onderste verlenging bij die grens
            sigma_J_t_e = step(eta * loaded.sigma_J_t, "tf/cm2", "elastic_limit_lower_extension_stress")
    return Limit(eta, M_e, alpha_h_e, sigma_b_e, P_t_e, sigma_J_t_e)


def warn_of_earlier_yield(name: str, sigma_im: Quantity, others: list[Quantity]) -> None:
    earlier: Verdict = False
    for stress in others:
        earlier = earlier | exceeds(stress, sigma_im)
    warn(prose.EARLIER_YIELD, when=earlier, name=name)


def compare(outcomes: list[Outcome]) -> None:
    paragraph(prose.COMPARISON)
    name = Column("Connection || Verbinding")
    table(
        "Under the given load || Bij de gegeven belasting",
        [
            name,
            Column("Height || Hoogte", "cm", "h_t"),
            Column("Moment || Moment", "tf*cm", "M"),
            Column("Rotation || Draaiing", "", "alpha_h"),
            Column("Heel || Hiel", "tf/cm2", "sigma_im"),
            Column("Rivet || Nagel", "tf/cm2", "sigma_b"),
            Column("Bearing || Druk", "tf", "P_t"),
            Column("Lower extension || Onderste verlenging", "tf/cm2", "sigma_J_t"),
        ],
        [[o.name, o.h_t, *vars(o.loaded).values()] for o in outcomes],
    )
    table(
        "When the heel reaches the elastic limit || Als de hiel de elasticiteitsgrens bereikt",
        [
            name,
            Column("Share || Deel", "", "eta"),
            Column("Moment || Moment", "tf*cm", "M_e"),
            Column("Rotation || Draaiing", "", "alpha_h_e"),
            Column("Rivet || Nagel", "tf/cm2", "sigma_b_e"),
            Column("Bearing || Druk", "tf", "P_t_e"),
            Column("Lower extension || Onderste verlenging", "tf/cm2", "sigma_J_t_e"),
        ],
        [[o.name, *vars(o.at_limit).values()] for o in outcomes],
    )
    table(
        "The stringer's web under the given load || Het lijf van de langsdrager bij de gegeven belasting",
        [
            name,
            Column("Moment || Moment", "tf*cm", "M_l"),
            Column("Rivet group || Nagelgroep", "cm3", "W_n"),
            Column("Shear || Afschuiving", "tf/cm2", "tau_n"),
            Column("Coped web || Lijf", "tf/cm2", "sigma_l"),
            Column("Spacing || Afstand", "cm", "Delta_L"),
        ],
        [[o.name, *vars(o.web).values()] for o in outcomes],
    )
