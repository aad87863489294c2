id: "061"
title: {nl: Lidmaat koud of warm, fr: Membre chaud ou froid}
line: 2479
keywords:
  nl: >-
    dik been | rood pijn | koud been | rode vlekken | pijnlijk lidmaat | infectietekenen | koorts |
    jeuk
  fr: >-
    grosse jambe | rouge et douloureux | jambe froide | taches rouges | membre douloureux | signes
    d'infection | fièvre | démangeaisons
related: ["010", "011", "032", "039", "060"]
scripts: [sitting]

questions:
  - nl: Is de patiënt goed wakker, met een gewone ademhaling en kleur?
    fr: La personne est-elle bien éveillée, avec une respiration et un teint habituels ?
  - nl: Is de arm of het been koud of bleek? Dik? Rood of warm?
    fr: Le bras ou la jambe est-il froid ou pâle ? Gonflé ? Rouge ou chaud ?
  - nl: Doet het pijn? Hoeveel, van 0 tot 10?
    fr: Est-ce que cela fait mal ? Combien, de 0 à 10 ?
  - nl: Komt u adem te kort? Alleen als u moeite doet? Sinds wanneer?
    fr: Manquez-vous de souffle ? Seulement à l'effort ? Depuis quand ?
  - nl: "Ziet het er ontstoken uit: rood, dik, warm en pijnlijk?"
    fr: "Cela a-t-il l'air infecté : rouge, gonflé, chaud et douloureux ?"
  - nl: Wanneer is dit begonnen?
    fr: Quand cela a-t-il commencé ?
notes:
  - nl: "Niet uit het handboek: een gezwollen lidmaat met zeer hevige pijn geeft zonder ademnood maar HA 7. Overweeg een hoger niveau, zeker onder een gips of na een letsel."
    fr: "Ne provient pas du manuel : un membre gonflé et très douloureux ne donne que MG 7 sans essoufflement. Envisagez un niveau plus élevé, surtout sous un plâtre ou après une blessure."

facts:
  limb_cold_pale:
    alarm: yes
    ask:
      nl: Is een arm of been koud en bleek of blauw geworden, met pijn of zonder gevoel?
      fr: Un bras ou une jambe est-il devenu froid et pâle ou bleu, et douloureux ou insensible ?
    label: {nl: Koud lidmaat (bleek en pijnlijk), fr: Membre froid (pâle et douloureux)}
  limb_warm_red:
    alarm: yes
    ask: {nl: "Is een arm of been rood of warm?", fr: "Un bras ou une jambe est-il rouge ou chaud ?"}
    label: {nl: Warm (rood) lidmaat, fr: Membre chaud (rouge)}
  limb_dyspnoea_hours:
    kind: number
    ask:
      nl: Sinds hoeveel uur komt de patiënt adem te kort?
      fr: Depuis combien d'heures la personne manque-t-elle de souffle ?
    label: {nl: Kortademig sinds, fr: Essoufflé depuis}
    min: 0
    max: 90000
    usual: 2
    unit: {nl: uur, fr: h}
    typed: [u, uur, h, heure, heures]
    subunits:
      - {unit: {nl: min, fr: min}, per: 60, below: 1, typed: [min, minuten, minutes]}
      - {unit: {nl: dagen, fr: jours}, per: 0.041666667, typed: [d, dag, dagen, jour, jours]}
      - {unit: {nl: weken, fr: semaines}, per: 0.005952381, typed: [w, week, weken, sem, semaine, semaines]}
    fallback: limb_dyspnoea_band
  limb_dyspnoea_band:
    kind: choice
    ask:
      nl: Is dat ademtekort er al langer dan een dag?
      fr: Ce manque de souffle dure-t-il depuis plus d'un jour ?
    label: {nl: Kortademig sinds (geschat), fr: Essoufflé depuis (estimation)}
    options:
      recent: {text: {nl: Een dag of korter, fr: Un jour ou moins}, range: [0, 24]}
      longer: {text: {nl: Langer, fr: Plus longtemps}, range: [24.01, 90000]}
    usual: recent

rules:
  - {id: "061.01", level: MUG 1, role: vital, certainty: inferred, line: 2498}
  - id: "061.02"
    level: PIT 3
    when: limb_cold_pale
    certainty: doubtful
    line: 2500
    note: {nl: Gekoppeld op volgorde; mogelijk PIT 4., fr: Apparié d'après l'ordre ; peut-être PIT 4.}
    reading:
      nl: "Geldt ook zonder pijn als het gevoel weg is: een lidmaat zonder doorbloeding kan gevoelloos worden."
      fr: "Vaut aussi sans douleur si la sensibilité a disparu : un membre privé de sang peut devenir insensible."
  - id: "061.03"
    level: PIT 3
    criterion: {nl: Warm (rood) lidmaat › kortademig, fr: Membre chaud (rouge) › essoufflé}
    when: {all: [limb_warm_red, short_of_breath]}
    certainty: printed
    line: 2502
  - id: "061.04"
    level: PIT 4
    criterion: {nl: Warm (rood) lidmaat › koorts, fr: Membre chaud (rouge) › fièvre}
    when: {all: [limb_warm_red, fever]}
    certainty: doubtful
    line: 2508
    note:
      nl: Mogelijk PIT 3, of alleen een bovenliggende rij.
      fr: Peut-être PIT 3, ou seulement une ligne parente.
  - id: "061.05"
    level: PIT 4
    criterion:
      nl: Warm (rood) lidmaat › algemeen onwel of tekenen van shock
      fr: Membre chaud (rouge) › malaise général ou signes de choc
    when: {all: [limb_warm_red, {any: [unwell, shock_signs]}]}
    certainty: doubtful
    line: 2513
    note: {nl: Gekoppeld door uitsluiting., fr: Apparié par élimination.}
  - id: "061.06"
    level: HA 7
    criterion:
      nl: Warm (rood) lidmaat › lokaal, niet jeukend
      fr: Membre chaud (rouge) › localisé, sans démangeaisons
    when: {all: [limb_warm_red, {any: [unless itching, pain >= 3]}]}
    certainty: printed
    line: 2506
    reading:
      nl: Geldt ook voor uitgebreide roodheid, en voor jeuk met minstens matige pijn (3), die anders lager zouden uitkomen.
      fr: Vaut aussi pour une rougeur étendue, et pour des démangeaisons avec une douleur au moins modérée (3), qui sinon seraient classées plus bas.
  - id: "061.07"
    level: PIT 3
    criterion:
      nl: Gezwollen lidmaat › hevige pijn (5) en kortademig in rust
      fr: Membre gonflé › forte douleur (5) et essoufflé au repos
    when: {all: [limb_swollen, short_of_breath_at_rest, pain >= 5]}
    certainty: printed
    line: 2517
  - id: "061.08"
    level: AMB 5
    criterion:
      nl: Gezwollen lidmaat › geen tot matige pijn (3) › sinds hoogstens 24 uur kortademig bij inspanning
      fr: Membre gonflé › douleur nulle à modérée (3) › essoufflé à l'effort depuis 24 heures au plus
    when: {all: [limb_swollen, {any: [short_of_breath_at_rest, {all: [breathlessness = effort, limb_dyspnoea_hours <= 24]}]}]}
    certainty: doubtful
    line: 2515
    note: {nl: Mogelijk PIT 4., fr: Peut-être PIT 4.}
    reading:
      nl: Geldt ook bij meer pijn, en bij kortademigheid in rust van elke duur, die anders lager zouden uitkomen.
      fr: Vaut aussi pour une douleur plus forte, et pour un essoufflement au repos de toute durée, qui sinon seraient classés plus bas.
  - id: "061.09"
    level: HA 6
    criterion:
      nl: Gezwollen lidmaat › geen tot matige pijn (3) › sinds meer dan 24 uur kortademig bij inspanning
      fr: Membre gonflé › douleur nulle à modérée (3) › essoufflé à l'effort depuis plus de 24 heures
    when: {all: [limb_swollen, breathlessness = effort]}
    otherwise: ["061.08"]
    certainty: printed
    line: 2529
    reading:
      nl: Geldt ook bij meer pijn, die anders lager zou uitkomen.
      fr: Vaut aussi pour une douleur plus forte, qui sinon serait classée plus bas.
  - id: "061.10"
    level: HA 7
    criterion:
      nl: Gezwollen lidmaat › geen tot matige pijn (3) › niet kortademig
      fr: Membre gonflé › douleur nulle à modérée (3) › pas essoufflé
    when: {all: [limb_swollen, unless short_of_breath]}
    certainty: printed
    line: 2534
    reading:
      nl: Geldt ook bij meer pijn, die anders lager zou uitkomen.
      fr: Vaut aussi pour une douleur plus forte, qui sinon serait classée plus bas.
  - {id: "061.11", level: AMB 5, role: unclear, certainty: printed, line: 2538}
  - {id: "061.12", level: HA 7, when: certificate_today, certainty: inferred, line: 2542}
  - {id: "061.13", level: HA 8, role: default, certainty: inferred, line: 2540}

additions:
  - id: "061.J1"
    criterion:
      nl: "Gezwollen lidmaat en kortademig in rust"
      fr: "Membre gonflé et essoufflé au repos"
    when: {all: [limb_swollen, breathlessness = rest]}
    opens: "010"
    certainty: added
    note:
      nl: "Kan een longembolie zijn, en zou zonder hevige pijn op AMB 5 uitkomen."
      fr: "Peut être une embolie pulmonaire, et aboutirait à AMB 5 sans forte douleur."
  - id: "061.J2"
    criterion:
      nl: "Gezwollen of warm lidmaat en pijn op de borst"
      fr: "Membre gonflé ou chaud et douleur thoracique"
    when: {all: [{any: [limb_swollen, limb_warm_red]}, chest_pain]}
    opens: "011"
    certainty: added
    note:
      nl: "Kan een longembolie zijn, en zou op HA 7 uitkomen."
      fr: "Peut être une embolie pulmonaire, et aboutirait à MG 7."

cases:
  - {rule: "061.01", level: MUG 1, given: {circulation: shock}}
  - {rule: "061.02", level: PIT 3, given: {age_years: 72, limb_cold_pale: yes, pain: 6}}
  - {rule: "061.03", level: PIT 3, given: {limb_warm_red: yes, breathlessness: effort}}
  - {rule: "061.03", level: PIT 3, given: {limb_warm_red: yes, breathing: moderate}}
  - rule: "061.04"
    level: PIT 4
    given: {limb_warm_red: yes, temperature: 38}
    but:
      - {given: {temperature: 37.9}, level: HA 7}
  - {rule: "061.05", level: PIT 4, given: {limb_warm_red: yes, unwell: yes}}
  - {rule: "061.05", level: PIT 4, given: {limb_warm_red: yes, circulation: possible_shock}}
  - rule: "061.06"
    level: HA 7
    given: {limb_warm_red: yes}
    but:
      - {given: {itching: yes}, level: HA 8}
  - rule: "061.06"
    level: HA 7
    given: {limb_warm_red: yes, itching: yes, pain: 3}
    but:
      - {given: {pain: 2}, level: HA 8}
  - rule: "061.07"
    level: PIT 3
    given: {limb_swollen: yes, breathlessness: rest, pain: 5}
    but:
      - {given: {pain: 4}, level: AMB 5}
      - {given: {breathlessness: effort}, level: AMB 5}
  - rule: "061.08"
    level: AMB 5
    given: {limb_swollen: yes, pain: 3, breathlessness: effort, limb_dyspnoea_hours: 24}
    but:
      - {given: {limb_dyspnoea_hours: 25}, level: HA 6}
  - {rule: "061.08", level: AMB 5, given: {limb_swollen: yes, breathlessness: rest, limb_dyspnoea_hours: 72}}
  - rule: "061.09"
    level: HA 6
    given: {limb_swollen: yes, pain: 2, breathlessness: effort, limb_dyspnoea_hours: 25}
    but:
      - {given: {limb_dyspnoea_hours: 24}, level: AMB 5}
  - {rule: "061.09", level: HA 6, given: {limb_swollen: yes, pain: 6, breathlessness: effort, limb_dyspnoea_hours: 72}}
  - {rule: "061.10", level: HA 7, given: {limb_swollen: yes, pain: 3}}
  - {rule: "061.10", level: HA 7, given: {limb_swollen: yes, pain: 7}}
  - {rule: "061.11", level: AMB 5, given: {risk_unclear: yes, assured_setting: no}}
  - {rule: "061.12", level: HA 7, given: {certificate_today: yes}}
  - {rule: "061.13", level: HA 8}
  - {rule: "061.J1", level: PIT 4, given: {limb_swollen: yes, breathlessness: rest, breath_alarm_signs: yes}}
  - {rule: "061.J2", level: PIT 3, given: {limb_swollen: yes, chest_pain: yes, pain: 5}, but: [{given: {chest_pain: no}, level: HA 7}]}
