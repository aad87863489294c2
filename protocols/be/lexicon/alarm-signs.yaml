# Alarms that are told without naming them: what bystanders are doing, signs of death, and single
# observations that only alarm together, as callers with few words give them.
concepts:
  defibrillator_in_use:
    alarm: raises
    fiches: {"003": 8}
    nl: >-
      (aed/defib) (aangelegd/erop/eraan/bezig/in gebruik/gebruikt/halen/gehaald/zegt/analyseert/schokt/geschokt/aangezet/opgeplakt/aangekoppeld) |
      defibrillator (aangelegd/aangesloten/erop/eraan/in gebruik/gebruikt/halen/gehaald/zegt/analyseert/analyseren/opgeplakt) |
      defibrilleren | gedefibrilleerd | (elektroden/pads) (erop/opgeplakt/op borst) |
      (toestel/apparaat/machine) zegt (niet aanraken/schok/afstand houden)
    fr: >-
      (dea/dae/dsa/défib) (posé/branché/en place/en cours/dit/demande/analyse/choc/choque/allumé/installé) |
      (utilise/chercher/mis/met/branche) (dea/dae/dsa/défib) | (utilise/chercher) défibrillateur |
      défibriller | (électrodes/patchs) (collées/sur thorax) |
      (appareil/machine) dit (choc/choquer/écarter/pas toucher) | choc non conseillé |
      parti chercher (dea/dae/défibrillateur) | défibrillateur donné choc |
      défibrillateur (branché/dit/demande/analyse/choquer/allumé)
  rescue_breaths:
    alarm: raises
    fiches: {"003": 8}
    nl: (blaas/blazen) in mond | tellen tot dertig | vlakke lijn | flatline
    fr: souffle dans bouche | compte jusqu'à trente | tracé plat
  heart_stopped:
    alarm: raises
    fiches: {"003": 8}
    nl: >-
      (hert/tikker/hartje) (gestopt/stilgevallen/staat stil/klopt niet/slaat niet) |
      (hart/hert) (blijven staan/begeven/stop) | hertstilstand
    fr: (cœur/palpitant) (lâché/stop/tape plus/repart pas) | arrêt du cœur
  bare_arrest:
    # Shorthand for a cardiac arrest, unless the words around it say what else has stopped.
    alarm: raises
    nl: stilstand
    fr: arrêt
  other_stop:
    alarm: lookalike
    nl: >-
      (tot/bij/vanuit/uit) stilstand | stilstand (auto/wagen/verkeer/file/trein/bus/groei) |
      stilstaand | stilstaande
    fr: >-
      arrête | arrêter | arrêtée | arrêts | arrêt de | sans arrêt | (depuis/après) arrêt |
      (prochain/dernier/devant/près/prolonger/prolongation/certificat/besoin/gardien/bouton/bande/maison) arrêt |
      arrêt (maladie/travail/bus/tram/métro/tec/stib/traitement/ttt/médicaments/insuline/pilule/tabac/alcool/brutal/transit/selles/chimio/antibiotiques/anticoagulant) |
      arrêt (mat +/matières/gaz) | (attends/attend/attendait/tombé/malaise/assis/debout) à arrêt |
      arrêt (mat +/selles/matières) gaz
  found_dead:
    alarm: raises
    fiches: {"003": 7}
    nl: >-
      dood (gevonden/aangetroffen/in bed/in zetel) | doodgevallen | valt dood | morsdood |
      steendood | (hij/zij) dood | lijkvlekken | lijkstijfheid | lijkstijf | rigor mortis |
      livores | (ligt/drijft/vond/gevonden) een lijk | heengegaan | is er niet meer |
      in slaap gebleven | (vermoedelijk/waarschijnlijk/mogelijk/denk) overleden |
      overlijden vaststellen | in ontbinding | lijkgeur | de pijp uit | geest gegeven |
      niet meer in leven
    fr: >-
      (trouvé/retrouvé/tombé/raide) (mort/morte) | (il/elle/lui) (mort/morte) | lividités |
      rigidité cadavérique | rigor mortis | un cadavre | en décomposition |
      vient de (mourir/décéder) | décès (probable/présumé/suspecté) | constater décès |
      nous a quittés | (parti/partie/éteint/éteinte) dans sommeil | elle s'est éteinte |
      clamsé | clamecé | calanché | trépassé | est (canné/dead) | a claqué je crois |
      passé l'arme à gauche | cassé sa pipe | plus en vie | (froid/froide) comme marbre
  under_water:
    alarm: raises
    nl: (drijft/ligt) gezicht in water | ligt op bodem (zwembad/vijver)
    fr: flotte (visage/tête/ventre) eau | est au fond de (piscine/étang)
  other_language:
    # What callers say who speak neither language.
    alarm: raises
    fiches: {"003": 5, "019": 5}
    nl: >-
      (no/stopped/isn't/doesn't) (breathing/breathe/breath) | no (heartbeat/response/reaction) |
      (not/isn't/doesn't/won't/can't) (waking/wake/responding/respond/responsive/conscious) |
      non responsive | is dead | passed out | bewusstlos | ohnmächtig | (atmet/reagiert) nicht |
      (keine/kein) (atmung/puls) | herzstillstand | (no/não) (respira/responde)
    fr: >-
      (no/stopped/isn't/doesn't) (breathing/breathe/breath) | no (heartbeat/response/reaction) |
      (not/isn't/doesn't/won't/can't) (waking/wake/responding/respond/responsive/conscious) |
      non responsive | is dead | passed out | bewusstlos | ohnmächtig | (atmet/reagiert) nicht |
      (keine/kein) (atmung/puls) | herzstillstand | (no/não) (respira/responde)
  stiff_body:
    nl: stijf | verstijfd
    fr: raide | rigide | est tout dur
  cold_body:
    nl: (is/ligt/voelt) koud | ijskoud | steenkoud | en koud
    fr: (est/tout/toute) (froid/froide) | glacé | glacée | (bleu/bleue/gris/grise) et (froid/froide)
  death_colour:
    nl: (paarse/blauwe/donkere) vlekken | is (blauw/paars/grauw/grijs) | wasbleek
    fr: >-
      taches (violettes/mauves/bleues) | est (bleu/bleue/violet/violette/gris/grise) | cireux
  lies_staring:
    nl: ogen (open/star) | mond hangt open | in bed | in zetel
    fr: yeux (ouverts/fixes) | regard fixe | bouche ouverte | dans (lit/fauteuil)
  lives:
    # What a dead body does not do or have.
    nl: >-
      rilt | bibbert | klaagt | ik heb het koud | zegt dat | ben (koud/stijf) |
      praat (wel/nog/gewoon)
    fr: >-
      grelotte | frissonne | tremble | se plaint | j'ai froid | dit que |
      suis (raide/glacé/glacée) | a froid | (il/elle) parle
  stiff_or_cold_part:
    nl: >-
      (nek/rug/knie/been/arm/hand/voet/vinger/teen/schouder/buik) is (stijf/koud/ijskoud) |
      (stijve/koude/ijskoude) (nek/rug/knie/been/arm/hand/voet/vingers)
    fr: (nuque/cou/dos/genou/jambe/bras/main/pied/doigt/orteil/épaule) (raide/froid/glacé)
  flies:
    nl: vliegen | maden
    fr: mouches | asticots
  stench:
    nl: stinkt | stank | geur
    fr: ça sent | pue | odeur
  eyes_shut:
    nl: ogen (dicht/toe/gesloten/weggedraaid) | ogen wit
    fr: yeux (fermés/clos/révulsés/serrés) | yeux blancs
  silent_or_still:
    nl: >-
      niet (praten/spreken/bewegen/antwoorden/horen) |
      (praat/spreekt/beweegt/antwoordt/hoort) niet | (zegt/doet/nu) niets | nu niets | geen geluid
    fr: >-
      (pas/plus) (parler/bouger/répondre) | (dit/fait) rien | (parle/bouge) (pas/plus) |
      aucun bruit
  motionless:
    nl: niet bewegen | beweegt niet
    fr: pas bouger | bouge pas
  speechless:
    nl: niet (praten/spreken) | (praat/spreekt) niet | zegt niets
    fr: pas parler | parle (pas/plus) | dit rien
  cannot:
    nl: (kan/durft/mag/wil) niet (bewegen/praten/spreken/opstaan)
    fr: (peut/sait/ose/arrive/veut) (pas/plus) (bouger/parler/lever)
  no_air:
    nl: niet (lucht/adem)
    fr: (bébé/enfant/papa/maman) pas air
  went_out:
    nl: flauwgevallen | weggedraaid | collaps | syncope | van (sus/zelve/stokje/graat) | zijligging
    fr: évanoui | tombé faible | tourné de l'œil | collapsus | syncope | pls | bras retombe
  stays_out:
    nl: >-
      zonder herstel | geen herstel | blijft liggen | nog (steeds/altijd) weg | komt er niet (uit/door)
    fr: >-
      (sans/pas de) (récupération/récup) | toujours (parti/partie) | reste comme ça | en sort pas |
      sent rien
  sleeps_on:
    nl: blijft slapen | niet opstaan
    fr: continue à dormir | pas lever
  thought_asleep:
    nl: dacht (sliep/dutje)
    fr: (pensais/croyais) (dormait/sieste)
  unanswered_door:
    nl: (reageert/antwoordt) niet (deurbel/bel/aanbellen/kloppen)
    fr: répond (pas/plus) (sonnette/porte)
  face_in_water:
    nl: (gezicht/hoofd) (in/onder) (bad/water)
    fr: (visage/tête) (dans/sous) (bain/eau)
  came_round:
    nl: even bij
    fr: revenu | revenue
combinations:
  - {near: [cold_body], with: [thought_asleep], unless: lives|limb, alarm: raises}
  - {near: [unanswered_door], with: [on_the_floor], alarm: raises}
  - {near: [silent_or_still, on_the_floor], unless: cannot|limb|one_side|lives, alarm: raises}
  - {near: [death_colour|goes_limp|silent_or_still], with: ["028|030|face_in_water"], unless: cannot|cough, alarm: raises}
  - {near: [came_round, gone_again], alarm: raises}
  - {near: [stiff_body, cold_body|death_colour], unless: lives|stiff_or_cold_part|fever, alarm: raises}
  - {near: [cold_body, death_colour|lies_staring], unless: lives|stiff_or_cold_part|fever|pain, alarm: raises}
  - {near: [flies, stench], unless: wound|lives, alarm: raises}
  - {near: [eyes_shut, silent_or_still], unless: pus, alarm: raises}
  - {near: [motionless, speechless], unless: cannot|limb|one_side, alarm: raises}
  - {near: [silent_or_still, death_colour], unless: cannot|limb, alarm: raises}
  - {near: [no_air, blue], alarm: raises}
  - {near: [went_out, stays_out], alarm: raises}
  - {near: [sleeps_on], with: [caller_check], unless: cannot, alarm: raises}
