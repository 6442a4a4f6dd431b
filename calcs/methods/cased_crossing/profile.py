"""The mean soil load, given or from the profile above the pipes."""

from typing import NamedTuple

from ... import Column, Quantity, calculation, each, label_of, note, paragraph, scope, step, table, tan, warn
from .._tiny import warn_if_tiny
from .._verdict import exceeds
from . import cautions, prose, remarks
from .inputs import Crossing
from .soil_inputs import Part, Profile

# A given value may fall this far short of the method's own estimate without a warning.
MARGIN = 0.95


class Weighed(NamedTuple):
    area: Quantity
    weight: Quantity


def mean_load(case: Crossing) -> Quantity:
    given, profile = case.soil.mean_load, case.profile
    if profile is None:
        assert given is not None
        return given
    for number, part in enumerate(profile.parts, 1):
        for name in ("start", "start_height", "end_height"):
            warn_if_tiny(f"profile.parts.{number}.{name}", getattr(part, name), "0.05 m")
        warn(cautions.BEYOND_THE_SPAN, when=exceeds(part.start + part.length, case.crossing.span), name=label_of(part))
    paragraph(prose.PROFILE)
    found = _profile_load(case, profile, _weigh_parts(profile))
    note("departure", remarks.PROFILE_FRICTION)
    if given is None:
        return found
    paragraph(prose.GIVEN_LOAD_COUNTS, load=given)
    warn(cautions.LOAD_BELOW_PROFILE, when=given < MARGIN * found, load=given, found=found)
    return given


def _weigh_parts(profile: Profile) -> list[Weighed]:
    numbered = list(enumerate(profile.parts, 1))
    weighed, heaviest = each(numbered, lambda item: _weigh(str(item[0]), item[1]), lambda part: part.weight)
    table(
        "The soil above the pipes, per unit of width || De grond boven de buizen, per eenheid van breedte",
        [Column("No. || Nr."), Column("Part || Deel"), Column("", "m2", "A"), Column("", "tf/m", "G")],
        [[str(number), label_of(part), *found] for (number, part), found in zip(numbered, weighed, strict=True)],
        bold=[heaviest],
    )
    return weighed


@calculation
def _weigh(number: str, part: Part) -> Weighed:
    with scope(subscript=number):
        # Area of part {number} of the profile || Oppervlakte van deel {number} van het profiel
        A = step((part.start_height + part.end_height) * part.length / 2, "m2")
        # Weight of part {number} of the profile || Gewicht van deel {number} van het profiel
        G = step(A * part.unit_weight, "tf/m")
    return Weighed(A, G)


@calculation
def _profile_load(case: Crossing, profile: Profile, parts: list[Weighed]) -> Quantity:
    L, D_u = case.crossing.span, case.casing.outer_diameter
    # Weight of the profile || Gewicht van het profiel
    G_tot = step(sum(part.weight for part in parts), "tf/m", "profile_weight")
    # Mean cover || Gemiddelde gronddekking
    h_gem = step(sum(part.area for part in parts) / L, "m", "mean_cover")
    # Factor for the soil that hangs on by friction || Factor voor de grond die door wrijving meehangt
    k_w = step(1 + h_gem / D_u * tan(profile.friction_angle), key="friction_factor")
    # Mean load from the profile || Gemiddelde belasting uit het profiel
    q_prof = step(k_w * G_tot * D_u / L, "tf/m", "profile_load")
    return q_prof
