id: "026"
title: {nl: Onwel zonder duidelijke reden, fr: Malaise sans raison claire}
line: 3104
keywords:
  nl: >-
    onpasselijk | duizeligheid | misselijk | overgeven | voelt zich niet goed | niet goed | onwel
  fr: >-
    indisposé | vertiges | nausées | vomissements | ne se sent pas bien | pas bien | malaise
related: ["004", "009", "011", "019", "024", "039", "059"]
scripts: [side_position, shock_position]

questions:
  - nl: Is de patiënt goed wakker, met een gewone ademhaling en kleur?
    fr: La personne est-elle bien éveillée, avec une respiration et un teint habituels ?
  - nl: Waar heeft de patiënt precies last van?
    fr: De quoi la personne se plaint-elle, exactement ?
  - nl: Heeft de patiënt een ziekte die we moeten kennen, zoals een hartziekte, suikerziekte of een onregelmatig hart?
    fr: A-t-elle une maladie que nous devons connaître, comme une maladie du cœur, du diabète ou un cœur irrégulier ?
  - nl: Is het ineens begonnen?
    fr: Cela a-t-il commencé d'un coup ?
  - nl: Is de patiënt op een vertrouwde plek, met iemand die de toestand kent en kan blijven?
    fr: Est-elle dans un lieu familier, avec quelqu'un qui connaît son état et peut rester ?
notes:
  - nl: Onwel zijn kan heel veel oorzaken hebben. Weet de oproeper niet meer te vertellen, houd het dan bij bewustzijn, ademhaling en circulatie.
    fr: Un malaise peut avoir des causes très diverses. Si l'appelant ne sait rien dire de plus, tenez-vous-en à la conscience, à la respiration et à la circulation.
  - nl: "Niet uit het handboek: een hartpatiënt die plots onwel wordt, haalt in een direct verzekerde omgeving maar HA 7. Overweeg een hoger niveau. Open 039 bij hartkloppingen, 019 na flauwvallen en 024 bij een vermoeden van CO."
    fr: "Ne provient pas du manuel : un patient cardiaque pris d'un malaise brusque n'atteint que MG 7 dans un environnement directement sécurisé. Envisagez un niveau plus élevé. Ouvrez 039 pour des palpitations, 019 après un évanouissement et 024 si vous suspectez le CO."

facts:
  malaise_heart_disease:
    topic: context
    alarm: yes
    ask:
      nl: Heeft de patiënt een hartziekte, zoals een zwak hart of een slechte klep?
      fr: La personne a-t-elle une maladie du cœur, comme un cœur faible ou une valve abîmée ?
    label: {nl: Andere hartziekte, fr: Autre maladie cardiaque}
terms:
  malaise_acute:
    label: {nl: Plots of toegenomen onpasselijk, fr: Malaise brusque ou croissant}
    when: {any: [malaise_sudden, malaise_worsening]}
  malaise_history:
    label:
      nl: Hartziekte, diabetes of ritmestoornis
      fr: Maladie cardiaque, diabète ou trouble du rythme
    when: {any: [cardiac_history, diabetes, malaise_heart_disease]}

rules:
  - {id: "026.01", level: MUG 1, role: vital, certainty: printed, line: 3133}
  - id: "026.02"
    level: MUG 2
    criterion:
      nl: Onpasselijk met bedreigde vitale parameters en relevante voorgeschiedenis
      fr: Malaise avec paramètres vitaux menacés et antécédents pertinents
    when: {all: [vitals_disturbed, malaise_history]}
    certainty: printed
    line: 3136
  - id: "026.03"
    level: PIT 4
    criterion:
      nl: Plots en toegenomen onpasselijk, relevante voorgeschiedenis (hart, diabetes, ritmestoornis), geen direct verzekerde omgeving
      fr: Malaise brusque et croissant, antécédents pertinents (cœur, diabète, trouble du rythme), sans environnement directement sécurisé
    when: {all: [not assured_setting, malaise_sudden, malaise_worsening, malaise_history]}
    certainty: inferred
    line: 3145
  - id: "026.04"
    level: AMB 5
    criterion:
      nl: Plots of toegenomen onpasselijk, geen direct verzekerde omgeving
      fr: Malaise brusque ou croissant, sans environnement directement sécurisé
    when: {all: [not assured_setting, malaise_acute]}
    certainty: doubtful
    line: 3149
    note:
      nl: Geldt mogelijk alleen op een openbare plaats.
      fr: Ne vaut peut-être que dans un lieu public.
  - id: "026.05"
    level: HA 6
    criterion:
      nl: Onwel zonder belangrijke tekenen, geen direct verzekerde omgeving › private omgeving
      fr: Malaise sans signe important, sans environnement directement sécurisé › lieu privé
    when: {all: [not assured_setting, unless public_place]}
    otherwise: ["026.04"]
    certainty: doubtful
    line: 3160
    note:
      nl: "De bovenliggende rij is mogelijk: plots of toegenomen onpasselijk."
      fr: "La ligne parente est peut-être : malaise brusque ou croissant."
  - id: "026.06"
    level: HA 7
    criterion:
      nl: Plots of toegenomen onpasselijk, direct verzekerde omgeving
      fr: Malaise brusque ou croissant, environnement directement sécurisé
    when: {all: [assured_setting, malaise_acute]}
    without: "026.04"
    certainty: printed
    line: 3152
  - id: "026.07"
    level: HA 8
    criterion:
      nl: Onwel zonder belangrijke tekenen, direct verzekerde omgeving
      fr: Malaise sans signe important, environnement directement sécurisé
    when: assured_setting
    otherwise: ["026.06"]
    without: "026.05"
    certainty: printed
    line: 3155
  - id: "026.08"
    level: AMB 5
    criterion:
      nl: Onwel zonder belangrijke tekenen, geen direct verzekerde omgeving › openbare plaats of weg
      fr: Malaise sans signe important, sans environnement directement sécurisé › lieu ou voie publics
    when: {all: [not assured_setting, public_place]}
    certainty: doubtful
    line: 3158
    note:
      nl: Heeft geen eigen niveau; gelezen alsof de AMB 5 erboven ook hier geldt.
      fr: Sans niveau propre ; lu comme partageant l'AMB 5 situé au-dessus.

additions:
  - id: "026.J1"
    criterion:
      nl: Pijn op de borst
      fr: Douleur thoracique
    when: chest_pain
    opens: "011"
    certainty: added
    note:
      nl: Dit schema alleen geeft dan HA 8 tot AMB 5; 011 gaat tot MUG 2.
      fr: Ce schéma seul donne alors MG 8 à AMB 5 ; la fiche 011 va jusqu'à SMUR 2.
  - id: "026.J2"
    criterion:
      nl: FAST-tekens of verlamming
      fr: Signes FAST ou paralysie
    when: {any: [fast_positive, paralysis]}
    opens: "004"
    certainty: added
    note:
      nl: Dit schema alleen geeft dan HA 8 tot AMB 5; 004 gaat tot MUG 2.
      fr: Ce schéma seul donne alors MG 8 à AMB 5 ; la fiche 004 va jusqu'à SMUR 2.
  - id: "026.J3"
    criterion:
      nl: Plots of toegenomen onpasselijk bij diabetes
      fr: Malaise brusque ou croissant chez un diabétique
    when: {all: [diabetes, malaise_acute]}
    opens: "009"
    certainty: added
    note:
      nl: Dit schema alleen geeft dan HA 7 of AMB 5; 009 gaat tot MUG 2.
      fr: Ce schéma seul donne alors MG 7 ou AMB 5 ; la fiche 009 va jusqu'à SMUR 2.

cases:
  - {rule: "026.01", level: MUG 1, given: {circulation: shock}}
  - rule: "026.02"
    level: MUG 2
    given: {age_years: 70, circulation: possible_shock, cardiac_history: yes}
    but:
      - {given: {cardiac_history: no}, level: PIT 4}
  - {rule: "026.02", level: MUG 2, given: {consciousness: drowsy, diabetes: yes}}
  - {rule: "026.02", level: MUG 2, given: {breathing: moderate, malaise_heart_disease: yes}}
  - rule: "026.03"
    level: PIT 4
    given: {age_years: 70, malaise_sudden: yes, malaise_worsening: yes, cardiac_history: yes, assured_setting: no}
    but:
      - {given: {malaise_worsening: no}, level: AMB 5}
      - {given: {cardiac_history: no}, level: AMB 5}
      - {given: {assured_setting: yes}, level: HA 7}
  - {rule: "026.03", level: PIT 4, given: {malaise_sudden: yes, malaise_worsening: yes, diabetes: yes, assured_setting: no}}
  - {rule: "026.04", level: AMB 5, given: {malaise_sudden: yes, assured_setting: no}}
  - {rule: "026.04", level: AMB 5, given: {malaise_worsening: yes, assured_setting: no}}
  - rule: "026.05"
    level: HA 6
    given: {assured_setting: no}
    but:
      - {given: {public_place: yes}, level: AMB 5}
  - rule: "026.06"
    level: HA 7
    given: {malaise_sudden: yes, assured_setting: yes}
    but:
      - {given: {assured_setting: no}, level: AMB 5}
  - {rule: "026.06", level: HA 7, given: {malaise_worsening: yes}}
  - rule: "026.07"
    level: HA 8
    given: {assured_setting: yes}
    but:
      - {given: {assured_setting: no}, level: HA 6}
      - {given: {malaise_sudden: yes}, level: HA 7}
  - {rule: "026.08", level: AMB 5, given: {assured_setting: no, public_place: yes}}
  - {rule: "026.J1", level: MUG 2, given: {age_years: 64, malaise_sudden: yes, chest_pain: yes, pain: 4, chest_pain_typical: yes}}
  - {rule: "026.J2", level: PIT 4, given: {age_years: 70, fast_positive: yes}}
  - {rule: "026.J2", level: PIT 4, given: {paralysis: yes}}
  - {rule: "026.J3", level: PIT 3, given: {age_years: 64, diabetes: yes, malaise_sudden: yes, behaviour: confused, glucose_meter: impossible}}
