"""What the report says at its end about assumptions, gaps and its source."""

from typing import Literal

from ... import note
from .inputs.dossier import Dossier

PROFILE_CAPTION = (
    "Longitudinal profile with the abutments A and F, the hangers B and E, the saddles C and D, and the load per metre "
    "on plan "
    "|| Lengteprofiel met de landhoofden A en F, de ophangingen B en E, de zadels C en D, en de belasting per "
    "horizontale meter"
)
_ASSUMPTIONS = (
    "This is a historical method of 1965, with allowable stresses. It is no check against a present-day code. "
    "|| Dit is een historische methode uit 1965, met toelaatbare spanningen. Het is geen toets aan een huidige norm.",
    "The coefficients for the indirect load are favourable. They take the reaction at the sides of the pipe, and give "
    "0 to 0.026 where Spangler's bedding of 120° gives 0.06 to 0.08. Against that, only the length of the support "
    "carries the load. They are kept as the method; chapter C shows their effect. "
    "|| De coëfficiënten voor de indirecte belasting zijn gunstig. Zij nemen de reactie in de zijkanten van de buis "
    "aan en geven 0 tot 0,026, waar de oplegging van Spangler over 120° 0,06 tot 0,08 geeft. Daartegenover draagt "
    "alleen de lengte van het steunpunt. Zij zijn als methode aangehouden; hoofdstuk C toont hun invloed.",
    "Only the largest principal stress is judged. Where axial and hoop stress differ in sign, as after loss of the "
    "supports, Tresca and Von Mises are stricter and may fail a pipe that passes here. "
    "|| Alleen de grootste hoofdspanning is getoetst. Waar langs- en ringspanning een tegengesteld teken hebben, "
    "zoals na het wegvallen van de steunpunten, zijn Tresca en Von Mises strenger en kunnen zij een buis afkeuren die "
    "hier voldoet.",
    "The crossing is symmetric but for its hangers. Its supports are rigid under load, and B to E do not restrain its "
    "elongation. It is examined at the supports and the bends, not in the spans between. "
    "|| De kruising is symmetrisch, op de ophangingen na. De steunpunten zijn star onder de belasting, en B tot en "
    "met E verhinderen de verlenging niet. Zij is onderzocht bij de steunpunten en de bochten, niet in de velden "
    "daartussen.",
    "Soil loads and pile capacities are input, from a soil report. "
    "|| Grondbelastingen en draagvermogens van palen zijn invoer, uit een grondmechanisch rapport.",
)
_NOT_COVERED = (
    "Temperature, settlement, traffic and fatigue. || Temperatuur, zetting, verkeer en vermoeiing.",
    "Buckling of the pipe, corrosion and the tolerance on the wall. "
    "|| Knik en plooi van de buis, corrosie en de wanddiktetolerantie.",
    "The flexibility of bends and their stress intensification in bending. "
    "|| De flexibiliteit van bochten en hun spanningsverhoging bij buiging.",
)
_DEPARTURES = (
    "The load on the slopes is per metre on plan throughout. The source takes it so for the reactions, but per metre "
    "of pipe for the fixed-end moments. In its case the moments fall by 4 to 13 %; per metre of pipe throughout, the "
    "pipe would just fail at the hangers. "
    "|| De belasting op de hellingen geldt overal per horizontale meter. De bron doet dat voor de reacties, maar "
    "rekent de primaire momenten per meter buis. In haar geval dalen de momenten daardoor met 4 tot 13 %; met overal "
    "een belasting per meter buis zou de buis bij de ophangingen net niet voldoen.",
    "The beam is solved exactly, and all six supports and both lower bends are examined. The source picks A, D, E and "
    "the bend at D. "
    "|| De ligger is exact opgelost, en alle zes steunpunten en beide onderste bochten zijn onderzocht. De bron kiest "
    "A, D, E en de bocht bij D.",
    "The allowable stress is not rounded, and the safety against rupture is checked on the stresses that occur. The "
    "source rounds the 2.293 that its allowable stress gives to the 2.3 required. "
    "|| De toelaatbare spanning is niet afgerond en de veiligheid tegen breuk is getoetst aan de optredende "
    "spanningen. De bron rondt de 2,293 die bij de toelaatbare spanning hoort af op de vereiste 2,3.",
    "Slips of arithmetic and sign in the source are not repeated. Among them are the ring tension at A, which it "
    "subtracts, and the shear at E, for which it takes that at D. "
    "|| Reken- en tekenfouten van de bron zijn niet overgenomen. Daaronder zijn de ringtrek in A, die zij aftrekt, en "
    "de dwarskracht in E, waarvoor zij die in D neemt.",
)
_BY_CHAPTER: dict[str, tuple[tuple[Literal["departure", "not covered"], str], ...]] = {
    "supports": (
        (
            "departure",
            "The force in a sling is half the load divided by the cosine; the source multiplies, and at 45° finds "
            "half the stress. Each strip of the pile cap has its own span; the source takes the shorter for both. "
            "|| De kracht in een schuine staaf is de halve last gedeeld door de cosinus; de bron vermenigvuldigt en "
            "vindt bij 45° de halve spanning. Elke strook van de poer heeft haar eigen overspanning; de bron neemt "
            "voor beide de kortste.",
        ),
        (
            "not covered",
            "Stress and shear in concrete, and nominal reinforcement. "
            "|| Druk- en schuifspanning in beton, en praktische wapening.",
        ),
    ),
    "sheet_piling": (
        (
            "not covered",
            "The stability and embedment of the sheet piling. || De stabiliteit en inheidiepte van de damwanden.",
        ),
    ),
    "relieving_floor": (
        (
            "departure",
            "Every floor pile is checked. The source prints loads up to 10.8 tf beside a limit of 9.7 tf without "
            "comment. "
            "|| Elke vloerpaal is getoetst. De bron vermeldt zonder commentaar belastingen tot 10,8 tf naast een "
            "grens van 9,7 tf.",
        ),
        (
            "departure",
            "The earth thrust includes the retained height, which the source leaves out on one side. The two straps "
            "of a tie share its force by equilibrium; the source loads one. "
            "|| De gronddruk bevat de kerende hoogte, die de bron aan één zijde weglaat. De twee strippen van een "
            "verbinding delen de kracht volgens het evenwicht; de bron belast er één.",
        ),
        (
            "not covered",
            "Whether the raked piles balance the earth thrust on a floor. "
            "|| Of de schoorpalen evenwicht maken met de gronddruk op een vloer.",
        ),
    ),
    "execution": (
        (
            "not covered",
            "Site instructions. The figures that they need stand in the conclusion. "
            "|| Bouw- en montagevoorschriften. De getallen die daarvoor nodig zijn, staan in de conclusie.",
        ),
        (
            "departure",
            "The test pressure is limited by every section. The source examines only E, finds 107 kgf/cm², which is "
            "105 bar, and then prescribes 107 bar. "
            "|| De afpersdruk is begrensd door alle doorsneden. De bron onderzoekt alleen E, vindt 107 kgf/cm², dat "
            "is 105 bar, en schrijft vervolgens 107 bar voor.",
        ),
        (
            "departure",
            "The droop while sinking includes the overhang and the true length of the slope; the source leaves both "
            "out. "
            "|| De zakking bij het afzinken bevat het overstek en de ware lengte van de helling; de bron laat beide "
            "weg.",
        ),
        (
            "not covered",
            "The supports and piles during the water test, when they carry more than in service. "
            "|| De ondersteuningen en palen tijdens het afpersen, wanneer zij meer dragen dan in bedrijf.",
        ),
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
_CHAPTERS = {
    "supports": "The supports themselves (chapter D). || De ondersteuningen zelf (hoofdstuk D).",
    "sheet_piling": "The sheet piling (chapter E). || De damwanden (hoofdstuk E).",
    "relieving_floor": "Relieving floors (chapter F). || Ontlastvloeren (hoofdstuk F).",
    "execution": "Sinking, loss of supports and the water test (chapter G). || Afzinken, wegvallen van steunpunten en "
    "afpersen (hoofdstuk G).",
}


def state_remarks(case: Dossier) -> None:
    for text in _ASSUMPTIONS:
        note("assumption", text)
    for text in _NOT_COVERED:
        note("not covered", text)
    for text in _DEPARTURES:
        note("departure", text)
    for chapter, remarks in _BY_CHAPTER.items():
        if getattr(case, chapter) is None:
            note("not covered", _CHAPTERS[chapter])
            continue
        for kind, text in remarks:
            note(kind, text)
    for text in _REFERENCES:
        note("reference", text)
