"""The sentences between the formulas."""

LOSSES = (
    "The wire loses stress at once as the concrete shortens, and later by creep, shrinkage and relaxation. Half of the "
    "later loss has occurred after some weeks. "
    "|| De draad verliest direct spanning door de elastische verkorting van het beton, en later door kruip, krimp en "
    "relaxatie. Van dat latere verlies is na enkele weken de helft opgetreden."
)
NO_STRESS_LEFT = (
    "must exceed the losses: the final wire stress is {stress} "
    "|| moet groter zijn dan de verliezen: de staalspanning in de eindtoestand is {stress}"
)
CRUSHING = (
    "The prestress acts at the centre of the prestressed thickness and the concrete takes no tension. So the wall "
    "resists a moment only with the compression `C` that is left of the prestress, by moving it towards one face. It "
    "fails when that face crushes. "
    "|| De voorspanning grijpt centrisch aan en het beton neemt geen trek op. De wand neemt een moment dus alleen op "
    "met de drukkracht `C` die van de voorspanning overblijft, door die naar één zijde te verplaatsen. Hij bezwijkt "
    "als daar de betonstuik is bereikt."
)
FACTORING = (
    "The service points are multiplied by the load factor; the prestress is not. "
    "|| De gebruikspunten worden vermenigvuldigd met de belastingsfactor, de voorspanning niet."
)
TOO_MUCH_PRESTRESS = (
    "is too small for this prestress: without pressure the mean compression is {stress}, and the method ends at 0.45 "
    "times the strength, {limit} "
    "|| is te klein voor deze voorspanning: zonder druk is de gemiddelde drukspanning {stress}, en de methode geldt "
    "tot 0,45 maal de druksterkte, {limit}"
)
MOMENT_BEYOND_PEAK = (
    "gives a factored moment of {moment}; under no prestress does this wall take more than {peak} "
    "|| geeft een rekenmoment van {moment}; bij geen enkele voorspanning neemt deze wand meer op dan {peak}"
)
RELATIVE_STRENGTH = (
    "A pipeline must fail outside the dike sooner than in it. Were this the pipe outside the dike, it would be taken "
    "at its strongest, with the prestress after some weeks (subscript 1). "
    "|| Een leiding moet buiten de waterkering eerder bezwijken dan erin. Als dit de veldleiding was, zou zij op haar "
    "sterkst worden genomen, met de voorspanning na enkele weken (index 1)."
)
FINAL_RUPTURE = (
    "In the crossing itself the pipe must hold when all losses have occurred (subscript ∞). "
    "|| In de kruising zelf moet de buis ook voldoen als alle verliezen zijn opgetreden (index ∞)."
)
RUPTURE_LIMIT = (
    "The allowable pressure is that at which the crushing moment equals the factored moment: "
    "|| De toelaatbare druk is die waarbij het breukmoment gelijk is aan de rekenwaarde van het moment:"
)
RUPTURE_TABLE = (
    "Crushing moment at the pressure given, and the pressure that each section allows "
    "|| Breukmoment bij de opgegeven druk, en de druk die elke doorsnede toelaat"
)
CRACKING = (
    "Under service loads the stretched face may not strain more than it would at half the tensile strength. The "
    "concrete is given no tension, and the compression is a triangle of depth `x`. Its peak is then half of `f_b` "
    "times the ratio of the compressed to the stretched depth, whatever the modulus. Equating the triangle to the "
    "compression `C` gives `x`. "
    "|| In de gebruikstoestand mag de getrokken zijde niet meer rekken dan bij de halve treksterkte. Het beton neemt "
    "geen trek op en de drukfiguur is een driehoek met hoogte `x`. De randspanning is dan de helft van `f_b` maal de "
    "verhouding van drukzone tot trekzone, ongeacht de elasticiteitsmodulus. Gelijkstellen van de driehoek aan de "
    "drukkracht `C` geeft `x`."
)
CRUSHES_FIRST = (
    "gives a moment of {moment}, at which the wall crushes before any prestress keeps it from cracking "
    "|| geeft een moment van {moment}, waarbij de wand bezwijkt voordat enige voorspanning scheuren voorkomt"
)
CRACK_TABLE = (
    "Crack moment at the pressure given, and the pressure that each section allows "
    "|| Scheurmoment bij de opgegeven druk, en de druk die elke doorsnede toelaat"
)
CRACK_LIMIT = (
    "The allowable pressure is that at which the crack moment equals the service moment: "
    "|| De toelaatbare druk is die waarbij het scheurmoment gelijk is aan het gebruiksmoment:"
)
PROGRAM = (
    "The source's program errs on the unsafe side. It keeps the compressed face at the full strength `f_prime_b`, "
    "however small its strain. That moves the compression too far towards the face, so too little of it seems to be "
    "needed. Its result is repeated only to compare with older calculations. "
    "|| Het programma van de bron bevat een fout aan de onveilige kant. Het houdt de gedrukte rand op de volle sterkte "
    "`f_prime_b`, hoe klein de stuik daar ook is. De drukkracht ligt daardoor te dicht bij de rand, zodat er te weinig "
    "van nodig lijkt. De uitkomst is alleen herhaald ter vergelijking met oudere berekeningen."
)
PROGRAM_STRESS = (
    "The program takes `f_prime_b` = {strength} for this stress. "
    "|| Het programma neemt voor deze spanning `f_prime_b` = {strength}."
)
PROGRAM_TABLE = (
    "The crack limit, corrected and by the program of 1981 "
    "|| De scheurgrens, gecorrigeerd en volgens het programma van 1981"
)
CRUSHING_CAPTION = (
    "{name}: strain and stress at crushing under the failure pressure "
    "|| {name}: vervorming en spanning bij betonstuik onder de breukdruk"
)
CRACK_CAPTION = (
    "Strain and stress at the crack limit, for the same moment: corrected (above) and by the program (below) "
    "|| Vervorming en spanning bij de scheurgrens, voor hetzelfde moment: gecorrigeerd (boven) en volgens het "
    "programma (onder)"
)
CAPACITY_CAPTION = (
    "Moment capacity against the normal force. A service point must lie under the crack limit, and a factored point "
    "under the rupture lines "
    "|| Opneembaar moment bij elke normaalkracht. Een gebruikspunt moet onder de scheurgrens liggen, en zijn "
    "rekenwaarde onder de breuklijnen"
)
LOWER_GOVERNS = (
    "The lower of the pressures for rupture and for cracking governs, both with the final prestress. "
    "|| De laagste van de drukken voor breuk en voor scheurvorming is maatgevend, beide in de eindtoestand."
)
NEGATIVE_PRESSURE = (
    "The allowable pressure is negative: the pipe does not pass even without internal pressure. "
    "|| De toelaatbare druk is negatief: de buis voldoet ook zonder inwendige druk niet."
)
OLDER_METHOD = (
    "Others converted the moment into an equivalent pressure, counting a bending stress as two thirds of a direct "
    "tension. The source doubts that assumption, and no verdict rests on it here. "
    "|| Anderen rekenden het moment om naar een equivalente druk, met een buigtrekspanning als twee derde van een "
    "zuivere trekspanning. De bron betwijfelt die aanname; hier berust er geen toets op."
)
BEYOND_THE_TEST = (
    "The older method does not apply: the service moment exceeds that of the line-load test, or no factory test "
    "pressure is left. "
    "|| De oudere methode geldt niet: het gebruiksmoment is groter dan dat van de lijn-lijnproef, of er blijft geen "
    "proefdruk over."
)
PROGRAM_EQUATION = (
    "{name}: the program's moment depends only on the mean compression, and must equal the service moment. The lines "
    "after the solution build its stress block up from it. "
    "|| {name}: het moment van het programma hangt alleen af van de gemiddelde drukspanning, en moet gelijk zijn aan "
    "het gebruiksmoment. De regels na de oplossing bouwen daaruit de drukfiguur op."
)
WINDING = (
    "Wire and core have their highest stress as the pipe is wound, before any loss. It is set against their strengths, "
    "without a factor. "
    "|| Draad en kernbuis hebben hun hoogste spanning bij het wikkelen, vóór enig verlies. Die is zonder factor "
    "vergeleken met hun sterkte."
)
NO_WIRE_STRENGTH = "rupture of the wire (no tensile strength given) || breuk van de draad (geen treksterkte opgegeven)"
SOURCE_WIRE = (
    "The wire's strength is not given, and this winding stress would break the source's wire, grade QP 160. Give "
    "wire.tensile_strength if the wire is stronger. "
    "|| De sterkte van de draad is niet opgegeven, en bij deze wikkelspanning zou de draad van de bron, kwaliteit QP "
    "160, breken. Geef wire.tensile_strength op als de draad sterker is."
)
LENGTHWISE = (
    "Each length of pipe is a simply supported beam, of which only the plain concrete of the core counts. "
    "|| Elke buislengte is een vrij opgelegde ligger, waarvan alleen het ongewapende beton van de kernbuis meetelt."
)
FIELD_PIPE = (
    "The field pipe (subscript vl) is calculated like the pipe in the crossing, but at its strongest: with the "
    "prestress after some weeks, and for rupture only. What is not given for it is as in the crossing. "
    "|| De veldleiding (index vl) is berekend zoals de buis in de kruising, maar op haar sterkst: met de voorspanning "
    "na enkele weken, en alleen op breuk. Wat er niet voor is opgegeven, is zoals in de kruising."
)
COMPARISON = (
    "The pipeline must fail outside the dike first. So the crossing, with all its losses, must allow `gamma_rel` times "
    "the pressure that the field pipe allows. "
    "|| De leiding moet eerst buiten de waterkering bezwijken. De kruising moet daarom, na alle verliezen, `gamma_rel` "
    "maal de druk toelaten die de veldleiding toelaat."
)
OWN_DESIGN_PRESSURE = (
    "Design pressure of the crossing if this is the field pipe || Ontwerpdruk van de kruising als dit de veldleiding is"
)
NO_FIELD_PIPE = (
    "that the crossing is stronger than the field pipe (none given) "
    "|| of de kruising sterker is dan de veldleiding (niet opgegeven)"
)
SAME_PIPE = (
    "This pipe cannot serve both outside the dike and in it. As the field pipe it asks for a crossing that takes "
    "{design}; in the crossing it allows only {allowable}. Give [field_pipe] to have the two compared. "
    "|| Deze buis kan niet zowel buiten als in de waterkering dienen. Als veldleiding vraagt zij een kruising die "
    "{design} opneemt; in de kruising laat zij maar {allowable} toe. Geef [field_pipe] op om beide te laten "
    "vergelijken."
)
