"""The calculation in its order."""

import numpy as np

from ... import at_most, paragraph, require, section, warn
from .._pe_pipes import prose as shared
from .._pe_pipes.ring import implosion, ring_stiffness
from .._pe_pipes.section import own_weight, section_properties
from .._pe_pipes.tube import tube_of
from . import prose, sketches, supplementary
from .bends import bend_reactions
from .inputs import Drilling
from .loads import soil_loads, traffic_loads
from .mud import mud_pressures
from .path import lay_out
from .pulling import Product, pull_in
from .remarks import state_remarks
from .service import Loads, in_service
from .stations import stations_of


def calculate(case: Drilling) -> None:
    state_remarks(case)
    case.warn_of_tiny_values()
    with section("Properties of the pipe || Eigenschappen van de leiding"):
        paragraph(shared.SECTION)
        pipe = section_properties(tube_of(case.pipe, case.material, () if case.medium else ("thermal_expansion",)))
        assert pipe.gamma_PE is not None
        A, w = own_weight(pipe, pipe.gamma_PE)
    is_tight = at_most(case.bore.reamed_diameter, pipe.D_o)
    require(np.logical_not(is_tight), "bore.reamed_diameter", prose.TIGHT_HOLE, pipe=pipe.D_o)
    warn(prose.NARROW_HOLE, when=case.bore.reamed_diameter < 1.2 * pipe.D_o, hole=case.bore.reamed_diameter)

    path = lay_out(case)
    stations = stations_of(case, path)
    gamma_w, soils = soil_loads(stations, case.factors.soil, pipe.D_o)
    traffic = traffic_loads(stations, pipe.D_o)
    reactions = bend_reactions(stations, soils, pipe, case.factors)
    pull_in(case, Product(pipe, A, w, path.L_tot), path, reactions)
    basis, hoop = in_service(case, pipe, {at: Loads(soils[at], traffic[at], reactions.get(at)) for at in stations})
    ring_stiffness(pipe, case.requirements)
    buckling = implosion(pipe, gamma_w)
    flowing = mud_pressures(case, path, soils, gamma_w, pipe.D_o)

    with section("Supplementary checks || Aanvullende toetsen"):
        supplementary.mud_on_pipe(path, case.mud.unit_weight, flowing, buckling)
        supplementary.groundwater(soils, pipe, w, gamma_w, buckling)
        supplementary.pressure_pipe(basis, hoop, case.liquid, path)

    sketches.show_situation(case.bore, pipe, path, stations)
