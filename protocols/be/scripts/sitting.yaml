id: sitting
order: 12
title:
  nl: Zittende houding
  fr: Position assise
basis:
  nl: Naar de eerstehulprichtlijnen van de European Resuscitation Council (2021), aangevuld met gangbare eerste hulp. Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de premiers secours de l'European Resuscitation Council (2021), complétées par la pratique courante. Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: {any: [breathing = severe or moderate, breathlessness = rest]}
withhold: {any: [unconscious, breathing = absent]}

variants:
  - id: general
    title:
      nl: Algemeen
      fr: Général
    steps:
      - phase: confirm
        say:
          nl: Spreek de patiënt aan. Zeg me of die antwoordt.
          fr: Parlez à la personne. Dites-moi si elle répond.
        note:
          nl: "Geen reactie: zijligging bij een normale ademhaling, anders reanimeren."
          fr: "Pas de réaction : position latérale si la respiration est normale, sinon réanimer."
        links: [side_position, cpr]
      - phase: conditions
        say:
          nl: Laat de patiënt niet meer stappen. Breng een stoel of kussens tot daar.
          fr: Ne la laissez plus marcher. Apportez-lui une chaise ou des coussins.
        note:
          nl: "Niet rechtzetten na een val met pijn in nek of rug. Flauw bij het zitten: laten liggen als het ademen dat toelaat."
          fr: "Ne pas redresser après une chute avec douleur au cou ou au dos. Malaise en position assise : coucher si la respiration le permet."
      - phase: prepare
        say:
          nl: Maak strakke kleren los. Zeg dat u erbij blijft.
          fr: Desserrez ses vêtements. Dites-lui que vous restez là.
      - phase: perform
        say:
          nl: Help de patiënt rechtop of half rechtop zitten, met steun in de rug. Laat die zelf de houding kiezen waarin ademen het best gaat.
          fr: Aidez-la à s'asseoir, droite ou à moitié, le dos soutenu. Laissez-la choisir la position où elle respire le mieux.
        note:
          nl: "Een kind mag op schoot. Dwing niemand die benauwd is om te liggen. Allergische reactie: op de grond met gestrekte benen, niet laten opstaan."
          fr: "Un enfant peut rester sur les genoux. Ne forcez jamais une personne essoufflée à se coucher. Réaction allergique : par terre, jambes tendues, sans se lever."
      - phase: perform
        say:
          nl: Blijf erbij en laat niet eten of drinken. Zeg het me meteen als de patiënt suf wordt of anders ademt.
          fr: Restez là et ne donnez rien à manger ni à boire. Dites-moi tout de suite si la personne devient somnolente ou respire autrement.
        note:
          nl: "Geen reactie: zijligging bij een normale ademhaling, anders reanimeren."
          fr: "Pas de réaction : position latérale si la respiration est normale, sinon réanimer."
        links: [side_position, cpr]
