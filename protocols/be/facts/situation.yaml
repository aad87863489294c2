# The situation report. No step asks these: the operator enters them when they come up.
facts:
  sex:
    kind: choice
    code: {gender: yes}
    topic: situation
    ask: {nl: "Gaat het om een man of een vrouw?", fr: "S'agit-il d'un homme ou d'une femme ?"}
    label: {nl: Geslacht, fr: Sexe}
    options:
      female: {text: {nl: Vrouw, fr: Femme}}
      male: {text: {nl: Man, fr: Homme}}
      other: {text: {nl: X, fr: X}}
    usual: female
  weight_kg:
    kind: number
    code: {loinc: 29463-7, ucum: kg, vital_sign: yes}
    topic: situation
    ask: {nl: "Hoeveel weegt het kind ongeveer?", fr: "Combien pèse l'enfant, à peu près ?"}
    label: {nl: Gewicht, fr: Poids}
    min: 0.3
    max: 400
    step: 0.1
    usual: 70
    unit: {nl: kg, fr: kg}
    typed: {nl: kg | kilo, fr: kg | kilo}
  caller_relation:
    whole_call: yes
    kind: choice
    topic: situation
    ask: {nl: "Wat bent u van de patiënt?", fr: "Qui êtes-vous pour la personne ?"}
    label: {nl: Oproeper is, fr: L'appelant est}
    options:
      patient: {text: {nl: De patiënt zelf, fr: Le patient lui-même}}
      family: {text: {nl: Familie of mantelzorger, fr: Famille ou aidant proche}}
      neighbour: {text: {nl: Buur of kennis, fr: Voisin ou connaissance}}
      nurse: {text: {nl: Verpleegkundige of andere zorgverlener, fr: Infirmier ou autre soignant}}
      doctor: {text: {nl: Arts, fr: Médecin}}
      first_aider: {text: {nl: Opgeleide eerstehulpverlener, fr: Secouriste formé}}
      bystander: {text: {nl: Omstander, fr: Témoin}}
    usual: family
  victims:
    whole_call: yes
    kind: number
    topic: situation
    ask: {nl: "Hoeveel mensen zijn er gewond of ziek?", fr: "Combien de personnes sont blessées ou malades ?"}
    label: {nl: Aantal slachtoffers, fr: Nombre de victimes}
    min: 0
    max: 100000
    whole: yes
    usual: 1
  seriously_injured:
    whole_call: yes
    kind: number
    topic: situation
    ask: {nl: "Hoeveel van hen zijn er ernstig aan toe?", fr: "Combien d'entre elles sont gravement atteintes ?"}
    label: {nl: Zwaargewonden, fr: Blessés graves}
    min: 0
    max: 100000
    whole: yes
    usual: 0
  people_in_danger:
    whole_call: yes
    kind: number
    topic: situation
    ask: {nl: "Hoeveel mensen lopen nog gevaar?", fr: "Combien de personnes sont encore en danger ?"}
    label: {nl: Mensen in gevaar, fr: Personnes en danger}
    min: 0
    max: 100000
    whole: yes
    usual: 0
  scene_threat:
    whole_call: yes
    kind: choice
    topic: situation
    ask: {nl: "Is het daar veilig voor u en voor de hulpverleners?", fr: "Les lieux sont-ils sûrs, pour vous et pour les secours ?"}
    label: {nl: Gevaar ter plaatse, fr: Danger sur place}
    options:
      violence: {text: {nl: Geweld of agressie, fr: Violence ou agressivité}}
      hazard: {text: {nl: "Brand, gas, stroom, water of instorting", fr: "Feu, gaz, courant, eau ou effondrement"}}
      safe: {text: {nl: Veilig, fr: Sûrs}, label: {nl: geen, fr: aucun}, reply: yes}
    none: safe
  doctor_on_scene:
    kind: choice
    topic: situation
    ask: {nl: "Mag ik de dokter zelf spreken? Dokter, moet er een MUG komen, en blijft u tot de hulp er is?", fr: "Puis-je parler au médecin ? Docteur, faut-il un SMUR, et restez-vous jusqu'à l'arrivée des secours ?"}
    label: {nl: Arts ter plaatse, fr: Médecin sur place}
    options:
      wants_mug: {text: {nl: Vraagt een MUG, fr: Demande un SMUR}}
      stays: {text: {nl: "Blijft, vraagt geen MUG", fr: "Reste, ne demande pas de SMUR"}}
      leaves: {text: {nl: Blijft niet, fr: Ne reste pas}}
      none: {text: {nl: Geen arts, fr: Pas de médecin}}
    none: none
  dnr_code:
    kind: choice
    topic: situation
    ask: {nl: "Is er een DNR-code afgesproken? Welke zorgverlener bevestigt dat?", fr: "Un code DNR a-t-il été convenu ? Quel soignant le confirme ?"}
    label: {nl: DNR-code, fr: Code DNR}
    options:
      code_0: {text: {nl: "Code 0: alle behandelingen, zonder beperking", fr: "Code 0 : tous les traitements, sans limite"}}
      code_1: {text: {nl: "Code 1: geen reanimatie, wel andere levensverlengende zorg", fr: "Code 1 : pas de réanimation, mais les autres soins qui prolongent la vie"}}
      code_2: {text: {nl: "Code 2: geen reanimatie, geen uitbreiding, aangeduide behandelingen niet starten", fr: "Code 2 : pas de réanimation ni d'extension, ne pas entamer les traitements désignés"}}
      code_3: {text: {nl: "Code 3: geen reanimatie, niets nieuws starten, levensverlengende zorg afbouwen", fr: "Code 3 : pas de réanimation, ne rien entamer, réduire puis arrêter les soins qui prolongent la vie"}}
    usual: code_0
