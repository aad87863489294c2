id: "033"
title: {nl: Trauma, fr: Traumatisme}
line: 3962
keywords:
  nl: >-
    trauma | ongeval | wonde | kneuzing | shock | val | amputatie | losrukken | snijwonde |
    explosie | ontwrichting | gebroken lidmaat | breuk | verzwikt | verwrongen
  fr: >-
    traumatisme | accident | plaie | contusion | choc | chute | amputation | arrachement | coupure |
    explosion | luxation | membre cassé | fracture | entorse | tordu
related: ["026", "034", "069", "005"]
scripts: [bleeding, amputation, shock_position]
prompts:
  - {action: fire_service, when: {any: [trapped, explosion]}}

questions:
  - nl: Hoe is het ongeval precies gebeurd?
    fr: Comment l'accident est-il arrivé, exactement ?
  - nl: Heeft het lichaam een heel zware klap gekregen?
    fr: Le corps a-t-il subi un choc très violent ?
  - nl: Was er een ontploffing?
    fr: Y a-t-il eu une explosion ?
  - nl: Waar is de patiënt gewond, en wat ziet u?
    fr: Où la personne est-elle blessée, et que voyez-vous ?
  - nl: Zijn er meerdere verwondingen? Is er een lichaamsdeel af?
    fr: Y a-t-il plusieurs blessures ? Une partie du corps est-elle détachée ?
  - nl: Hoe oud is de patiënt?
    fr: Quel âge a la personne ?
  - nl: Kan de patiënt nog bewegen?
    fr: Peut-elle encore bouger ?
notes:
  - nl: Vraag ook naar bloedverlies, en vul aan met de vragen van 026 (onwel zonder duidelijke reden).
    fr: Interrogez aussi sur la perte de sang, et complétez avec les questions de 026 (malaise sans raison claire).
  - nl: "Niet uit het handboek: geen enkel schema weegt nek- of rugpijn na een klap als mogelijk wervelletsel. Zonder uitval of hevige pijn kan dat HA 8 geven; laat de patiënt stil liggen en verhoog zo nodig."
    fr: "Ne provient pas du manuel : aucun schéma ne traite une douleur du cou ou du dos après un choc comme une lésion possible de la colonne. Sans déficit ni forte douleur, elle peut donner MG 8 ; gardez le patient immobile et relevez le niveau au besoin."
advice:
  - nl: Verplaats de patiënt alleen als het echt moet.
    fr: Ne déplacez la personne que si c'est vraiment nécessaire.
  - nl: Houd een arm of been dat pijn doet stil.
    fr: Gardez immobile le bras ou la jambe qui fait mal.
  - nl: Koel een buil of blauwe plek met iets kouds, in een doek gewikkeld.
    fr: Refroidissez une bosse ou un bleu avec quelque chose de froid, entouré d'un linge.
  - nl: Bloedt een wonde, duw er dan stevig op met een propere doek.
    fr: Si une plaie saigne, appuyez fermement dessus avec un linge propre.
  - nl: Is een lichaamsdeel helemaal of deels af, leg de patiënt dan neer en duw met een propere doek hard op de stomp.
    fr: Si une partie du corps est détachée, en tout ou en partie, couchez la personne et appuyez fort sur le moignon avec un linge propre.
  - nl: Wikkel het afgerukte deel in een propere, vochtige doek en steek het in een goed gesloten zak. Leg die in water met ijs. Het ijs mag het deel zelf niet raken.
    fr: Enveloppez la partie détachée d'un linge propre et humide, dans un sac bien fermé. Posez le sac dans de l'eau avec des glaçons. La glace ne doit pas toucher la partie elle-même.
conflicts:
  - manual:
      nl: Het getroffen lidmaat omhooghouden; een knelband wordt niet vermeld.
      fr: Tenir le membre atteint en hauteur ; le garrot n'est pas mentionné.
    guidance:
      nl: Rechtstreekse druk, zonder omhooghouden; een knelband als druk een levensbedreigende bloeding aan arm of been niet stopt.
      fr: Pression directe, sans surélever ; un garrot si la pression n'arrête pas une hémorragie vitale d'un bras ou d'une jambe.
    shown: guidance
    line: 3999
  - manual:
      nl: Het geamputeerde deel droog verpakken, met ijs rond de verpakking.
      fr: Emballer la partie amputée à sec, avec de la glace autour de l'emballage.
    guidance:
      nl: Eerst in een vochtige doek, dan in een gesloten zak, en die in ijswater.
      fr: D'abord dans un linge humide, puis dans un sac fermé, posé dans de l'eau glacée.
    shown: guidance
    line: 4001

facts:
  movement_limited:
    alarm: yes
    ask:
      nl: Kan de patiënt het gekwetste lichaamsdeel minder goed gebruiken?
      fr: La personne a-t-elle du mal à se servir de la partie blessée ?
    label: {nl: Beperkt letsel met gestoorde beweging, fr: Lésion limitée avec gêne au mouvement}

rules:
  - {id: "033.01", level: MUG 1, role: vital, certainty: printed, line: 4005}
  - {id: "033.02", level: MUG 1, when: explosion, certainty: printed, line: 4008}
  - {id: "033.03", level: MUG 1, when: penetrating_torso, certainty: printed, line: 4010}
  - id: "033.04"
    level: MUG 1
    criterion: {nl: Amputatie (geheel of gedeeltelijk) › lidmaat boven hand of voet, fr: Amputation (totale ou partielle) › membre au-dessus de la main ou du pied}
    when: amputation = limb
    certainty: inferred
    line: 4018
  - id: "033.05"
    level: PIT 3
    criterion: {nl: Amputatie (geheel of gedeeltelijk) › ter hoogte van hand of voet, fr: Amputation (totale ou partielle) › au niveau de la main ou du pied}
    when: amputation = hand_foot
    certainty: printed
    line: 4014
  - id: "033.06"
    level: PIT 4
    criterion: {nl: Amputatie (geheel of gedeeltelijk) › vingers of tenen, fr: Amputation (totale ou partielle) › doigts ou orteils}
    when: amputation = digit
    certainty: printed
    line: 4016
  - {id: "033.07", level: MUG 2, when: high_energy, certainty: printed, line: 4022}
  - id: "033.08"
    level: MUG 2
    criterion: {nl: Pijn › zeer hevig (7) tot ondraaglijk, fr: Douleur › très forte (7) à insupportable}
    when: pain >= 7
    certainty: printed
    line: 4023
  - id: "033.09"
    level: PIT 3
    criterion: {nl: Pijn › hevig (5), fr: Douleur › forte (5)}
    when: pain >= 5
    certainty: printed
    line: 4025
  - {id: "033.10", level: MUG 2, when: trauma_alarm, certainty: printed, line: 4027}
  - id: "033.11"
    level: MUG 2
    criterion: {nl: "Actieve bloeding › hevig, ongecontroleerd", fr: "Saignement actif › abondant, non contrôlé"}
    when: bleeding = uncontrolled
    certainty: printed
    line: 4035
  - id: "033.12"
    level: MUG 2
    when: internal_bleeding
    certainty: printed
    line: 4037
    reading:
      nl: Staat onder "actieve bloeding", maar geldt ook zonder zichtbaar bloed.
      fr: Figure sous « saignement actif », mais vaut aussi sans sang visible.
  - id: "033.13"
    level: PIT 3
    criterion: {nl: "Actieve bloeding › onwel, zweten of draaierig (zittend of staand)", fr: "Saignement actif › malaise, sueurs ou vertige (assis ou debout)"}
    when: {all: [active_bleeding, faint]}
    certainty: printed
    line: 4042
  - id: "033.14"
    level: PIT 3
    criterion: {nl: Actieve bloeding › bloedverdunner (geen aspirine), fr: Saignement actif › anticoagulant (hors aspirine)}
    when: {all: [active_bleeding, anticoagulants]}
    certainty: printed
    line: 4044
  - id: "033.15"
    level: PIT 4
    criterion: {nl: Bloeding gestelpt › veel bloedverlies, fr: Saignement arrêté › perte de sang importante}
    when: {all: [any_bleeding, blood_lost = much]}
    certainty: printed
    line: 4046
    reading: {nl: Geldt ook als het nog bloedt., fr: Vaut aussi si cela saigne encore.}
  - id: "033.16"
    level: HA 7
    criterion: {nl: Bloeding gestelpt › matig bloedverlies, fr: Saignement arrêté › perte de sang modérée}
    when: {all: [any_bleeding, blood_lost = moderate]}
    certainty: printed
    line: 4048
    reading: {nl: Geldt ook als het nog bloedt., fr: Vaut aussi si cela saigne encore.}
  - {id: "033.17", level: PIT 3, when: trapped, certainty: printed, line: 4050}
  - id: "033.18"
    level: PIT 4
    criterion:
      nl: "Risicocontext: ouder dan 75, jonger dan 14, bloedverdunner, zwanger, moeilijke evaluatie, oog of urogenitaal, femur- of heupfractuur"
      fr: "Contexte à risque : plus de 75 ans, moins de 14 ans, anticoagulant, grossesse, évaluation difficile, œil ou sphère urogénitale, fracture du fémur ou de la hanche"
    when: {any: [trauma_risk, hip_fracture]}
    certainty: inferred
    line: 4033
  - id: "033.19"
    level: AMB 5
    criterion: {nl: "Recent verkeersongeval, of openbare weg of plaats", fr: "Accident de circulation récent, ou voie ou lieu public"}
    when: {any: [traffic_accident, public_place]}
    certainty: printed
    line: 4057
  - id: "033.20"
    level: HA 6
    criterion: {nl: Zichtbare vervorming van vinger of teen, fr: Déformation visible d'un doigt ou d'un orteil}
    when: deformity = digit
    certainty: printed
    line: 4060
  - {id: "033.21", level: HA 7, when: movement_limited, certainty: printed, line: 4062}
  - {id: "033.22", level: AMB 5, role: unclear, certainty: inferred, line: 4065}
  - {id: "033.23", level: HA 7, when: certificate_today, certainty: inferred, line: 4071}
  - {id: "033.24", level: HA 8, role: default, certainty: inferred, line: 4067}

additions:
  - id: "033.J1"
    when: possible_head_injury
    opens: "034"
    certainty: added
    note:
      nl: "Zonder deze sprong kan dit op HA 8 uitkomen."
      fr: "Sans ce renvoi, le niveau peut rester à MG 8."
  - id: "033.J2"
    when: weapon_used
    opens: "005"
    certainty: added
    note:
      nl: "Zonder deze sprong kan dit op HA 8 uitkomen."
      fr: "Sans ce renvoi, le niveau peut rester à MG 8."
  - id: "033.J3"
    criterion:
      nl: Bloedende snijwonde of pletwonde
      fr: Coupure qui saigne ou plaie par écrasement
    when: {any: [{all: [any_bleeding, wound_cut]}, wound_crush = mangled or elsewhere or digit]}
    opens: "069"
    certainty: added
    note:
      nl: "Dit schema alleen geeft dan HA 8; 069 geeft HA 7 of AMB 5."
      fr: "Ce schéma seul donne alors MG 8 ; la fiche 069 donne MG 7 ou AMB 5."

cases:
  - {rule: "033.01", level: MUG 1, given: {circulation: shock}}
  - {rule: "033.02", level: MUG 1, given: {explosion: yes}}
  - {rule: "033.03", level: MUG 1, given: {penetrating_torso: yes}}
  - {rule: "033.04", level: MUG 1, given: {amputation: limb}}
  - {rule: "033.05", level: PIT 3, given: {amputation: hand_foot}}
  - {rule: "033.06", level: PIT 4, given: {amputation: digit}}
  - {rule: "033.06", level: MUG 2, given: {amputation: digit, bleeding: uncontrolled}}
  - {rule: "033.07", level: MUG 2, given: {high_energy: yes}}
  - {rule: "033.08", level: MUG 2, given: {pain: 7}, but: [{given: {pain: 6}, level: PIT 3}]}
  - {rule: "033.09", level: PIT 3, given: {pain: 5}, but: [{given: {pain: 4}, level: HA 8}]}
  - {rule: "033.10", level: MUG 2, given: {deformity: limb}, but: [{given: {deformity: digit}, level: HA 6}]}
  - {rule: "033.10", level: MUG 2, given: {numbness: yes}}
  - {rule: "033.11", level: MUG 2, given: {bleeding: uncontrolled}}
  - {rule: "033.12", level: MUG 2, given: {internal_bleeding: yes}}
  - {rule: "033.13", level: PIT 3, given: {bleeding: active, faint: yes}}
  - {rule: "033.14", level: PIT 3, given: {bleeding: active, anticoagulants: yes}, but: [{given: {bleeding: stopped}, level: PIT 4}]}
  - {rule: "033.15", level: PIT 4, given: {bleeding: stopped, blood_lost: much}}
  - {rule: "033.16", level: HA 7, given: {bleeding: stopped, blood_lost: moderate}}
  - {rule: "033.17", level: PIT 3, given: {trapped: yes}}
  - {rule: "033.18", level: PIT 4, given: {age_years: 76}, but: [{given: {age_years: 75}, level: HA 8}]}
  - {rule: "033.18", level: PIT 4, given: {age_years: 13}, but: [{given: {age_years: 14}, level: HA 8}]}
  - {rule: "033.18", level: PIT 4, given: {hip_fracture: yes}}
  - {rule: "033.18", level: PIT 4, given: {is_pregnant: yes, age_years: 64}, but: [{given: {age_years: 65}, level: HA 8}]}
  - {rule: "033.19", level: AMB 5, given: {public_place: yes, assured_setting: no}}
  - {rule: "033.20", level: HA 6, given: {deformity: digit}}
  - {rule: "033.21", level: HA 7, given: {movement_limited: yes}}
  - {rule: "033.22", level: AMB 5, given: {risk_unclear: yes, assured_setting: no}}
  - {rule: "033.23", level: HA 7, given: {certificate_today: yes}}
  - {rule: "033.24", level: HA 8}
  - {rule: "033.J1", level: PIT 3, given: {lost_consciousness: yes}}
  - {rule: "033.J1", level: MUG 2, given: {head_blow: yes, behaviour: confused}}
  - {rule: "033.J2", level: MUG 1, given: {weapon_used: yes, weapon_wound_site: central}}
  - {rule: "033.J3", level: HA 7, given: {wound_crush: digit}}
  - {rule: "033.J3", level: AMB 5, given: {wound_crush: elsewhere}}
  - {rule: "033.J3", level: HA 7, given: {bleeding: stopped, wound_cut: yes}}
