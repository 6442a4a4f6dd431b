"""What the report says of its assumptions, its gaps and its source."""

from operator import attrgetter
from typing import Literal

from ... import note
from .inputs.dossier import Dossier
from .stages import not_checked

CAVEAT = (
    "TGB 1955 was not consulted: its rules are taken as the source cites them. No present-day code, such as NEN 3650 "
    "or NEN 3651, is applied. "
    "|| De TGB 1955 is niet geraadpleegd: de regels zijn overgenomen zoals de bron ze aanhaalt. Er is geen huidige "
    "norm toegepast, zoals NEN 3650 of NEN 3651."
)
PROFILE_CAPTION = (
    "Longitudinal profile with the abutments A and F, the hangers B and E, the saddles C and D, and the load per metre "
    "on plan. The slopes of the ground are schematic "
    "|| Lengteprofiel met de landhoofden A en F, de ophangingen B en E, de zadels C en D, en de belasting per "
    "horizontale meter. De taluds zijn schematisch"
)
_NOT_CHECKED = (
    "How A and F take their fixed-end moments || De opname van de inklemmingsmomenten in A en F",
    "Temperature, settlement, traffic, fatigue, corrosion, local buckling and the stability of the dike "
    "|| Temperatuur, zetting, verkeer, vermoeiing, corrosie, plooi en de stabiliteit van de dijk",
)
_ASSUMPTIONS = (
    "This is a historical method of 1965, with allowable stresses. "
    "|| Dit is een historische methode uit 1965, met toelaatbare spanningen.",
    "The coefficients for the indirect load are favourable. They take the reaction at the sides of the pipe, and give "
    "0 to 0.026 where Spangler's bedding of 120° gives 0.06 to 0.08. Against that, only the length of the support "
    "carries the load. They are kept as the method; chapter C shows their effect. "
    "|| De coëfficiënten voor de indirecte belasting zijn gunstig. Zij nemen de reactie in de zijkanten van de buis "
    "aan en geven 0 tot 0,026, waar de oplegging van Spangler over 120° 0,06 tot 0,08 geeft. Daartegenover draagt "
    "alleen de lengte van het steunpunt. Zij zijn als methode aangehouden; hoofdstuk C toont hun invloed.",
    "The crossing is symmetric but for its hangers. Its supports are rigid under load, and B to E do not restrain its "
    "elongation: the foam in the saddles takes the load and still leaves the play. "
    "|| De kruising is symmetrisch, op de ophangingen na. De steunpunten zijn star onder de belasting, en B tot en "
    "met E verhinderen de verlenging niet: het schuim in de zadels draagt de belasting en laat toch de speling vrij.",
    "Soil loads and pile capacities are input, from a soil report. "
    "|| Grondbelastingen en draagvermogens van palen zijn invoer, uit een grondmechanisch rapport.",
)
_NOT_COVERED = (
    "The tolerance on the wall. || De wanddiktetolerantie.",
    "The flexibility of bends and their stress intensification in bending. "
    "|| De flexibiliteit van bochten en hun spanningsverhoging bij buiging.",
    "How A and F take the thrust from elongation. || Hoe A en F de drukkracht door de verlenging opnemen.",
)
_DEPARTURES = (
    "The load on the slopes is per metre on plan throughout. The source takes it so for the reactions, but per metre "
    "of pipe for the fixed-end moments. "
    "|| De belasting op de hellingen geldt overal per horizontale meter. De bron doet dat voor de reacties, maar "
    "rekent de primaire momenten per meter buis.",
    "The beam is solved exactly, and all six supports and both lower bends are examined. The source picks A, D, E and "
    "the bend at D. "
    "|| De ligger is exact opgelost, en alle zes steunpunten en beide onderste bochten zijn onderzocht. De bron kiest "
    "A, D, E en de bocht bij D.",
    "The allowable stress is not rounded, and the safety against rupture is checked on the stresses that occur. "
    "|| De toelaatbare spanning is niet afgerond en de veiligheid tegen breuk is getoetst aan de optredende "
    "spanningen.",
)
# For each optional part: its name, and what the report says of it when the case has it.
_PARTS: dict[str, tuple[str, dict[Literal["departure", "not covered", "not checked"], str]]] = {
    "supports": (
        "The supports (chapter D) || De ondersteuningen (hoofdstuk D)",
        {
            "not covered": (
                "Anchorage, cracking and nominal reinforcement of concrete; the own weight of the roof. "
                "|| Verankering, scheurvorming en praktische wapening van beton; het eigen gewicht van het dek."
            ),
        },
    ),
    "supports.saddle_beams": ("Saddle beams || Zadelbalken", {}),
    "supports.abutment_roof": ("The roof of the abutments || Het dek van de landhoofden", {}),
    "supports.hanger": (
        "The hangers || De ophangingen",
        {
            "departure": (
                "The force in a sling is half the load divided by the cosine; the source multiplies. "
                "|| De kracht in een schuine staaf is de halve last gedeeld door de cosinus; de bron vermenigvuldigt."
            ),
            "not checked": (
                "Clamp and welds of a hanger, shear and lateral buckling of its beam "
                "|| Beugel en lassen van een ophanging, afschuiving en kip van de ligger"
            ),
        },
    ),
    "supports.pile_cap": (
        "The pile cap || De poer",
        {
            "departure": (
                "Each strip of the pile cap has its own span; the source takes the shorter for both. "
                "|| Elke strook van de poer heeft haar eigen overspanning; de bron neemt voor beide de kortste."
            ),
        },
    ),
    "sheet_piling": (
        "The sheet piling (chapter E) || De damwanden (hoofdstuk E)",
        {
            "not checked": "Stability of the sheet piling and hold of its anchors "
            "|| Stabiliteit van de damwanden en houdkracht van de ankers",
        },
    ),
    "relieving_floor": (
        "Relieving floors (chapter F) || Ontlastvloeren (hoofdstuk F)",
        {
            "departure": (
                "Every floor pile is checked, and the two straps of a tie share its force by equilibrium; the source "
                "loads one. "
                "|| Elke vloerpaal is getoetst, en de twee strippen van een verbinding delen de kracht volgens het "
                "evenwicht; de bron belast er één."
            ),
            "not checked": (
                "Which floor piles are raked, the floor beyond the last row, and saddles on a floor "
                "|| Welke vloerpalen schoor staan, de vloer voorbij de laatste rij, en zadels op een vloer"
            ),
        },
    ),
    "execution": (
        "Sinking, loss of supports and the water test (chapter G) "
        "|| Afzinken, wegvallen van steunpunten en afpersen (hoofdstuk G)",
        {
            "departure": (
                "Every section limits the test pressure; the source examines only E. The droop while sinking includes "
                "the overhang and the true length of the slope. "
                "|| Elke doorsnede begrenst de afpersdruk; de bron onderzoekt alleen E. De zakking bij het afzinken "
                "bevat het overstek en de ware lengte van de helling."
            ),
            "not checked": (
                "Lifting the crossing, and its weight above water when it is sunk and tested "
                "|| Hijsen van de zinker, en zijn gewicht boven water bij afzinken en afpersen"
            ),
        },
    ),
}
_REFERENCES = (
    "Bish & Partners, Sterkteberekeningen van de kruising van de primaire gasleiding Ø 36″ met de Dubbele Wiericke, "
    "1965: the source. "
    "|| Bish & Partners, Sterkteberekeningen van de kruising van de primaire gasleiding Ø 36″ met de Dubbele "
    "Wiericke, 1965: de bron.",
    "As cited there: TGB 1955; M.G. Spangler, Pipeline Crossings under Railroads, Journal AWWA 56, 1964; W.E. Wilbur, "
    "Analyzing Pipe Line Stresses, 1963. "
    "|| Zoals daarin aangehaald: TGB 1955; M.G. Spangler, Pipeline Crossings under Railroads, Journal AWWA 56, 1964; "
    "W.E. Wilbur, Analyzing Pipe Line Stresses, 1963.",
)


def state_remarks(case: Dossier) -> None:
    for text in _NOT_CHECKED:
        note("not checked", text)
    for text in _ASSUMPTIONS:
        note("assumption", text)
    for text in _NOT_COVERED:
        note("not covered", text)
    for text in _DEPARTURES:
        note("departure", text)
    for key, (name, remarks) in _PARTS.items():
        if key.startswith("supports.") and case.supports is None:
            continue
        if not attrgetter(key)(case):
            not_checked(name)
            continue
        for kind, text in remarks.items():
            note(kind, text)
    for text in _REFERENCES:
        note("reference", text)
