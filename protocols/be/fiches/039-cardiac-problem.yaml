id: "039"
title: {nl: Cardiaal probleem (niet pijn op de borst), fr: Problème cardiaque (sans douleur thoracique)}
line: 1302
keywords:
  nl: >-
    hartkloppingen | snelle hartslag | overslaan hart | snelle onregelmatige pols | benauwd gevoel |
    neiging flauw te vallen | bleek worden | hartfalen | water in de benen | kortademigheid |
    kortademigheid bij inspanning | cardiale voorgeschiedenis | kunstklep | ademnood |
    toesnoerend gevoel | hoge bloeddruk gekend of eerste maal
  fr: >-
    palpitations | cœur rapide | le cœur saute un battement | pouls rapide et irrégulier |
    sensation d'oppression | tendance à s'évanouir | devenir pâle | insuffisance cardiaque |
    eau dans les jambes | essoufflement | essoufflement à l'effort | antécédents cardiaques |
    valve artificielle | détresse respiratoire | sensation de serrement |
    hypertension connue ou première fois
related: ["008", "010", "011", "019", "004"]
scripts: [sitting]

questions:
  - nl: Bonst uw hart, of gaat het snel of onregelmatig? Begon dat ineens?
    fr: Votre cœur cogne-t-il, ou bat-il vite ou de façon irrégulière ? Cela a-t-il commencé d'un coup ?
  - nl: Lijkt uw hart soms een slag te missen?
    fr: Votre cœur semble-t-il parfois sauter un battement ?
  - nl: Komt u adem te kort? Wordt dat erger als u iets doet?
    fr: Manquez-vous de souffle ? Est-ce pire quand vous faites un effort ?
  - nl: Voelt u zich slecht? Gaat het beter als u ligt?
    fr: Vous sentez-vous mal ? Cela va-t-il mieux quand vous êtes couché ?
  - nl: Hebt u veel stress? Ademt u snel en diep?
    fr: Êtes-vous très stressé ? Respirez-vous vite et fort ?
  - nl: Neemt u medicijnen, of hebt u andere middelen gebruikt?
    fr: Prenez-vous des médicaments, ou avez-vous consommé d'autres substances ?
  - nl: Is dit u al eens overkomen?
    fr: Cela vous est-il déjà arrivé ?
  - nl: Had u vroeger iets aan het hart of aan de bloedvaten?
    fr: Avez-vous déjà eu un problème au cœur ou aux vaisseaux sanguins ?
notes:
  - nl: Vraag verder met 008 (defibrillator of pacemaker), 010 (ademhaling) en 011 (pijn op de borst).
    fr: Poursuivez avec 008 (défibrillateur ou pacemaker), 010 (respiration) et 011 (douleur thoracique).
  - nl: "Niet uit het handboek: aanhoudende hartkloppingen zonder andere klacht halen hier maar HA 8; overweeg een hoger niveau, of laat de pols tellen. Open 004 bij hoge bloeddruk met uitval."
    fr: "Ne provient pas du manuel : des palpitations persistantes sans autre plainte n'atteignent ici que MG 8 ; envisagez un niveau plus élevé, ou faites compter le pouls. Ouvrez 004 en cas d'hypertension avec déficit."
advice:
  - nl: Komt de patiënt adem te kort, help die dan half rechtop zitten.
    fr: Si la personne manque de souffle, aidez-la à se mettre à moitié assise.
  - nl: Breng de patiënt naar een rustige kamer met frisse lucht.
    fr: Installez-la dans une pièce calme et bien aérée.
background:
  - nl: Deze fiche is voor hartklachten zonder angina pectoris of pijn op de borst, ook bij een gekende hartpatiënt.
    fr: Cette fiche vise les plaintes cardiaques sans angine de poitrine ni douleur thoracique, y compris chez un cardiaque connu.
  - nl: Gewone klachten zijn kortademigheid die toeneemt bij inspanning, en een snelle, soms onregelmatige hartslag.
    fr: Les plaintes habituelles sont un essoufflement qui augmente à l'effort, et un cœur rapide, parfois irrégulier.

facts:
  palpitations_effort_malaise:
    alarm: yes
    ask: {nl: "Wordt de patiënt onwel bij een inspanning?", fr: "La personne se sent-elle mal à l'effort ?"}
    label: {nl: Malaise bij inspanning, fr: Malaise à l'effort}
  palpitations_stress:
    topic: context
    ask: {nl: "Heeft de patiënt nu veel stress?", fr: "La personne est-elle très stressée en ce moment ?"}
    label: {nl: Stress, fr: Stress}
  heartbeat_irregular:
    alarm: yes
    ask:
      nl: Klopt het hart onregelmatig, of slaat het over?
      fr: Le cœur bat-il de façon irrégulière, ou saute-t-il des battements ?
    label: {nl: Onregelmatige pols, fr: Pouls irrégulier}
  hypertension_complaints:
    alarm: yes
    ask:
      nl: Zijn er klachten bij die bloeddruk, zoals hoofdpijn, slecht zien, duizeligheid of een bloedneus?
      fr: Cette tension s'accompagne-t-elle de plaintes, comme un mal de tête, une vue trouble, des vertiges ou un saignement de nez ?
    label: {nl: Bijkomende klachten bij hypertensie, fr: Plaintes associées à l'hypertension}

rules:
  - {id: "039.01", level: MUG 1, role: vital, certainty: printed, line: 1342}
  - id: "039.02"
    level: PIT 3
    criterion: {nl: Hartkloppingen › met ademlast in rust, fr: Palpitations › avec gêne respiratoire au repos}
    when: {all: [palpitations, short_of_breath_at_rest]}
    certainty: printed
    line: 1346
  - id: "039.03"
    level: PIT 4
    criterion:
      nl: Hartkloppingen › met algemene malaise, beter liggend
      fr: Palpitations › avec malaise général, mieux en position couchée
    when: {all: [palpitations, {any: [unwell, faint]}]}
    certainty: inferred
    line: 1344
    reading:
      nl: Geldt ook als liggen niet helpt, want die patiënt is niet minder ziek.
      fr: Vaut aussi si se coucher ne soulage pas, car ce patient n'est pas moins malade.
  - id: "039.04"
    level: HA 6
    criterion:
      nl: Hartkloppingen › met malaise of ademnood bij inspanning, in een direct verzekerde omgeving
      fr: Palpitations › avec malaise ou essoufflement à l'effort, dans un environnement directement sécurisé
    when: {all: [palpitations, {any: [breathlessness = rest or effort, palpitations_effort_malaise]}, assured_setting]}
    certainty: doubtful
    line: 1352
    note: {nl: Hoort mogelijk onder de onregelmatige pols., fr: Dépend peut-être du pouls irrégulier.}
  - id: "039.05"
    level: HA 7
    criterion:
      nl: Hartkloppingen › met gekende hyperventilatie of stress
      fr: Palpitations › avec hyperventilation connue ou stress
    when: {all: [palpitations, {any: [hyperventilation = known, palpitations_stress]}]}
    certainty: doubtful
    line: 1377
    note: {nl: Hoort mogelijk onder de onregelmatige pols., fr: Dépend peut-être du pouls irrégulier.}
  - id: "039.06"
    level: AMB 5
    criterion: {nl: Onregelmatige pols, fr: Pouls irrégulier}
    when: heartbeat_irregular
    certainty: doubtful
    line: 1379
    note:
      nl: Gekoppeld door uitsluiting; mogelijk een tak van de hartkloppingen.
      fr: Apparié par élimination ; peut-être une branche des palpitations.
  - id: "039.07"
    level: HA 6
    criterion: {nl: Hypertensie › met bijkomende klachten, fr: Hypertension › avec plaintes associées}
    when: {all: [high_blood_pressure, {any: [hypertension_complaints, palpitations, short_of_breath, unwell, chest_pain]}]}
    certainty: printed
    line: 1357
  - id: "039.08"
    level: HA 7
    criterion: {nl: Hypertensie › anders, fr: Hypertension › sinon}
    when: high_blood_pressure
    otherwise: ["039.07"]
    certainty: inferred
    line: 1359
  - {id: "039.09", level: AMB 5, role: unclear, certainty: inferred, line: 1361}
  - {id: "039.10", level: HA 7, when: certificate_today, certainty: inferred, line: 1367}
  - {id: "039.11", level: HA 8, role: default, certainty: inferred, line: 1363}

additions:
  - id: "039.J1"
    criterion:
      nl: Pijn op de borst
      fr: Douleur thoracique
    when: chest_pain
    opens: "011"
    certainty: added
    note:
      nl: Dit schema alleen geeft dan HA 6 tot HA 8; 011 gaat tot MUG 2.
      fr: Ce schéma seul donne alors MG 6 à MG 8 ; la fiche 011 va jusqu'à SMUR 2.
  - id: "039.J2"
    criterion:
      nl: Kortademig in rust
      fr: Essoufflement au repos
    when: breathlessness = rest
    opens: "010"
    certainty: added
    note:
      nl: Dit schema alleen geeft dan HA 8; 010 gaat tot MUG 1.
      fr: Ce schéma seul donne alors MG 8 ; la fiche 010 va jusqu'à SMUR 1.
  - id: "039.J3"
    criterion:
      nl: Bewustzijn verloren
      fr: Perte de connaissance
    when: lost_consciousness
    opens: "019"
    certainty: added
    note:
      nl: Dit schema alleen geeft dan HA 8; 019 gaat tot PIT 3.
      fr: Ce schéma seul donne alors MG 8 ; la fiche 019 va jusqu'à PIT 3.
  - id: "039.J4"
    criterion:
      nl: Tekens van shock bij een hartpatiënt
      fr: Signes de choc chez un patient cardiaque
    when: {all: [shock_signs, cardiac_history]}
    opens: "026"
    certainty: added
    note:
      nl: Dit schema alleen geeft dan PIT 3 of PIT 4; 026 geeft MUG 2.
      fr: Ce schéma seul donne alors PIT 3 ou PIT 4 ; la fiche 026 donne SMUR 2.
  - id: "039.J5"
    criterion:
      nl: Plots of toegenomen onpasselijk
      fr: Malaise brusque ou croissant
    when: {any: [malaise_sudden, malaise_worsening]}
    opens: "026"
    certainty: added
    note:
      nl: Dit schema alleen geeft dan HA 8; 026 gaat tot PIT 4.
      fr: Ce schéma seul donne alors MG 8 ; la fiche 026 va jusqu'à PIT 4.
  - id: "039.J6"
    criterion:
      nl: Gezwollen lidmaat
      fr: Membre gonflé
    when: limb_swollen
    opens: "061"
    certainty: added
    note:
      nl: Dit schema alleen geeft dan HA 8; 061 gaat tot PIT 3.
      fr: Ce schéma seul donne alors MG 8 ; la fiche 061 va jusqu'à PIT 3.

cases:
  - {rule: "039.01", level: MUG 1, given: {circulation: shock}}
  - rule: "039.02"
    level: PIT 3
    given: {age_years: 70, palpitations: yes, breathlessness: rest}
    but:
      - {given: {breathlessness: effort}, level: HA 6}
  - {rule: "039.02", level: PIT 3, given: {palpitations: yes, breathing: moderate}}
  - {rule: "039.03", level: PIT 4, given: {palpitations: yes, unwell: yes}}
  - {rule: "039.03", level: PIT 4, given: {palpitations: yes, faint: yes}}
  - rule: "039.04"
    level: HA 6
    given: {palpitations: yes, breathlessness: effort}
    but:
      - {given: {assured_setting: no}, level: AMB 5}
  - {rule: "039.04", level: HA 6, given: {palpitations: yes, palpitations_effort_malaise: yes}}
  - {rule: "039.05", level: HA 7, given: {age_years: 25, palpitations: yes, hyperventilation: known}}
  - {rule: "039.05", level: HA 7, given: {palpitations: yes, palpitations_stress: yes}}
  - {rule: "039.06", level: AMB 5, given: {age_years: 70, heartbeat_irregular: yes}}
  - {rule: "039.07", level: HA 6, given: {age_years: 62, high_blood_pressure: yes, hypertension_complaints: yes}}
  - {rule: "039.07", level: HA 6, given: {high_blood_pressure: yes, palpitations: yes}}
  - {rule: "039.07", level: HA 6, given: {high_blood_pressure: yes, breathlessness: effort}}
  - {rule: "039.07", level: HA 6, given: {high_blood_pressure: yes, unwell: yes}}
  - {rule: "039.07", level: HA 6, given: {high_blood_pressure: yes, chest_pain: yes, pain_varies: yes}}
  - {rule: "039.08", level: HA 7, given: {age_years: 62, high_blood_pressure: yes}}
  - {rule: "039.09", level: AMB 5, given: {risk_unclear: yes, assured_setting: no}}
  - {rule: "039.10", level: HA 7, given: {certificate_today: yes}}
  - {rule: "039.11", level: HA 8}
  - {rule: "039.J1", level: MUG 2, given: {age_years: 64, chest_pain: yes, pain: 4, chest_pain_typical: yes}}
  - {rule: "039.J2", level: PIT 4, given: {age_years: 74, breathlessness: rest, breath_alarm_signs: yes}}
  - {rule: "039.J3", level: PIT 4, given: {age_years: 70, lost_consciousness: yes, cardiac_history: yes}}
  - {rule: "039.J4", level: MUG 2, given: {age_years: 75, circulation: possible_shock, cardiac_history: yes}}
  - rule: "039.J5"
    level: PIT 4
    given: {age_years: 73, malaise_sudden: yes, malaise_worsening: yes, cardiac_history: yes, assured_setting: no}
  - {rule: "039.J6", level: AMB 5, given: {age_years: 68, limb_swollen: yes, breathlessness: effort}}
