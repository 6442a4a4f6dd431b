"""The connections side by side (chapter VIII)."""

from contextlib import nullcontext

from ... import Column, Quantity, Text, Value, calculation, headline, paragraph, step, table, tabulated
from . import prose
from .outcome import Limit, Outcome, Response

_LIMIT_MOMENT = "End moment at the elastic limit, {name} || Inklemmingsmoment bij de elasticiteitsgrens, {name}"


@calculation
def _limit_moment(name: Text, sigma_e: Quantity, loaded: Response) -> tuple[Value, Quantity]:
    # Share of the load at which the heel reaches `sigma_e` || Deel van de belasting waarbij de nek `sigma_e` bereikt
    eta = step(sigma_e / loaded.sigma_im, "")
    # End moment at the elastic limit || Inklemmingsmoment bij de elasticiteitsgrens
    M_e = step(eta * loaded.M, "tf*cm", "elastic_limit_moment", clause="VIII")
    headline(M_e, text=Text(_LIMIT_MOMENT, name=name), digits=3)
    return eta, M_e


@calculation
def _scaled(eta: Value, M_e: Quantity, loaded: Response) -> Limit:
    # Rotation at the elastic limit || Hoekverdraaiing bij de elasticiteitsgrens
    alpha_h_e = step(eta * loaded.alpha_h, "", "elastic_limit_rotation")
    # Rivet stress at the elastic limit || Nagelspanning bij de elasticiteitsgrens
    sigma_b_e = step(eta * loaded.sigma_b, "tf/cm2", "elastic_limit_rivet_stress")
    # Bearing force at the elastic limit || Drukkracht bij de elasticiteitsgrens
    P_t_e = step(eta * loaded.P_t, "tf", "elastic_limit_bearing_force")
    sigma_J_t_e = None
    if loaded.sigma_J_t is not None:
        # Lower extension's stress at the elastic limit || Spanning in de onderste verlenging bij de elasticiteitsgrens
        sigma_J_t_e = step(eta * loaded.sigma_J_t, "tf/cm2", "elastic_limit_lower_extension_stress")
    return Limit(eta, M_e, alpha_h_e, sigma_b_e, P_t_e, sigma_J_t_e)


def at_elastic_limit(name: Text, sigma_e: Quantity, loaded: Response, worked_out: bool) -> Limit:
    eta, M_e = _limit_moment(name, sigma_e, loaded)
    with nullcontext() if worked_out else tabulated():
        return _scaled(eta, M_e, loaded)


def compare(outcomes: list[Outcome], is_bracket: bool, worked_out: Text) -> None:
    paragraph(prose.BRACKET_COMPARISON if is_bracket else prose.COMPARISON)
    if len(outcomes) > 1:
        paragraph(prose.TABLES_WORKED_OUT, name=worked_out)
    name = Column("Connection || Verbinding")
    table(
        "Under the given load || Bij de gegeven belasting",
        [
            name,
            Column("Height || Hoogte", "cm", "h_t"),
            Column("Moment || Moment", "tf*cm", "M"),
            Column("Rotation || Hoekverdraaiing", "", "alpha_h"),
            Column("Heel || Nek", "tf/cm2", "sigma_im"),
            Column("Rivet || Nagel", "tf/cm2", "sigma_b"),
            Column("Bearing || Druk", "tf", "P_t"),
            Column("Lower extension || Onderste verlenging", "tf/cm2", "sigma_J_t"),
        ],
        [[o.row_title, o.shape.h_t, *vars(o.loaded).values()] for o in outcomes],
    )
    table(
        "When the heel reaches the elastic limit || Als de nek de elasticiteitsgrens bereikt",
        [
            name,
            Column("Share || Deel", "", "eta"),
            Column("Moment || Moment", "tf*cm", "M_e"),
            Column("Rotation || Hoekverdraaiing", "", "alpha_h_e"),
            Column("Rivet || Nagel", "tf/cm2", "sigma_b_e"),
            Column("Bearing || Druk", "tf", "P_t_e"),
            Column("Lower extension || Onderste verlenging", "tf/cm2", "sigma_J_t_e"),
        ],
        [[o.row_title, *vars(o.at_limit).values()] for o in outcomes],
    )
    count = -1 if is_bracket else None  # a bracket has no second cross girder
    table(
        "The web and its rivets under the given load || Het lijf en zijn nagels bij de gegeven belasting",
        [
            name,
            Column("Moment || Moment", "tf*cm", "M_l"),
            Column("Rivet group || Nagelgroep", "cm3", "W_n"),
            Column("Shear || Afschuiving", "tf/cm2", "tau_n"),
            Column("Tension || Trek", "tf/cm2", "sigma_b_w"),
            Column("Coped web || Lijf", "tf/cm2", "sigma_l"),
            Column("Spacing || Afstand", "cm", "Delta_L"),
        ][:count],
        [[o.row_title, *vars(o.web).values()][:count] for o in outcomes],
    )
