concepts:
  pacemaker:
    fiches: {"008": 9}
    nl: >-
      pacemaker | pace | hartstimulator | gangmaker |
      (batterij/batterijtje/pil) (in/voor/aan) het hart | hartbatterij |
      (kastje/bakje/machientje/toestelletje/apparaatje) (voor/aan) het hart |
      kastje onder (sleutelbeen/huid/vel) | crt-p | micra | tweekamerpacemaker |
      biventriculaire pacing | pacemakerdrager
    fr: >-
      pacemaker | pace | stimulateur cardiaque | pile (au/pour le/du) cœur | pile cardiaque |
      batterie (au/pour le) cœur | (boîtier/appareil/machine) (au/pour le) cœur |
      boîtier sous (clavicule/peau) | crt-p | micra | double chambre | triple chambre |
      resynchronisateur | porteur de pm
  implanted_defibrillator:
    fiches: {"008": 10}
    nl: >-
      icd | aicd | s-icd | crt-d |
      (inwendige/interne/ingeplante/implanteerbare/onderhuidse) defibrillator | cardioverter |
      lifevest | defibrillatorvest | inwendige defib | icd-drager
    fr: >-
      dai | icd | s-icd | crt-d | défibrillateur (implanté/implantable/interne/sous-cutané) |
      cardioverteur | lifevest | gilet défibrillateur | défi interne | porteur de défibrillateur
  defibrillator:
    fiches: {"008": 7, "003": 3}
    nl: >-
      defibrillator | defib | defi | hartschokker
    fr: >-
      défibrillateur | défib | défi
  device_shock:
    fiches: {"008": 10}
    nl: >-
      (defibrillator/icd/kastje/defi) (afgegaan/gaat af/vuurt/geschokt) |
      schok van (defibrillator/icd/kastje/implantaat/pacemaker) | inwendige schok |
      schok (van binnen/in de borst) | hartschok | icd-shock | (onterechte/terechte) shock |
      elektrische storm | icd-ontlading | antitachypacing | icd-interventie
    fr: >-
      (défibrillateur/dai/boîtier/défi) (déclenché/a choqué/a tiré/a sonné) |
      (choc/décharge) du (défibrillateur/dai/boîtier/pacemaker) |
      choc (interne/approprié/inapproprié) | décharge (interne/dans la poitrine/dans le cœur) |
      (orage/tempête) rythmique | stimulation antitachycardique
  device_fault:
    fiches: {"008": 9}
    nl: >-
      (pacemaker/defibrillator/icd) (piept/trilt/hapert/alarm/defect) | pacemakerdysfunctie |
      pacemakersyndroom | pacemakerpocket | pocketinfectie | leadbreuk | leaddislocatie |
      capture verlies | exitblok | undersensing | oversensing | pacingspikes | twiddler |
      piept in de borst
    fr: >-
      (pacemaker/défibrillateur/dai) (bipe/vibre/déréglé/en panne) | dysfonction de stimulateur |
      syndrome du pacemaker | loge du pacemaker | infection de loge |
      (rupture/déplacement) de sonde cardiaque | (perte/défaut) de capture | sous-détection |
      surdétection | spikes | twiddler | bip dans la poitrine | pile (sonne/bipe/vibre) poitrine
  device_context:
    fiches: {"008": 4}
    nl: >-
      medtronic | biotronik | boston scientific | sint jude | carelink | merlin | latitude |
      telemonitoring | hartimplantaat | ontlading | steunhart | lvad | heartmate | brugada |
      elektrofysioloog
    fr: >-
      medtronic | biotronik | boston scientific | saint jude | carelink | merlin | latitude |
      télécardiologie | implant cardiaque | cœur artificiel | lvad | heartmate | brugada |
      rythmologue
examples:
  nl: |
    de defibrillator van mijn man is net afgegaan
    hij kreeg een stamp van dat kastje in zijn borst
    dat ding heeft al drie keer geschokt
    ik heb een pacemaker en mijn pols is maar 35
    het batterijtje van haar hart doet precies raar
    er piept iets onder mijn sleutelbeen
    ik voelde een klap van binnen, als een paard dat stampt
    zijn toestel ging af en hij viel even weg
    ons vader heeft zo een machientje voor zijn hart en hij is draaierig
    ik denk dat de batterij van mijn pacemaker plat is
    hij sprong omhoog in bed door zijn implantaat
    één schok gehad, nu voel ik mij goed
    het ziekenhuis belde dat mijn toestel een alarm doorstuurde
    de plek waar de pacemaker zit is rood en dik
    sinds de nieuwe pacemaker heb ik de hele tijd de hik
    zijn vest met elektroden loeit en heeft gel gespoten
    hij is bang dat het opnieuw gaat vuren
    mijn ingeplant apparaat trilt om de paar uur
    na de ontlading pijn op de borst en kloppingen
    oma met pacemaker is flauwgevallen
    dat bakje onder zijn vel geeft stroom
    icd shock x3
    m 70j icd afgegaan
    pm drager pols 38
    defi 1x schok asympt
    pm dysfunctie?
    crt-d alarm
    icd + syncope
    pacem batterij leeg
    aicd vuurt herhaald
    vr 82j pm duizelig brady
    elektrische storm bij icd-patiënt
    onterechte shocks door leadbreuk
    pacingspikes zonder capture op het ecg
    ventrikeltachycardie beëindigd door device
    pacemakerafhankelijk met frequentie onder de ondergrens
    het kastje onder zijn vel geeft stroomstoten
    mijn machientje voor het hart piept
    het apparaatje aan mijn sleutelbeen trilt
    zijn ingebouwde defibrillator is afgegaan
    het voelde als een trap van een paard vanbinnen
    de batterij van mijn hart is bijna plat
    het toestelletje dat ze ingeplant hebben doet raar
    de plek waar het doosje zit is rood en dik
    de thuismonitor van het ziekenhuis geeft alarm
    hij kreeg drie schokken na elkaar van zijn implantaat
    mijn hartstimulator slaat niet meer aan
    ik hik in het ritme van mijn pacemaker
    de draad van het bakje zou los zitten
    peesmeker
    pesmeker
    defib
    crt-d
    aicd vuurt
    elektrische storm
    medtronic
    biotronik
    lifevest
    steunhart alarm
    lvad
    hartbatterijke
    het kaske in mijn borst geeft stampen
    dat ding dat ze ingeplant hebben voor mijn ritme
    hij schrok op van een dreun van zijn toestel
    het implantaat maakt een tuutgeluid
    ik heb een bakske en ik ben flauw
    zijn schokkastje
    mijn pacemaker steekt door het vel
  fr: |
    le défibrillateur de mon mari vient de se déclencher
    il a reçu un coup de son boîtier dans la poitrine
    ce truc l'a déjà choqué trois fois
    j'ai un pacemaker et mon pouls est à 35
    la pile de son coeur fait des siennes
    ça bipe sous ma clavicule
    j'ai senti un coup à l'intérieur comme une ruade de cheval
    son appareil a tiré et il est parti un instant
    papa a une petite machine pour le coeur et il a la tête qui tourne
    je crois que ma pile est plate
    il a sauté dans le lit à cause de son implant
    une seule décharge, maintenant ça va
    l'hôpital a appelé, mon appareil a envoyé une alerte
    l'endroit du pacemaker est rouge et gonflé
    depuis le nouveau stimulateur j'ai tout le temps le hoquet
    son gilet à électrodes sonne et a lâché du gel
    il a peur que son défi reparte
    mon boîtier implanté vibre toutes les heures
    après le choc de l'appareil, mal à la poitrine et palpitations
    mamy qui a une pile est tombée faible
    le bazar sous sa peau lui envoie du courant
    dai choc x3
    h 70a dai déclenché
    porteur pm fc 38
    défi 1 choc asympt
    dysfct pm?
    alarme crt-d
    dai + syncope
    pace batterie vide
    icd chocs répétés
    f 82a pm vertiges brady
    orage rythmique chez un porteur de dai
    chocs inappropriés sur fracture de sonde
    spikes sans capture à l'ecg
    tachycardie ventriculaire réduite par le dispositif
    patient stimulo-dépendant sous la fréquence programmée
    le boîtier sous sa peau envoie des décharges
    ma petite machine pour le cœur bipe
    l'appareil près de la clavicule vibre
    son défibrillateur interne s'est mis en route
    c'était comme une ruade de cheval à l'intérieur
    la pile de mon cœur est presque à plat
    le truc qu'on lui a implanté déconne
    l'endroit du boîtier est rouge et gonflé
    le moniteur de l'hôpital sonne
    trois chocs d'affilée de son implant
    mon stimulateur ne prend plus
    j'ai le hoquet au rythme du pace
    une sonde serait déplacée
    pesmékeur
    pacemakeur
    défib
    crt-d
    def implanté
    pm dysfonction
    orage rythmique
    medtronic
    biotronik
    lifevest
    assistance ventriculaire alarme
    sa pile cardiaque
    boîtier cardiaque implanté
    la boîte dans ma poitrine donne des coups
    le machin qu'on m'a posé pour le rythme
    il a sursauté avec la secousse de son appareil
    l'implant fait un bip
    j'ai une pile et je me sens partir
    son boîtier à chocs
    mon pace sort de la peau
