"""Kinds of alarm wording, each beside harmless wording that is close to it."""

import pytest

KINDS = {
    "slip in a negator": ("fr", "il ne respire plsu", "il respire par la bouche"),
    "slip to a real word": ("nl", "geen pls, kom snel", "hij ademt net wat sneller"),
    "space left out": ("fr", "respirepas", "respire bien"),
    "space misplaced": ("nl", "ademtn iet", "ademt nog"),
    "dialect after a verb": ("fr", "i n'a pus d'souffle", "il y a du pus dans la plaie"),
    "Limburg": ("nl", "zie aomtj neet mieë", "zie aomtj good"),
    "small words only": ("nl", "ze is niet bij", "ze is niet bij de dokter geweest"),
    "defibrillator": ("nl", "we hebben de AED aangelegd", "mijn defibrillator piept"),
    "bare arrest": ("fr", "patient en arrêt", "il est en arrêt de travail"),
    "bare arrest, not the verb": ("fr", "elle a fait un arrêt", "il faut arrêter le saignement"),
    "signs of death": ("nl", "ze is ijskoud en stijf", "mijn knie is stijf met blauwe vlekken"),
    "no reaction": ("fr", "je lui ai frotté le sternum sans résultat", "je lui ai frotté le dos"),
    "few words": ("nl", "man op grond, niet bewegen", "man op grond, kan niet bewegen"),
    "other language": ("fr", "he is not waking up", "he is waking up"),
    "time of another statement": ("nl", "koorts gehad geen pols", "hij is bewusteloos geweest"),
    "next statement": ("nl", "hij ademt niet zwaar gewond", "hij ademt niet zwaar"),
    "place, not subject": (
        "fr",
        "il ne réagit plus dans l'ascenseur",
        "l'ascenseur ne réagit plus",
    ),
}


@pytest.mark.parametrize(("lang", "real", "harmless"), KINDS.values(), ids=KINDS)
def test_only_the_real_alarm_is_raised(robot, lang, real, harmless):
    assert robot.search(real, lang).alarm
    assert not robot.search(harmless, lang).alarm


@pytest.mark.parametrize("text", ["hij is nirt bewusteloos", "hij is gen bewusteloos"])
def test_a_mistyped_negator_denies_no_alarm(robot, text):
    assert robot.search(text, "nl").alarm
