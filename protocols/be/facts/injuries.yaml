# Violence, against others or oneself, and its aftermath.
facts:
  emotional_shock:
    alarm: yes
    ask: {nl: "Is de patiënt helemaal overstuur door wat er gebeurd is?", fr: "La personne est-elle bouleversée par ce qui s'est passé ?"}
    label: {nl: Emotionele shock, fr: Choc émotionnel}
  violence_at_home:
    topic: context
    alarm: yes
    ask: {nl: "Gebeurde dit binnen het gezin, of zijn er zorgen over thuis?", fr: "Est-ce arrivé au sein de la famille, ou la situation à la maison est-elle inquiétante ?"}
    label: {nl: Specifieke familiale context, fr: Contexte familial particulier}
  weapon_used:
    alarm: yes
    ask:
      nl: "Is de patiënt neergeschoten, of aangevallen met een mes of een ander wapen?"
      fr: "La personne a-t-elle été touchée par un tir, ou attaquée avec un couteau ou une autre arme ?"
    label: {nl: "Verwond door een wapen", fr: "Blessé par une arme"}
  psych_suicide:
    kind: choice
    alarm: yes
    ask:
      nl: Probeert de patiënt zelfmoord te plegen, of denkt die daaraan?
      fr: La personne essaie-t-elle de se suicider, ou y pense-t-elle ?
    label: {nl: Suïcide, fr: Suicide}
    options:
      attempt: {text: {nl: Poging nu bezig, fr: Tentative en cours}}
      acute: {text: {nl: "Net geprobeerd, dreigt ermee, heeft een plan of een middel", fr: "Vient d'essayer, menace de le faire, a un plan ou un moyen"}}
      ideas: {text: {nl: "Gedachten, zonder plan of direct gevaar", fr: "Des idées, sans plan ni danger immédiat"}}
      none: {text: {nl: Nee, fr: Non}}
    none: none
  psych_violence:
    kind: choice
    alarm: yes
    ask: {nl: "Is de patiënt agressief of gewelddadig?", fr: "La personne est-elle agressive ou violente ?"}
    label: {nl: Agressie of geweld, fr: Agressivité ou violence}
    options:
      violent: {text: {nl: "Valt aan, slaat of vernielt", fr: "Attaque, frappe ou casse"}}
      aggressive: {text: {nl: Scheldt of bedreigt anderen, fr: Insulte ou menace les autres}}
      none: {text: {nl: Nee, fr: Non}}
    none: none
  wound_cut:
    alarm: yes
    ask: {nl: "Is het een snee, een scheur of een steekwonde?", fr: "Est-ce une coupure, une déchirure ou une plaie faite par un objet pointu ?"}
    label: {nl: "Snij-, scheur- of steekwonde", fr: "Coupure, déchirure ou plaie perforante"}
  wound_crush:
    kind: choice
    alarm: yes
    ask: {nl: "Is er een lichaamsdeel geplet? Welk?", fr: "Une partie du corps a-t-elle été écrasée ? Laquelle ?"}
    label: {nl: Pletwonde, fr: Plaie par écrasement}
    options:
      mangled: {text: {nl: "Verbrijzeld of aan flarden, waar ook", fr: "Broyée ou déchiquetée, où que ce soit"}}
      elsewhere: {text: {nl: Elders dan vinger of teen, fr: Ailleurs qu'un doigt ou un orteil}}
      digit: {text: {nl: "Vinger of teen, nog heel", fr: "Doigt ou orteil, encore entier"}}
      none: {text: {nl: Nee, fr: Non}}
    none: none

terms:
  violence_aftermath:
    label: {nl: "Emotionele shock, specifieke familiale context of onduidelijke situatie", fr: "Choc émotionnel, contexte familial particulier ou situation peu claire"}
    when: {any: [emotional_shock, violence_at_home, risk_unclear]}
