"""Warns of inputs that contradict each other."""

from functools import reduce

import numpy as np

from ... import Q, Quantity, label_of, warn
from .._short import Short
from .inputs.dossier import Dossier
from .inputs.floors import Floor
from .inputs.supports import Supports

_MARGIN = 1.1  # sizes that are read from a drawing twice
_LIGHTEST_SOIL, _LIGHTEST_UNDER_WATER = Q("1 tf/m3"), Q("0.3 tf/m3")

_LIGHT_SOIL = (
    "{key} is {load}, which under {cover} of cover means a unit weight below {lightest}. "
    "|| {key} is {load}; onder {cover} dekking is dat een volumegewicht van minder dan {lightest}."
)
_HANGER_BEAM = (
    "The second moment and the section modulus of the hanger's beam give a depth of {depth}, which does not suit its "
    "span of {span}. "
    "|| Het traagheidsmoment en het weerstandsmoment van de ligger van de ophanging geven een hoogte van {depth}; die "
    "past niet bij de overspanning van {span}."
)
_WIDE_STRIP = (
    "A strip of the pile cap is more than twice as wide as the other is long, so it cannot lie on the triangle. "
    "|| Een strook van de poer is meer dan tweemaal zo breed als de andere lang is, en past dus niet op de driehoek."
)
_THICK_WELD = (
    "The throat of the weld, {throat}, exceeds the strap's thickness of {strap}. "
    "|| De keelhoogte van de las, {throat}, is groter dan de dikte van de strip, {strap}."
)
_LOW_MOUND = (
    "Floor {name}: the earth thrust is calculated for {total} of soil, but the piles of row 1 carry more. "
    "|| Vloer {name}: de gronddruk is berekend voor {total} grond, maar de palen van rij 1 dragen meer."
)
_NARROW_FLOOR = (
    "Floor {name}: the earth thrust is calculated over a width of {width}, but the planks span {planks}. "
    "|| Vloer {name}: de gronddruk is berekend over een breedte van {width}, maar de planken overspannen {planks}."
)


def warn_of_contradictions(case: Dossier) -> None:
    crossing, diameter = case.crossing, case.pipe.outer_diameter
    if (site := crossing.site) is not None:
        in_dike = site.crest_level - crossing.top_of_pipe_at_abutments
        in_bed = site.bed_level - crossing.underside_of_pipe_in_bed - diameter
        _soil("land.soil_load", case.land.soil_load, in_dike, diameter, _LIGHTEST_SOIL)
        _soil("crossing.saddles.soil_load", crossing.saddles.soil_load, in_bed, diameter, _LIGHTEST_UNDER_WATER)
    if case.supports is not None:
        _supports(case.supports)
    if (floors := case.relieving_floor) is not None:
        throat, strap = floors.ties.weld_throat, floors.ties.strap_thickness
        warn(_THICK_WELD, when=throat > _MARGIN * strap, throat=throat, strap=strap)
        for floor in floors.sides:
            _floor(floor)


def _soil(key: str, load: Quantity, cover: Quantity, diameter: Quantity, lightest: Quantity) -> None:
    is_light = load < lightest * cover * diameter
    warn(_LIGHT_SOIL, when=is_light, key=key, load=load, cover=Short(cover, "m"), lightest=lightest)


def _supports(design: Supports) -> None:
    if (hanger := design.hanger) is not None:
        depth, span = 2 * hanger.beam_second_moment / hanger.beam_section_modulus, hanger.beam_span
        warn(_HANGER_BEAM, when=(60 * depth < span) | (2 * depth > span), depth=Short(depth, "cm"), span=span)
    if (cap := design.pile_cap) is not None:
        warn(_WIDE_STRIP, when=(cap.along.width > 2 * cap.across.span) | (cap.across.width > 2 * cap.along.span))


def _floor(floor: Floor) -> None:
    name, total = label_of(floor), floor.retained_height + floor.mound_height
    is_low = reduce(np.logical_or, (height > _MARGIN * total for height in floor.pile_rows[0].soil_heights))
    warn(_LOW_MOUND, when=is_low, name=name, total=Short(total, "m"))
    planks = 2 * sum(floor.plank_spans[1:], floor.plank_spans[0])
    width = floor.floor_width
    warn(_NARROW_FLOOR, when=planks > _MARGIN * width, name=name, width=width, planks=Short(planks, "m"))
