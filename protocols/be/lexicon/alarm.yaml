# Wording that means unconscious, not breathing or gasping now (raises), wording that only looks
# like it (lookalike), and wording that says it is over (recovered). A sign of life (sign) raises
# the alarm when it is denied, and a caller's test (check) when nothing comes of it.
# What was only believed is put right by `mistaken` wording.
concepts:
  unconscious_now:
    alarm: raises
    fiches: {"019": 7, "003": 2}
    nl: >-
      bewusteloos | bewusteloze | buiten (bewustzijn/westen/kennis) | is niet bewust |
      niet meer bewust | niet bij (bewustzijn/kennis) | geen bewustzijn | zonder bewustzijn |
      (verliest/verloren) bewustzijn | bewustzijnsverlies | bwl | bwloos | buiten bwz | coma |
      comateus | comateuze | onwekbaar | niet (wekbaar/aanspreekbaar/responsief/reactief) |
      onaanspreekbaar | unresponsive | areactief | (antwoordt/antwoord) (op niets/nergens) |
      geen contact (meer/te krijgen/mee) | krijg geen contact | (is/zakt/terug/helemaal) weggezakt |
      zakt weg | (is/terug) weggevallen | weg van de wereld | is helemaal weg |
      niet meer bij (ons/de wereld) | geen leven in | (opent/doet) ogen niet (open/meer) |
      ogen (blijven/gaan niet) (toe/dicht/open) | niet (bij te brengen/bij te krijgen) |
      krijg niet bij | slaapt door alles heen |
      (ligt/is) (nog/altijd) (flauw/flauwgevallen/bezwijmd) | in katzwijm | uitgeteld |
      als een (lijk/pop/zak/plank) | zo slap als een (pop/vod) en blauw | slap en blauw |
      (krijg/krijgen/krijgt/wordt/word/worden/geraakt/komt) niet wakker |
      niet wakker (krijgen/worden/maken) | niet te wekken | ontwaakt niet |
      komt niet (bij/terug bij) | niet bijgekomen | niet bij (positieven/zinnen) gekomen |
      geeft geen (kik/krimp) | roerloos | bewegingloos | levenloos | levenloze | voor dood |
      ligt (knock-out/ko/out) | is out | is onbewust | onbewust en | is er niet meer bij |
      onbeweeglijk | lichtstijve pupillen | reactie nul | onresponsief | niet bewust |
      is (knock-out/ko) | blijft (weg/buiten westen) | (ligt/is) van de wereld |
      ligt van (zijn/haar) (sus/zelve/stokje) | ligt in zwijm | lappenpop | slappe pop | avpu u |
      unconscious | (wil/wilt) niet (wakker worden/bijkomen/ontwaken) |
      (wil/wilt) ogen niet (opendoen/openen) | geen wakker krijgen aan |
      (nog/altijd/steeds/blijft) (knock-out/ko/k-o) |
      (knock-out/ko) (blijft liggen/op de grond/op de mat) |
      (flauwgevallen/weggedraaid/bezwijmd) niet terug | (gelijk/als) (dooie/dode/lijk) |
      v (1/2) m (1/2/3/4) | m (1/2/3/4) v (1/2) |
      (baby/kindje/boeleke/zuigeling) koud (wieg/bedje/wiegje) | wiegendood |
      huilt niet (blauw/slap/paars) | geen tonus | (hangt/ligt) als een (vod/vodje/voddeke) |
      (flauwgevallen/weggedraaid/bezwijmd) nog niet (terug/bij) |
      (mekaar/elkaar) gezakt (blijft liggen/ligt stil) | (ligt/lag) (gelijk/voor) dood |
      van de kaart ogen (dicht/toe) | nog (steeds/altijd) van de kaart | gelijk dood | in coma |
      niet bij (positieven/zinnen) | voor pampus | (is/ligt) wie dood | arm valt slap neer |
      niet reagerend | (krijg/krijgen) er niets uit | is niet (meer/) bij |
      non (responsief/reactief) | wordt niet wakker van (schudden/roepen/knijpen) |
      van center ligt nog | (kind/baby/papa/mama/man/vrouw) ogen niet open |
      (bewustzijn/kennis) kwijt | (bew/bwz) verlies (aanhoudend/blijvend) |
      niemand (krijgt/kan) wakker
    fr: >-
      inconscient | inconsciente | inco | irréveillable | inéveillable | inconsc | incsc | est out |
      (toujours/encore) (en syncope/évanoui/évanouie) | inconscience | sans connaissance |
      (pas/plus/non) (conscient/consciente) | (perd/perdu) (connaissance/conscience) | coma |
      comateux | comateuse | aréactif | aréactive | non (réactif/réactive/réveillable) |
      réagit à rien | répond à rien | (aucun/pas de/plus de) contact avec |
      est plus (là/avec nous) | (reparti/repartie/retombé/retombée) dans les (pommes/vapes) |
      (est/toujours) dans (les vapes/le cirage/le coaltar) |
      (mou/molle) et (bleu/bleue/gris/grise) | comme une (poupée/masse/chiffe) | émerge pas |
      yeux restent fermés | pdc (persistante/prolongée/en cours) | (réveille/réveiller) (pas/plus) |
      (pas/plus/impossible) réveiller | pas moyen de réveiller | pas réveillable |
      revient (pas/plus) à (lui/elle) | revient pas | pas (revenu/revenue) à (lui/elle) |
      (reprend/repris) pas (connaissance/conscience/esprits) |
      pas repris (connaissance/conscience) | inerte | inanimé | inanimée | sans vie |
      est (évanoui/évanouie) | reste (évanoui/évanouie) | est dans les pommes | est ko |
      poupée de chiffon | ouvre (pas/plus) les yeux | comme (mort/morte) | unconscious |
      (veut/peut/sait/arrive) (pas/plus) (réveiller/émerger/revenir à lui/revenir à elle) |
      (veut/sait) (pas/plus) ouvrir les yeux |
      (toujours/encore/reste) (ko/k-o/knock-out/assommé/assommée/sonné au sol) |
      (ko/k-o/assommé/assommée) (au sol/par terre/à terre/étendu/étendue) |
      reste dans les (pommes/vapes) | v (1/2) m (1/2/3/4) | m (1/2/3/4) v (1/2) |
      (bébé/nourrisson/petit/petite) (froid/froide) (berceau/couffin) | mort subite |
      (crie/pleure) pas (bleu/bleue/mou/molle/flasque) | (hypotonique/atone/flasque) pas de cri |
      pend comme (loque/chiffon/pantin/sac) | dans les pommes depuis |
      refuse de (réveiller/revenir à lui/revenir à elle) | (pas/impossible de) ranimer |
      r'vint pas | pas (repris/retrouvé) (esprits/sens) | pas (repris/reprend) ses esprits |
      a plus sa connaissance | (réveille/revient) (point/pont) | est en syncope | non répondant |
      yeux pas ouvrir | ouvre pas un œil | est (inconscient/inconsciente) de nouveau |
      personne (sait/arrive/peut) réveiller | yeux pas ouverts | tombé de son sus |
      (sait/arrive) (pas/plus) ravoir | (zéro/nulle) réaction | plus sa connaissance |
      est (tombé/tombée) raide | revenu secondes reparti | soulève bras retombe | réagit que dalle |
      (arrive/sait/peut) (pas/plus) (ramener/faire revenir) | reste sans bouger | gît
  unresponsive:
    alarm: raises
    fiches: {"019": 6, "003": 2}
    nl: >-
      reageert (niet/nergens) | reageert op niets | geen (reactie/respons) | zonder reactie |
      antwoordt niet meer | geeft geen antwoord | (beweegt/verroert/roert) niet meer |
      (verroert/roert) (niet/geen vin) | geen beweging | ligt zonder bewegen |
      (ligt/is) (doodstil/muisstil) | (paars/blauw/grauw) geen geluid
    fr: >-
      réagit (pas/plus) | (aucune/sans/pas de/plus de) réaction | répond (pas/plus) |
      (aucune/sans/pas de) réponse | bouge plus | bronche (pas/plus) | (aucun/plus de) mouvement |
      pas un (mouvement/geste) | (bouge/répond/réagit) (point/pont) | remue plus
  sign_of_life:
    alarm: sign
    nl: >-
      reactie | wakker te krijgen | wakker krijgen | wekken | wekbaar |
      bij (bewustzijn/kennis/zinnen/bewust) | ademhaling | ademend | ademt | ademhalen |
      teken van leven | levensteken | aanspreekbaar | hartslag | leeft
    fr: >-
      réagir | réaction | réveiller | réveillable | conscient | consciente | respiration |
      qu'il respire | qu'elle respire | signe de vie | pouls | vivant | vivante | souffle sort
  caller_check:
    alarm: check
    nl: >-
      schud (hem/haar/aan) | geschud | schudden aan | door elkaar | knijp | geknepen | pits |
      pijnprikkel | roep (naam/hem/haar) | geroepen | tik (wang/gezicht) |
      (kletsen/kletsjes/klets/tikken) in gezicht | water (in/over) gezicht |
      (hand/oor/wang/spiegel/spiegeltje) (voor/aan/bij/boven/tegen) (mond/neus) |
      (hand/oor) op (borst/borstkas) | voel (aan/in) (hals/nek) | voel aan pols |
      luister (adem/hart) | probeer wakker | (praatte/sprak/reageerde/ademde) nog | schudden |
      (roep/roepen/schreeuw/brul/gil) (in oor/tegen) | (trek/trekken) aan arm | til arm op |
      (sla/slaan) (wang/wangen/gezicht) | (wrijf/gewreven) borstbeen | por | met koud water |
      (klets/mep/lap) gegeven | (klappen/tikjes/petsen) (gezicht/wang)
    fr: >-
      secoue | secoué | secouer | pince | pincé | gifle | giflé | tapote | donne des claques |
      crie son (nom/prénom) | hurle dans oreille | stimule | stimulation |
      eau (sur/dans) (visage/figure) |
      (main/oreille/joue/miroir) (devant/près/contre/sur/sous) (bouche/nez) |
      (main/oreille) sur (poitrine/torse) | cherche pouls | essaie de réveiller |
      (parlait/répondait/respirait) (encore/tantôt) | crie (dans oreille/après/dessus) |
      beau (crier/appeler/parler) | je l'appelle je l'appelle | moi crier | tire sur bras |
      tape (joues/visage) | (frotte/frotté) sternum | (mis/mets/donné) (baffe/claque/claques) |
      (jeté/aspergé) eau | même avec eau | remue épaule | soulève bras lâche | gifles
  thing:
    # What may fail to respond or move without that being an emergency.
    nl: >-
      telefoon | gsm | berichten | sms | deurbel | aanbellen | mail | whatsapp | toestel |
      apparaat | pomp | sensor | knop | lift | behandeling | therapie | kuur | zalf | crème |
      antibiotica | puffer | aerosol | insuline | vaccin | eczeem | infectie | dieet | kine |
      wachtpost | huisarts | afstandsbediening | prothese | foetus | tumor | bestraling | wonde |
      uitslag | schoenen | kleren | stof | parlofoon | videofoon | intercom | laptop | computer |
      pc | tablet | tv | televisie | scherm | app | traplift | tillift | rolstoel | scootmobiel |
      alarm | personenalarm | alarmknop | centrale | glucosemeter | bloeddrukmeter |
      saturatiemeter | thermometer | pacemaker | hoorapparaat | machine | motor | batterij |
      apotheek | tandarts | secretariaat | ziekenhuis | nummer | lijn | pleister | verband | gips |
      plaaster | matras | jas | wifi | internet | smartwatch | horloge | remmen | stuur | robot |
      website | slot
    fr: >-
      téléphone | gsm | messages | sms | sonnette | mail | appareil | pompe | capteur | bouton |
      ascenseur | traitement | thérapie | cure | pommade | crème | antibiotiques | puff | aérosol |
      insuline | vaccin | eczéma | infection | régime | kiné | secrétariat | télécommande |
      prothèse | fœtus | tumeur | rayons | plaie | chaussures | bottes | tissu | parlophone |
      interphone | vidéophone | ordinateur | pc | tablette | télé | écran | appli | application |
      monte-escalier | télévigilance | alarme | centrale | glucomètre | tensiomètre | saturomètre |
      thermomètre | pacemaker | machine | moteur | batterie | pharmacie | pharmacien | dentiste |
      hôpital | numéro | ligne | poste de garde | pansement | bandage | plâtre | sparadrap |
      matelas | veste | wifi | internet | montre | freins | volant | robot | site | boîtier |
      serrure
  asleep_or_dead:
    nl: niet wakker | dood | levenloos
    fr: réveille pas | mort | morte | inerte | sans vie
  glasgow_coma:
    alarm: raises
    number: {min: 1, below: 9}
    nl: "(gcs/glasgow/emv) #"
    fr: "(gcs/glasgow) # | glasgow (à/de) #"
  not_breathing_now:
    alarm: raises
    fiches: {"003": 8}
    nl: >-
      ademt niet | (voel/voelen/komt) geen lucht | ademt niets |
      (borst/borstkas/buik) (staat/ligt/blijft) stil | blaast geen lucht | stopt ademen |
      adem is (weg/op) | niet ademend | (duwen/drukken/pompen) op (borst/borstkas) |
      borstcompressies | aed (aangesloten/schok/hangt) | geen (ademhaling/ah/adembewegingen) |
      geen adem meer | zonder ademhaling |
      (gestopt/stopt/stopte/opgehouden/houdt op/hield op) met ademen |
      (ademhaling/adem) (gestopt/stilgevallen/weggevallen/valt weg/stopt) | ademstilstand |
      (ah/resp/adem/ademhalings/circ/circulatie/hart/cardio) (stilstand/stop) |
      ademhalingsstilstand | apneu | (voel/hoor/zie/voelen) geen adem |
      (hoor/zie/voel) niet ademen | haalt geen adem | (borst/borstkas/buik) (beweegt/gaat) niet |
      komt geen (lucht/adem) uit | ah (afwezig/neg) | blaast niet meer | polsloos | pulsloos |
      apnoe | apneïsch | ohca | beademen | thoraxcompressies | geen thoraxexcursies |
      (aan het/bezig met) (pompen/masseren) |
      geen (pols/hartslag/polsslag/circulatie/teken van leven/levensteken) |
      hart (klopt/slaat) niet meer | hart (gestopt/stilgevallen/staat stil) | hartstilstand |
      circulatiestilstand | asystolie | arrest | reanimatie | reanimeren | reanimeert | rea | cpr |
      hartmassage | bls | mond-op-mond | (is/denk) dood | leeft niet meer |
      (is/net) (gestorven/overleden) | koud en stijf | not breathing | no pulse | cardiac arrest |
      compressies | (schok/shock) (gegeven/toegediend/geadviseerd/aanbevolen) | vf | vfib |
      ventrikelfibrillatie | ventrikelfibrilleren | pea | (no/low) flow |
      lucas (draait/aangesloten) | (ah/af/ademfrequentie/pols/hartslag) 0 |
      (is/voelt) al (koud/stijf) | ademt niet neus niet mond | ademt (noch/niet) neus noch mond |
      ademt niet (snel/rap) (komen/ambulance/ziekenwagen) | (doen/doet/geven) 30 2 |
      rosc (verloren/kwijt) | geen rosc | re-arrest | ben aan het duwen |
      hoe (snel/diep/hard) duwen | veul geen (pols/adem/hartslag) | op hem te duwen |
      (machine/toestel) zegt duwen | is er geweest denk | oet de tied |
      (wordt/worden) (gemasseerd/beademd) | (geeft/geven/doet) beademing |
      hartapparaat (gehaald/halen/plakt) |
      geen (vitale functies/vitale tekenen/output/harttonen/hartactie)
    fr: >-
      (sait/peut) (plus/pas) respirer du tout |
      sait pas si (il/elle) respire | sait pas s'il respire | respire (pas/plus/pus) |
      (pas/plus/absence/aucun) de mouvement respiratoire |
      (poitrine/ventre/thorax/torse) (immobile/reste immobile) | (sens/sent) (pas/plus/aucun) air |
      (plus/pas) de buée |
      vois (pas/plus) (ventre/poitrine/thorax/torse) (bouger/soulever/monter) |
      ventile (pas/plus) | a (rendu l'âme/cessé de vivre) | compressions thoraciques |
      dea (posé/branché) | (aucune/sans/pas de/plus de) (respiration/resp) |
      (arrêté/arrête/cessé) de respirer | arrêt (respiratoire/respi/resp) |
      respiration (arrêtée/absente/arrête) | apnée |
      (sens/sent/entends/vois) (pas/plus) (souffle/respirer/respiration) |
      (aucun/plus de) souffle |
      (poitrine/ventre/thorax/torse) (bouge/soulève/monte/lève) (pas/plus) |
      (plus/pas) d'air sort | (pas de/plus de/sans/aucun) pouls | (sens/trouve) (pas/plus) pouls |
      (aucun/pas de/plus de/sans) signe de vie | cœur bat (plus/pas) | cœur arrêté |
      arrêt (cardiaque/cardio/cardiorespiratoire) | est en arrêt | apnéique | mce |
      pompe sur (poitrine/torse/thorax) | acr | arca | asystolie | rcp | réa en cours |
      réanimation | réanime | massage cardiaque | bouche-à-bouche | on masse |
      est (mort/morte/décédé/décédée) | vit plus | (froid/froide) et raide | not breathing |
      no pulse | cardiac arrest |
      (commencé/commence/fait/font/faisons/continue) (compressions/insufflations) |
      compressions en cours | insufflations |
      (commencé/commence/continue/en train) (masser/comprimer/pomper) |
      choc (délivré/conseillé/recommandé/administré) | fv | fibrillation ventriculaire | aesp |
      (no/low) flow | (fr/fc/pouls) 0 | arrêt (ventilatoire/circulatoire/card) |
      est déjà (froid/froide/raide) | (parti/partie) tout (froid/froide) |
      respire ni nez ni bouche | respire (pas/plus) vite (ambulance/venez/vite/secours/aidez) |
      (fait/font/faisons) 30 2 | (occupé/occupés/essaie/essaient/train/tente/tentent) ranimer |
      pas de (racs/rosc) | (pousser/pousse/appuie/appuyer) sur (thorax/sternum) |
      (fait/fais/faisons/commencé/continue) le massage |
      (vitesse/rythme) (appuyer/pousser/masser) | en train d'appuyer | respire (point/pont/+) |
      cour bat (plus/pas) | sens (pas/plus) (cœur/cour) | pouls (imprenable/absent) | pas vivre |
      demande (si/s') (vivant/vivante/respire) | réa (débutée/commencée/entamée) |
      (deux/relaient/continue/continuer) à (pomper/masser) | (machine/appareil) dit appuyer |
      (respiration/pouls) (nul/nulle/zéro) | pouls nulle part | pas battre |
      (le/la) ventile au ballon | (secouriste/nageur/infirmier/témoin/pompier) (ventile/masse) |
      (aucun/pas de/plus de) (signe vital/signes vitaux/battement/activité cardiaque)
  gasping_now:
    alarm: raises
    fiches: {"003": 7, "010": 2}
    nl: >-
      gasping | gaspt | gasps | gaspen | agonaal | agonale |
      (hapt/happen/hapte) (vis/af en toe/soms) | als een vis | vis op het droge |
      (af en toe/nu en dan/zelden) (hap/snik/snurk/ademteug) |
      ademt (amper/nauwelijks/bijna niet/af en toe) | doodsreutel | laatste adem |
      lange (pauzes/adempauzes) |
      (snurk/snik/hap/reutel/zucht/ademteug/ademt) (om de/elke) (minuut/seconden) |
      (snurk/snik/hap/reutel/zucht/ademt) dan niets | om de minuut (snurk/snik/hap/zucht) |
      rare (snurk/snurkgeluiden/snikken) | (stokt/stokkende) ademhaling |
      ademt (één/twee/drie) keer per minuut | ademt nog amper | hapt nog | happen met mond |
      happende (ademhaling/bewegingen) | snurkende ademhaling | hapt naar (adem/lucht) |
      (trekt/haalt/neemt) (keer/soms) (lucht/adem) dan (stopt/niets) |
      ademt (enkel/alleen) (af en toe/met schokken/met snokken) | visademhaling |
      (snurkt/rochelt/reutelt) niet wakker | laatste (snik/zucht/hap/reutel/ademtocht) | snakt nog |
      (grote/lange) tussenpozen adem | (trekt/snakt) naar (lucht/adem) stil
    fr: >-
      gasp | gasps | gasping | gaspe | agonique | agonale | agonise | comme un poisson |
      poisson hors de l'eau |
      respire (à peine/presque plus/presque pas/de temps en temps/par à-coups) |
      râle de temps en temps | dernier (souffle/soupir) | longues pauses |
      (râle/hoquet/ronflement/souffle/respire/inspiration) (puis/et) (plus/) rien |
      (râle/hoquet/ronflement/respiration/inspiration/respire) toutes les (secondes/minutes) |
      (hoquet/ronflement/inspiration/respiration/bouffée) de temps en temps |
      ronflements bizarres | drôles de (râles/ronflements) | comme une carpe |
      respire (deux/trois) fois par minute | mouvements de bouche | pauses respiratoires |
      stertoreuse | happe l'air | (tire/prend/aspire) air puis (arrête/rien) |
      respire par (saccades/soubresauts/hoquets) | respiration de poisson |
      (dernier/dernière) (hoquet/râle/respiration) | respire (grands/longs) intervalles |
      (respire/respiration) très rarement
  harmless_wording:
    alarm: lookalike
    nl: >-
      ademt niet (goed/vlot/gemakkelijk/makkelijk/snel/sneller/moeilijk/moeilijker/slecht/zwaar/diep/raar/anders/door neus/piepend/rapper) |
      (kan/durft/durf) niet ademen | (heeft/heb) bewust niet | geen (normale/goede) nachtrust |
      (krijg/krijgt) geen lucht | grond (zakt/weggezakt) |
      (pijn/koorts/zwelling/gevoel/stem/geluid/zicht/mond/mondhoek) (zakt weg/weggezakt/weggevallen/is helemaal weg) |
      hart klopt niet (regelmatig/normaal/goed) | ademen doet (geen/) pijn |
      (wil/wilt) niet meer leven | (allesbehalve/verre van) (bewusteloos/dood) |
      niet bij van het lachen | (stierf/gestorven/overleden) aan (een/) hartstilstand |
      (geraakt/geraak/raakt/komt/kom) niet aan adem | (kan/kunnen) niet meer bewegen |
      niet meer (ademen/ademt) door neus | niet meer door neus ademen |
      (krijg/krijgt/heb/heeft) geen adem meer | (kan/durft) niet meer (goed/diep/) ademen |
      reageert niet (goed/slecht/allergisch) |
      reageert niet (medicatie/antibiotica/behandeling/pillen/puffer/pijnstillers/dafalgan/perdolan/nurofen/therapie/chemo/insuline/zalf/siroop/aerosol/ventolin/paracetamol) |
      geen (reactie/respons) (medicatie/antibiotica/behandeling/vaccin/puffer/aanbellen) |
      geen allergische reactie |
      (arm/been/hand/voet/vinger/vingers/duim/teen/tenen/knie/pols/schouder/nek/baby in buik/kindje in buik) (beweegt/reageert) niet |
      beweegt (arm/been/hand/voet/vinger/vingers/duim/teen/tenen/knie/pols/schouder/nek/armpje/benen) niet |
      dood (van/) (pijn/schrik/angst/kou/honger/zenuwen/moe/ongerust/verschoten/geschrokken/ziek) |
      (batterij/hond/kat/gsm/telefoon/vogel/dier/wesp/slang/teek/spin/tand/zenuw/rat/vinger/konijn) (is/) (dood/gestorven) |
      uit (coma/) ontwaakt | uit coma | (cursus/opleiding/les) (reanimatie/cpr) |
      geen (reanimatie/rea) | niet reanimeren | niet bewust (gedaan/van) |
      geen pols (gebroken/gemeten) | komt niet bij (dokter/huisarts/telefoon/deur) | slaap apneu |
      (lig/ligt) niet wakker | geen (pijn/koorts) bij ademhaling |
      geen (moeilijke/piepende/snelle) ademhaling |
      geen (snelle/onregelmatige/trage) (pols/hartslag) |
      ademt niet (luid/hard/hoorbaar/luidruchtig/oppervlakkig/zo snel/te snel/vrij/rochelend/hijgend) |
      niet (diep/goed/vrij) (ademen/inademen/doorademen/uitademen) |
      ademt (alleen/enkel) door (mond/neus) | (wil/wilt/weigert) niet (antwoorden/praten) |
      ben (uitgeteld/ko/knock-out/dood) | heb geen adem |
      (lag/gelegen) (weken/dagen/maanden) in coma | (waar/dichtste/dichtstbijzijnde) aed |
      (speelt/speelde) dood | (cursus/opleiding/les/oefening) (hartmassage/aed/bls/reanimeren) |
      (voet/been/hand/arm) (koud/wit) (pulsloos/polsloos) | (kousen/verband) compressies |
      (pijn/dokter/verpleegster/apotheker/thuisverpleging) (reageert/antwoordt) niet |
      (dokter/verpleegster) geeft geen antwoord | (voet/been/arm/hand) slaapt (wordt/) niet wakker |
      (pomp/toestel/gsm/pacemaker/apparaat/sensor/knop/lift/wachtpost/huisarts/telefoon/insulinepomp) (reageert/antwoordt) niet |
      ademt (terug/weer) zelf |
      (smartwatch/horloge/meter/saturatiemeter) (geeft/vindt/meet) geen (hartslag/pols) |
      (is/ben) (doodmoe/doodop/doodziek/doodsbang/doodongerust) | niet van bewust |
      stopt (nachts/slaap) soms met ademen | (na/sinds) reanimatie (vorige/vorig) |
      ademt niet (gejaagd/abnormaal/graag/vreemd/onregelmatig/geforceerd/kort/lastig/moeizaam/hoorbaar) |
      (antwoordt/reageert) niet (juist/correct/logisch/gepast/adequaat/vriendelijk/boos) |
      (reanimatie/rea/hartmassage) niet nodig | happen van het lachen | lach dood |
      geen (gevoel/kracht/pijn/zwelling/breuk) (in/aan) pols | geen (bwz/bewustzijn) verlies |
      geen verlies van bewustzijn |
      (inwendige/ingeplante/geïmplanteerde) defibrillator (schok gegeven/zegt/analyseert) |
      aed niet nodig | hart stil van (schrik/verschieten) | niet wakker van |
      (pijn/koorts/dader/schutter/aanvaller/zwelling/dokter) is niet meer |
      hart slaat niet (regelmatig/normaal/goed) | nek stijf koud | aed hangt klaar |
      (reageert/antwoordt) niet (telefoon/berichten/sms/bel/deurbel/mail/berichtjes/gsm/whatsapp)
    fr: >-
      respire pas (bien/mal/trop/vite/facilement/fort/par le nez/très bien/à fond/difficilement) |
      respire plus (facilement/vite/fort/difficilement/mal/calmement/lentement/librement/rapidement/profondément/aisément/bien/par le nez/ou moins/tranquillement) |
      (réagit/répond) (pas/plus) (traitement/médicament/médicaments/antibiotiques/puff/dafalgan/perdolan/nurofen/chimio/antidouleurs/ventolin/aérosol/paracétamol/sirop/morphine/bien/mal) |
      répond (pas/plus) (téléphone/messages/sms/sonnette/porte/appels/gsm/mail) |
      pas de réaction (allergique/cutanée) | (sans/pas de) réponse (téléphone/porte/sonnette) |
      (bras/jambe/main/pied/doigt/doigts/pouce/orteil/genou/poignet/épaule/cou) bouge plus |
      bouge plus (bras/jambe/main/pied/doigt/doigts/pouce/orteil/genou/poignet/épaule/cou/ventre/beaucoup/que d'habitude) |
      (mort/morte) de (peur/fatigue/trouille/inquiétude/froid/faim/soif/rire/honte/douleur) |
      ivre (mort/morte) |
      (pile/batterie/chien/chat/gsm/téléphone/oiseau/animal/guêpe/serpent/tique/araignée/dent/rat/doigt) est (mort/morte) |
      (sorti/sortie/sort) du coma | (cours/formation) de (réanimation/rcp) | apnée du sommeil |
      apnées du sommeil | (fièvre/douleur/règles/voix/mémoire/nom) revient pas |
      (douleur/toux) réveille (pas/plus) | réveille plus (tôt/souvent/tard/la nuit) |
      est (parti/partie) (travailler/chercher/chez/avec) | mort (plein/pleine/saoul/bourré) |
      (façon/manière) inconsciente | (sauf/loin d'être) (inconscient/inconsciente) |
      (mort/décédé/succombé) d'un arrêt | succombé à un arrêt | plus de (cent/cinq/deux/trois/dix) |
      (ose/osons) pas bouger | pas de (mal/gêne/problème/difficulté/souci) (à/pour) respirer |
      en reviens pas | revient pas (travail/école/courses) |
      cœur bat pas (régulièrement/normalement/bien) |
      pas de respiration (sifflante/rapide/difficile) | pas de pouls (rapide/irrégulier/lent) |
      (nez/sinus) bouché air | (ravoir/reprendre/retrouver) (souffle/respiration) |
      (c'est/être/complètement) inconscient de | inconscient de (sa/ma) part |
      (sait/peut/arrive) (pas/plus) bouger | (sait/peut/arrive/ose) (pas/plus) respirer |
      (veux/ose/voulais) pas réveiller | pas connaissance de | sans réveiller |
      (plus/très/bien) (conscient/consciente) que | est inconscient du danger |
      pas conscient du danger | pas conscient de | sorti de réanimation |
      pas de difficulté à respirer |
      respire (pas/plus) (bruyamment/profondément/rapidement/en sifflant/librement/péniblement/la santé/la joie/la forme/le bonheur/si vite/aussi vite) |
      laisse pas respirer | (veut/refuse) pas (répondre/parler) | suis (ko/mort/morte/out) |
      ai plus de souffle | (fait/faisait) le mort | faut être inconscient | (où/proche) dea |
      (cours/formation/exercice) (massage cardiaque/dea/secourisme) | bas (de/) compression |
      (minute/temps/seconde) pour respirer | (resté/restée/été) (semaines/jours/mois) dans le coma |
      respirer à travers | pas (reprendre/ravoir) (respiration/souffle) | personne répond |
      respire par (bouche/nez) |
      (douleur/médecin/docteur/infirmière/infirmier) (réagit/répond) (pas/plus) |
      (jambe/pied/bras/main) (endormi/endormie/dort) réveille (pas/plus) |
      (pompe/appareil/gsm/pacemaker/capteur/téléphone/ascenseur) (réagit/répond) (pas/plus) |
      respire sans (difficulté/problème/peine/mal/effort/bruit/souci/aide/douleur/gêne) |
      (montre/appareil/saturomètre) (trouve/prend) pas pouls | inconsciemment | pas réanimer |
      (sort/sortie/service/séjour) de réanimation | respire pas la (propreté/gaieté/confiance) |
      en (étais/était) pas (conscient/consciente) |
      respire (pas/plus) (anormalement/bizarrement/volontiers/irrégulièrement/lourdement/superficiellement) |
      respire pas de (façon/manière) (bizarre/anormale/bruyante/rapide) |
      (répond/réagit) pas (correctement/logiquement/gentiment/juste) | respire (pas/plus) narine |
      répond plus de rien | pas fermé l'œil | pas besoin de (réanimation/massage) |
      (kiné/ostéo/ostéopathe) fait massage | fait massage (dos/nuque/jambes/pieds) |
      (bitu/saoul/soûl/bourré/crevé/plein) mort | tensiomètre (trouve/prend) pas pouls |
      est en arrêt (de travail/maladie) | (dea/défibrillateur) par précaution |
      (jambe/pied/main/bras) (froid/froide) comme marbre | nuque raide (pieds/mains) froids |
      (douleur/fièvre/agresseur/auteur/tireur/médecin) est plus là |
      respire pas trop (mal/bien/vite) | défibrillateur (implanté/interne) (choqué/choc) |
      (sait/arrive) (pas/plus) ravoir droit | (froid/froide) marbrée
  awake_again:
    alarm: recovered
    nl: >-
      (terug/weer/opnieuw/nu) (wakker/bewust/aanspreekbaar/helder/alert/bij bewustzijn/bij kennis/bij positieven) |
      bijgekomen | komt (terug/weer) bij | is (terug/weer) bij |
      (praat/spreekt/speelt/reageert/antwoordt/weent/huilt/lacht/zit/loopt/babbelt/stapt) (weer/terug/opnieuw/nu) |
      nu (praat/spreekt/speelt/reageert/antwoordt/weent/huilt/zit) | is wakker | wakker geworden |
      belt zelf | praat (wel/nog/gewoon) | weet alles nog | opent (ogen/oogjes) |
      (nu/terug/weer) (beter/in orde/normaal) | herkent (weer/terug/iedereen) |
      zit (terug/weer/al) recht | babbelt | is (kwaad/koppig/boos) | mokt | drinkt nu | nu drinkt |
      is doof | staat (terug/weer) recht | is er (terug/weer) (bij/door) | (terug/weer) op de been |
      zelf (opgestaan/rechtgestaan) | (vertelt/klapt/kalt) (nu/weer/terug/alles) | is wel wakker
    fr: >-
      (revenu/revenue) à (lui/elle) | (repris/reprend) (connaissance/conscience/esprits) |
      (est/bien/maintenant) (réveillé/réveillée/éveillé/éveillée) |
      (maintenant/nouveau) (conscient/consciente/parle/répond/joue/pleure) |
      (parle/répond/joue/pleure/conscient/consciente) (maintenant/nouveau/normalement) | reparle |
      il me parle | (il/elle) parle | va mieux | appelle lui-même | rouvert les yeux | récupéré |
      boude | rigole | (rassis/rassise) | est (fâché/fâchée/vexé/vexée) | est sourd |
      (nouveau/maintenant/déjà) debout | (recause/rejoue/remarche) |
      s'est (relevé/relevée) (seul/seule/de suite)
  too_few_breaths:
    alarm: raises
    number: {below: 7}
    nl: >-
      (ah/af/ademfrequentie/ademhaling) # (min/minuut/per minuut)
    fr: >-
      (fr/respiration/resp) # (min/minute/par minute)
  only_seemed_so:
    alarm: mistaken
    nl: >-
      sliep | lag te slapen | deed (maar/) alsof | dutje | grap | vals alarm | zit recht | praat |
      lacht
    fr: >-
      dormait | faisait semblant | sieste | blague | fausse alerte | est (assis/assise/debout) |
      cause | rit
  breathable:
    nl: >-
      schoenen | kleren | stof | pleister | verband | gips | plaaster | matras | jas | wonde |
      toestel | gsm | telefoon | pomp
    fr: >-
      chaussures | bottes | tissu | pansement | bandage | plâtre | sparadrap | matelas | veste |
      plaie | appareil | gsm | téléphone
  no_answer:
    nl: antwoordt niet
  pet:
    nl: hond | kat | poes | konijn | paard | hamster
    fr: chien | chienne | chat | lapin | cheval | hamster
  gone_again:
    nl: (weer/terug/opnieuw) (weg/weggedraaid/flauwgevallen)
    fr: reparti | repartie | (nouveau/encore) (parti/partie/évanoui/évanouie)
  goes_limp:
    nl: >-
      (valt/wordt/werd/hangt/is) slap | slap (gevallen/geworden) | verslapt |
      (zakt/gezakt) in (elkaar/mekaar) | neergezakt | ineengezakt | ingestort | zakt neer
    fr: >-
      (devient/devenu/devenue/est/tout/toute) (mou/molle/flasque) | s'affaisse | s'effondre |
      effondré | s'écroule
  choked:
    nl: stikte | stikt | gestikt | verslikt | verslikte | verstikking
    fr: s'étouffe | étouffé | étouffait | s'étrangle | fausse route | avalé de travers
  still_out:
    alarm: raises
    alone: true
    fr: dans les pommes
combinations:
  - {near: [unresponsive|no_answer, thing|pet|limb|medicine|fever|022.common_medicine|022.strong_painkiller], within: 1, alarm: lookalike}
  - {near: [not_breathing_now, breathable|skin|pet], within: 0, alarm: lookalike}
  - {near: [asleep_or_dead, limb|ear|tooth|thing|027.animal], within: 1, alarm: lookalike}
  - {near: [awake_again, gone_again], alarm: raises}
  - {near: [goes_limp], with: [choked], alarm: raises}
