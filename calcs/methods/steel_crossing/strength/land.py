"""The pipe on land: stretches of equal spans on saddles."""

from .... import (
    Q,
    Quantity,
    Text,
    calculation,
    each,
    figure,
    given,
    key_for,
    label_of,
    paragraph,
    scope,
    section,
    sqrt,
    step,
    tabulated,
)
from ....mechanics.span import fixed_end_moment
from ....sheet.structs import struct
from ..inputs.dossier import Dossier
from ..inputs.land import Stretch
from ..theory import spangler
from ..theory.chapter import Theory
from ..theory.examined import Examined, Place
from ..theory.pipe import Curve, curve
from ..theory.spangler import Bedding
from ..theory.stresses import check_stress, examine, no_indirect_load, stress_tables
from . import prose
from .land_figure import land_span

_BENDS = {
    "sag": "The pipe lies in a sag, so its top is the inside of the bend. || "
    "De buis ligt in een holle bocht; de top is dus de binnenbocht.",
    "hog": "The pipe lies in a hog, so its bottom is the inside of the bend. || "
    "De buis ligt in een bolle bocht; de bodem is dus de binnenbocht.",
}


@struct
class Run:
    """A stretch under its load."""

    stretch: Stretch
    mark: str  # its subscript
    R: Quantity
    face: Place
    centre: Place
    midspan: Place

    @property
    def name(self) -> Text:
        return Text("stretch {name} || strekking {name}", name=label_of(self.stretch))


@struct
class Land:
    Q_1: Quantity
    runs: list[Run]
    examined: list[Examined]
    stresses: list[Quantity]  # the governing one of each stretch


def land_stretches(case: Dossier, theory: Theory, allowable: Quantity) -> Land:
    with section("The pipe on land || De strekkingen op het land", "land", clause="source C I || bron C I"):
        paragraph(prose.LAND)
        Q_1 = _line_load(case, theory)
        runs = []
        for number, stretch in enumerate(case.land.stretches, 1):
            with section(Text("Forces, stretch {name} || Krachten, strekking {name}", name=label_of(stretch))):
                runs.append(_stretch(theory, stretch, f"L{number}", Q_1))
        with section("Stresses on land || Spanningen op het land"):
            places = [place for run in runs for place in (run.face, run.centre, run.midspan)]
            examined, _ = each(places, lambda place: examine(theory, place, in_full=True), lambda one: one.rho)
            stress_tables(theory, examined)
            stresses = [_verdict(run, examined[3 * index : 3 * index + 3], allowable) for index, run in enumerate(runs)]
    return Land(Q_1, runs, examined, stresses)


@calculation
def _line_load(case: Dossier, theory: Theory) -> Quantity:
    # Own weight of the pipe || Eigen gewicht van de buis
    g_a = step(case.unit_weights.steel * theory.tube.F_1, "kgf/m")
    # Load on land || Belasting op het land
    Q_1 = step(case.land.soil_load + g_a, "kgf/m", "line_load")
    return Q_1


def _stretch(theory: Theory, stretch: Stretch, mark: str, Q_1: Quantity) -> Run:
    paragraph(prose.SADDLES, span=stretch.span, length=stretch.saddle_length, angle=stretch.bedding_angle)
    with scope(key_for(stretch.name), mark):
        bed, shape = spangler.bedding(theory.tube, stretch.bedding_angle), theory.straight
        if stretch.bend is not None:
            paragraph(_BENDS[stretch.bend.shape])
            sag, hog = curve(theory.tube, stretch.bend.radius)
            shape = sag if stretch.bend.shape == "sag" else hog
    run = forces(theory, stretch, mark, bed, shape, Q_1)
    with scope(key_for(stretch.name), mark):
        zero = _zero_moment(stretch.span)
    figure(
        Text(prose.STRETCH_CAPTION, name=label_of(stretch)),
        lambda: land_span(stretch, theory.tube.D_u, run.centre.M, run.midspan.M, zero),
    )
    return run


@calculation
def _zero_moment(L: Quantity) -> Quantity:
    # Saddle to point of zero moment || Van zadel tot momentnulpunt
    x_0 = step(L * (1 - 1 / sqrt(3)) / 2, "m", "zero_moment_distance")
    return x_0


@calculation
def forces(theory: Theory, stretch: Stretch, mark: str, bed: Bedding, shape: Curve, Q_1: Quantity) -> Run:
    L, l_0, key = stretch.span, stretch.saddle_length, key_for(stretch.name)
    with scope(key, mark):
        # Reaction on land || Oplegreactie op het land
        R = step(Q_1 * L, "kgf", "reaction")
        # Fixed-end moment || Inklemmingsmoment
        M_s = step(fixed_end_moment(Q_1, L), "kgf*m")
        # Moment over the centre of the saddle || Moment in het hart van het zadel
        M_h = step(M_s - R * l_0 / 8, "kgf*m")
        # Moment at the face || Moment in de dag
        M_d = step(M_s - R * l_0 / 4 + Q_1 * l_0**2 / 8, "kgf*m", "face_hogging_moment")
        # Moment at midspan || Moment in het veldmidden
        M_v = step(-M_s / 2, "kgf*m")
        # Shear at the face || Dwarskracht in de dag
        D_d = step(Q_1 * (L - l_0) / 2, "kgf", "face_shear")
        # Direct load || Directe belasting
        direct = step(Q_1, "kgf/cm", symbol="Q_dir")
        # Indirect load || Indirecte belasting
        Q_D = step(2 * D_d / l_0, "kgf/cm", "indirect_load")
        with tabulated():
            # Shear, by symmetry || Dwarskracht, uit symmetrie
            D = given(Q("0 kgf"), status=None)
            free = no_indirect_load()
    face = Text("{name}, face || {name}, dag", name=label_of(stretch))
    centre = Text("{name}, centre || {name}, hart", name=label_of(stretch))
    midspan = Text("{name}, midspan || {name}, veld", name=label_of(stretch))
    return Run(
        stretch,
        mark,
        R,
        Place(key, face, bed, shape, direct, Q_D, M_d, D_d),
        Place(f"{key}.centre", centre, bed, shape, direct, Q_D, M_h, D),
        Place(f"{key}.midspan", midspan, theory.enclosed, shape, direct, free, M_v, D),
    )


@calculation
def _verdict(run: Run, sections: list[Examined], allowable: Quantity) -> Quantity:
    with scope(key_for(run.stretch.name), run.mark):
        with tabulated():
            # Largest principal stress without pressure || Grootste hoofdspanning zonder druk
            rho_0 = step(max([one.empty.rho for one in sections]), "kgf/cm2", "governing_stress_unpressurised")
            # Largest principal stress under pressure || Grootste hoofdspanning onder druk
            rho_p = step(max([one.pressurised.rho for one in sections]), "kgf/cm2", "governing_stress")
        # Highest stress in the stretch || Hoogste spanning in de strekking
        rho = step(max(rho_0, rho_p), "kgf/cm2", "stress")
        check_stress(run.name, rho, allowable)
    return rho
