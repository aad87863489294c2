id: "069"
title: {nl: Wonden, fr: Plaies}
line: 4485
keywords:
  nl: >-
    wonden | snijwonde | pletwonde | geprikt | steekwonde | tintelingen | geen gevoel meer |
    bloedende wonde | vuile wonde | hechting | scheurwonde | schaafwonde
  fr: >-
    plaies | coupure | plaie par écrasement | piqûre | plaie perforante | fourmillements |
    perte de sensibilité | plaie qui saigne | plaie sale | suture | déchirure | écorchure
related: ["006", "033", "005", "027"]
scripts: [bleeding, amputation]

questions:
  - nl: Is de patiënt goed wakker, en ademt die normaal?
    fr: La personne est-elle bien éveillée, et respire-t-elle normalement ?
  - nl: Hoe groot is de wonde, en hoe diep?
    fr: Quelle est la taille de la plaie, et sa profondeur ?
  - nl: Waar op het lichaam zit ze?
    fr: À quel endroit du corps se trouve-t-elle ?
  - nl: Hoeveel bloed is er verloren?
    fr: Combien de sang a été perdu ?
  - nl: Zit er vuil in de wonde?
    fr: Y a-t-il des saletés dans la plaie ?
  - nl: Tintelt het, of is het gevoel weg? Kan alles nog gewoon bewegen?
    fr: Y a-t-il des fourmillements, ou une perte de sensation ? Tout bouge-t-il encore normalement ?
  - nl: Staan de randen van de wonde open?
    fr: Les bords de la plaie sont-ils écartés ?
  - nl: Is er iets diep in het lichaam gedrongen?
    fr: Un objet a-t-il pénétré profondément dans le corps ?
  - nl: Is er een lichaamsdeel geplet?
    fr: Une partie du corps a-t-elle été écrasée ?
notes:
  - nl: Vraag altijd naar grootte, diepte, plaats (vitaal lichaamsdeel), bloedverlies, vervuiling, gevoel, beweging en wondranden. Samen bepalen ze de ernst.
    fr: Demandez toujours la taille, la profondeur, l'endroit (zone vitale), la perte de sang, la souillure, la sensibilité, la mobilité et l'état des bords. Ensemble, ils font la gravité.
  - nl: Open 006 voor een brand- of vrieswonde.
    fr: Ouvrez 006 pour une brûlure ou une gelure.
  - nl: Een wonde die gehecht moet worden, gaat het best naar de huisartsenwachtpost.
    fr: Une plaie à suturer va de préférence au poste de garde de médecine générale.
  - nl: "Niet uit het handboek: dit schema weegt geen pijn, en een verbrijzeld lidmaat of een snee met gevoelsverlies blijft op AMB 5. Open daarvoor ook 033."
    fr: "Ne provient pas du manuel : ce schéma ne tient pas compte de la douleur, et un membre broyé ou une coupure avec perte de sensibilité reste à AMB 5. Ouvrez alors aussi 033."

facts:
  wound_burn:
    alarm: yes
    ask:
      nl: "Is het een brandwonde of een vrieswonde?"
      fr: "Est-ce une brûlure ou une gelure ?"
    label: {nl: "Brand- of vrieswonde", fr: "Brûlure ou gelure"}
  wound_deep_or_dirty:
    alarm: yes
    ask: {nl: "Is de wonde heel groot, heel diep of erg vuil, of zit er nog iets in?", fr: "La plaie est-elle très grande, très profonde ou très sale, ou un objet y est-il resté ?"}
    label: {nl: "Groot, diep, sterk vervuild of vreemd voorwerp", fr: "Étendue, profonde, très souillée ou corps étranger"}
  wound_in_neck:
    alarm: yes
    ask: {nl: "Zit de wonde in de hals?", fr: "La plaie est-elle au cou ?"}
    label: {nl: Wonde in de hals, fr: Plaie du cou}
  wound_movement_lost:
    alarm: yes
    ask: {nl: "Is er sinds de wonde een vinger, arm of been dat niet meer goed plooit of strekt?", fr: "Depuis la blessure, y a-t-il un doigt ou un membre qui ne se plie ou ne se tend plus bien ?"}
    label: {nl: Bewegingsbeperking of -verlies, fr: Mobilité réduite ou perdue}

rules:
  - {id: "069.01", level: MUG 1, role: vital, certainty: printed, line: 4513}
  - id: "069.02"
    level: AMB 5
    criterion: {nl: Snijwonde › complex, fr: Coupure › complexe}
    when:
      any:
        - wound_deep_or_dirty
        - {all: [wound_cut, {any: [wound_in_neck, risky_site, numbness, wound_movement_lost]}]}
    certainty: doubtful
    line: 4515
    note: {nl: Mogelijk is elke snijwonde AMB 5., fr: Toute coupure relève peut-être d'AMB 5.}
    reading:
      nl: Het handboek omschrijft "complex" niet; hier gelden de ernsttekens van zijn bevraging. Een grote, diepe of erg vuile wonde telt ook als het geen snijwonde is. Open wondranden alleen volstaan niet, want hechten kan op de wachtpost.
      fr: Le manuel ne définit pas « complexe » ; les signes de gravité de son interrogatoire valent ici. Une plaie étendue, profonde ou très sale compte même sans coupure. Des bords écartés ne suffisent pas, car le poste de garde peut suturer.
  - id: "069.03"
    level: HA 7
    criterion: {nl: Snijwonde › anders, fr: Coupure › sinon}
    when: wound_cut
    otherwise: ["069.02"]
    certainty: doubtful
    line: 4537
    note: {nl: Het niveau staat er zonder tekst., fr: Le niveau figure sans texte.}
  - id: "069.04"
    level: AMB 5
    criterion: {nl: Pletwonde › andere lokalisatie of verhakkeld, fr: Plaie par écrasement › autre localisation ou déchiquetée}
    when: wound_crush = mangled or elsewhere
    certainty: inferred
    line: 4517
  - id: "069.05"
    level: HA 7
    criterion: {nl: "Pletwonde › vinger of teen (niet verhakkeld, geen amputatie)", fr: "Plaie par écrasement › doigt ou orteil (ni déchiqueté ni amputé)"}
    when: {all: [wound_crush = digit, unless any_amputation]}
    certainty: printed
    line: 4519
  - {id: "069.06", level: AMB 5, role: unclear, certainty: inferred, line: 4525}
  - {id: "069.07", level: HA 7, when: certificate_today, certainty: inferred, line: 4531}
  - {id: "069.08", level: HA 8, role: default, certainty: inferred, line: 4527}

additions:
  - id: "069.J1"
    when: wound_burn
    opens: "006"
    certainty: inferred
    line: 4507
  - id: "069.J2"
    criterion:
      nl: "Penetrerende wonde van de romp, zware bloeding, amputatie, open breuk of vervormd lidmaat"
      fr: "Plaie pénétrante du tronc, saignement grave, amputation, fracture ouverte ou membre déformé"
    when: {any: [penetrating_torso, heavy_bleeding, any_amputation, deformity = limb]}
    opens: "033"
    certainty: added
    note:
      nl: "Het schema zelf gaat bij normale vitale functies niet hoger dan AMB 5."
      fr: "Avec des fonctions vitales normales, le schéma lui-même ne dépasse pas AMB 5."
  - id: "069.J3"
    criterion:
      nl: "Wonde door een wapen, of ernstige snee of steek in de hals"
      fr: "Plaie par arme, ou coupure ou perforation grave du cou"
    when: {any: [weapon_used, {all: [wound_cut, wound_in_neck, wound_deep_or_dirty]}]}
    opens: "005"
    certainty: added
    note:
      nl: "Zonder deze sprong kan dit op AMB 5 of HA 7 uitkomen."
      fr: "Sans ce renvoi, le niveau peut rester à AMB 5 ou MG 7."

cases:
  - {rule: "069.01", level: MUG 1, given: {circulation: shock}}
  - {rule: "069.02", level: AMB 5, given: {wound_cut: yes, wound_deep_or_dirty: yes}, but: [{given: {wound_deep_or_dirty: no}, level: HA 7}]}
  - {rule: "069.02", level: AMB 5, given: {wound_cut: yes, wound_in_neck: yes}}
  - {rule: "069.02", level: AMB 5, given: {wound_cut: yes, numbness: yes}}
  - {rule: "069.02", level: AMB 5, given: {wound_cut: yes, wound_movement_lost: yes}}
  - {rule: "069.02", level: AMB 5, given: {wound_cut: yes, risky_site: yes}}
  - {rule: "069.03", level: HA 7, given: {wound_cut: yes, bleeding: stopped}}
  - {rule: "069.04", level: AMB 5, given: {wound_crush: elsewhere}}
  - {rule: "069.04", level: AMB 5, given: {wound_crush: mangled}}
  - {rule: "069.05", level: HA 7, given: {wound_crush: digit}, but: [{given: {amputation: digit}, level: PIT 4}]}
  - {rule: "069.06", level: AMB 5, given: {risk_unclear: yes, assured_setting: no}}
  - {rule: "069.07", level: HA 7, given: {certificate_today: yes}}
  - {rule: "069.08", level: HA 8}
  - {rule: "069.J1", level: PIT 4, given: {wound_burn: yes, burn_deep: yes, burn_key_zone: yes}}
  - {rule: "069.J2", level: MUG 1, given: {wound_cut: yes, penetrating_torso: yes}}
  - {rule: "069.J2", level: MUG 2, given: {wound_cut: yes, bleeding: uncontrolled}}
  - {rule: "069.J2", level: PIT 4, given: {wound_cut: yes, bleeding: stopped, blood_lost: much}}
  - {rule: "069.J2", level: PIT 3, given: {amputation: hand_foot}}
  - {rule: "069.J2", level: MUG 2, given: {deformity: limb}}
  - {rule: "069.J3", level: PIT 3, given: {wound_cut: yes, weapon_used: yes, weapon_wound_site: limb}}
  - {rule: "069.J3", level: MUG 1, given: {wound_cut: yes, wound_in_neck: yes, wound_deep_or_dirty: yes, weapon_wound_site: central}}
