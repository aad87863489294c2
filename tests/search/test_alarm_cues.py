"""Each cue that silences an alarm, beside real alarms that contain the same cue."""

import pytest

HARMLESS = {
    "nl": """
        ze beweegt niet meer, ze zit te lezen
        opa reageert niet maar hij zingt
        het is niet dat ze niet reageert, ze is gewoon moe
        in coma? neen, hij heeft buikpijn
        ze was zondag bewusteloos, ze heeft een buil
        mijn kennis zit buiten met een verstuikte voet
        ik ben helemaal van de wereld door die pillen
        ik werk op de reanimatie en heb rugpijn
        de thermometer geeft geen teken van leven
    """,
    "fr": """
        il bouge plus, il lit son journal
        mamy répond pas mais elle chante
        ce n'est pas qu'elle ne réagit pas, elle est fatiguée
        dans le coma ? pas du tout, il a mal au ventre
        il a perdu connaissance samedi, il a une bosse
        je suis un peu dans les vapes avec ces cachets
        je travaille en réanimation et j'ai mal au dos
        ma joue n'est toujours pas réveillée
        il ne réagit plus au pollen
    """,
}
REAL = {
    "nl": """
        hij ademt niet, ze telefoneert met de dokter
        hij is bewusteloos, de buurman staat te bellen
        mijn dochter vond oma bewusteloos, ze telefoneert met de huisarts
        ze zegt dat ze niet ademt, ze staat te bellen
        de fietser is bewusteloos, de chauffeur, hij discussieert
        ze reageert niet, ze breit anders de hele dag
        ze reageert niet, ze zat te breien
        hij ademt niet, hij wandelt elke dag
        hij zingt, hij valt om, hij ademt niet
        hij reageert niet, hij zingt niet meer
        hij reageert niet, hij zit te lezen en ineens valt hij
        het is niet dat hij slaapt, hij ademt niet
        het is niet dat hij niet ademt, maar hij is bewusteloos
        het is niet dat hij nog ademt
        ademt hij niet? nee
        bewusteloos? nee, erger
        bewusteloos? nee ik weet het niet
        bewusteloos? nee toch, help
        koorts? nee, bewusteloos
        hij was maandag ziek en is nu bewusteloos
        ze is bewusteloos sinds zondag
        hij was zondag bewusteloos en ligt er nog
        een kennis is buiten kennis
        een kennis van mij ademt niet
        mijn kennis reageert niet
        ik ben van de kaart, mijn man ademt niet
        ik werk op de reanimatie, deze man heeft geen pols
        ik ben aan het reanimeren
        hij reageert niet meer na wespensteken
        hij ademt niet door zijn mond en niet door zijn neus
        de aed hangt aan de muur maar hij ademt niet
        vrouw 80 resp-stilstand
        ze verslikte zich in een druif en nu wordt ze slap
        ze reageert... euh... niet
        hij heeft geen… pols
        nee... bewusteloos
        hij ademt niet, ze babbelt maar door
        hij is bewusteloos, de chauffeur is boos
        ze reageert niet, ze babbelde daarnet nog
        hij ademt niet, hij was wakker geworden om zes uur
        hij heeft zich verslikt, hij ademt niet, hij staat te hoesten zonder geluid
    """,
    "fr": """
        il respire plus, elle discute avec le voisin
        il est inconscient, le voisin discute
        ma sœur a trouvé maman inconsciente, elle parle avec nous
        elle dit qu'elle respire plus, elle discute avec le médecin
        le cycliste est inconscient, le chauffeur, il discute
        il a renversé un piéton inconscient mais il plaisante
        elle réagit plus, elle tricote d'habitude à cette heure
        elle réagit plus, elle tricotait
        il respire plus, il jardine tous les jours
        il chante, il tombe, il respire plus
        il réagit pas, il rit plus
        il répond plus, il conduit et d'un coup il s'effondre
        c'est pas qu'il dort, il respire plus
        c'est pas qu'il respire pas, c'est qu'il est inconscient
        il respire pas ? non
        inconscient ? non, pire
        inconscient ? non je sais pas
        de la fièvre ? non, inconscient
        il a eu un malaise lundi et maintenant il est inconscient
        elle est inconsciente depuis dimanche
        elle s'est évanouie lundi et elle est toujours par terre
        ado, il a fait un coma éthylique
        une connaissance est sans connaissance
        une connaissance ne respire plus
        il a pas repris conscience de la nuit
        je suis dans le cirage, mon mari respire plus
        je suis infirmière en réanimation, il a pas de pouls
        je suis en train de faire la réanimation
        elle ne réagit plus après des piqûres de guêpe
        le tensiomètre affiche pas de pouls et elle est grise
        h 70a arrêt-respi
        il a avalé de travers et il devient tout mou
        elle respire... euh... plus
        il a pas de… pouls
        non... inconscient
        il respire plus, elle parle avec le voisin
        il est inconscient, le chauffeur rigole
        elle réagit plus, elle parlait il y a cinq minutes
        il respire plus, il rigolait juste avant
        elle répond plus, elle cuisine et là elle glisse de sa chaise
    """,
}


def lines(texts):
    return [(lang, line.strip()) for lang in texts for line in texts[lang].strip().splitlines()]


@pytest.mark.parametrize(("lang", "text"), lines(HARMLESS))
def test_the_text_itself_shows_the_alarm_false(robot, lang, text):
    assert not robot.search(text, lang).alarm


@pytest.mark.parametrize(("lang", "text"), lines(REAL))
def test_a_cue_about_someone_else_or_another_moment_keeps_the_alarm(robot, lang, text):
    assert robot.search(text, lang).alarm


@pytest.mark.parametrize(
    ("lang", "text", "name", "wrong"),
    [
        ("nl", "zusje van 5 heeft niets, de andere is 9 jaar en braakt", "age_years", 5),
        ("fr", "sa sœur de 5 ans n'a rien, mon fils vomit", "age_years", 5),
        ("nl", "elleboog buigt maar 38 graden", "temperature", 38),
        ("fr", "le coude ne plie plus que 40 degrés", "temperature", 40),
    ],
)
def test_a_number_that_is_not_the_patients_is_not_read(robot, lang, text, name, wrong):
    assert robot.search(text, lang).facts[name] != wrong


@pytest.mark.parametrize(
    ("lang", "text", "name", "value"),
    [
        ("nl", "ze is 58, nee sorry, 59 jaar", "age_years", 59),
        ("fr", "mal au genou EN 5", "pain", 5),
        ("fr", "cassé en 2", "pain", None),
        ("fr", "OS CASSÉ EN 2", "pain", None),
    ],
)
def test_corrections_and_abbreviations_in_capitals(robot, lang, text, name, value):
    assert robot.search(text, lang).facts[name] == value
