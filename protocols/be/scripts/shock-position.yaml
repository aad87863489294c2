id: shock_position
order: 13
title:
  nl: Houding bij shock
  fr: Position en cas de choc
basis:
  nl: Naar de eerstehulprichtlijnen van de European Resuscitation Council (2021), aangevuld met gangbare eerste hulp. Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de premiers secours de l'European Resuscitation Council (2021), complétées par la pratique courante. Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
# With chest pain, one sign is too little to lay the patient down.
offer: {any: [circulation = shock, {all: [circulation = possible_shock, not given chest_pain]}]}
withhold: {any: [unconscious, short_of_breath_at_rest]}

variants:
  - id: trauma
    title:
      nl: Na een val of ongeval
      fr: Après une chute ou un accident
    when: given first_aid_trauma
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
          nl: Zeg me of de patiënt vlot ademt en of u ergens bloed ziet.
          fr: Dites-moi si elle respire facilement et si vous voyez du sang.
        note:
          nl: "Kortademig: laten zitten. Een bloeding wordt eerst gestelpt."
          fr: "Essoufflée : la laisser assise. Faites d'abord arrêter un saignement."
        links: [sitting, bleeding]
      - phase: prepare
        say:
          nl: Maak strakke kleren los. Zeg dat u erbij blijft.
          fr: Desserrez ses vêtements. Dites-lui que vous restez là.
      - phase: perform
        say:
          nl: Laat de patiënt stil liggen waar die is. Til de benen niet op.
          fr: Laissez-la couchée là où elle est, sans bouger. Ne soulevez pas ses jambes.
        note:
          nl: "Zwanger: op de linkerzij als dat zonder pijn lukt."
          fr: "Enceinte : sur le côté gauche si c'est possible sans douleur."
      - phase: perform
        say:
          nl: Houd de patiënt warm met een deken of een jas.
          fr: Gardez la personne au chaud avec une couverture ou un manteau.
      - phase: perform
        say:
          nl: Blijf erbij en laat niet eten of drinken. Zeg het me meteen als de patiënt suf wordt of anders ademt.
          fr: Restez là et ne donnez rien à manger ni à boire. Dites-moi tout de suite si la personne devient somnolente ou respire autrement.
        note:
          nl: "Geen reactie: zijligging bij een normale ademhaling, anders reanimeren."
          fr: "Pas de réaction : position latérale si la respiration est normale, sinon réanimer."
        links: [side_position, cpr]

  - id: pregnant
    title:
      nl: Zwangere vrouw
      fr: Femme enceinte
    when: given first_aid_pregnant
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
          nl: Zeg me of de patiënt vlot ademt en of u ergens bloed ziet.
          fr: Dites-moi si elle respire facilement et si vous voyez du sang.
        note:
          nl: "Kortademig: laten zitten. Een bloeding wordt eerst gestelpt."
          fr: "Essoufflée : la laisser assise. Faites d'abord arrêter un saignement."
        links: [sitting, bleeding]
      - phase: prepare
        say:
          nl: Maak strakke kleren los. Zeg dat u erbij blijft.
          fr: Desserrez ses vêtements. Dites-lui que vous restez là.
      - phase: perform
        say:
          nl: Help haar op de linkerzij liggen. Laat haar niet meer rechtstaan.
          fr: Aidez-la à se coucher sur le côté gauche. Ne la laissez plus se lever.
      - phase: perform
        say:
          nl: Houd de patiënt warm met een deken of een jas.
          fr: Gardez la personne au chaud avec une couverture ou un manteau.
      - phase: perform
        say:
          nl: Blijf erbij en laat niet eten of drinken. Zeg het me meteen als de patiënt suf wordt of anders ademt.
          fr: Restez là et ne donnez rien à manger ni à boire. Dites-moi tout de suite si la personne devient somnolente ou respire autrement.
        note:
          nl: "Geen reactie: zijligging bij een normale ademhaling, anders reanimeren."
          fr: "Pas de réaction : position latérale si la respiration est normale, sinon réanimer."
        links: [side_position, cpr]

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
          nl: Zeg me of de patiënt vlot ademt en of u ergens bloed ziet.
          fr: Dites-moi si elle respire facilement et si vous voyez du sang.
        note:
          nl: "Kortademig: laten zitten. Een bloeding wordt eerst gestelpt."
          fr: "Essoufflée : la laisser assise. Faites d'abord arrêter un saignement."
        links: [sitting, bleeding]
      - phase: prepare
        say:
          nl: Maak strakke kleren los. Zeg dat u erbij blijft.
          fr: Desserrez ses vêtements. Dites-lui que vous restez là.
      - phase: perform
        say:
          nl: Help de patiënt plat op de rug liggen. Laat die niet meer rechtstaan.
          fr: Aidez-la à se coucher à plat sur le dos. Ne la laissez plus se lever.
        note:
          nl: "Zonder letsel mogen de benen omhoog als dat deugd doet. Bij braken: op de zij."
          fr: "Sans blessure, on peut surélever les jambes si cela soulage. Si elle vomit : sur le côté."
      - phase: perform
        say:
          nl: Houd de patiënt warm met een deken of een jas.
          fr: Gardez la personne au chaud avec une couverture ou un manteau.
      - phase: perform
        say:
          nl: Blijf erbij en laat niet eten of drinken. Zeg het me meteen als de patiënt suf wordt of anders ademt.
          fr: Restez là et ne donnez rien à manger ni à boire. Dites-moi tout de suite si la personne devient somnolente ou respire autrement.
        note:
          nl: "Geen reactie: zijligging bij een normale ademhaling, anders reanimeren."
          fr: "Pas de réaction : position latérale si la respiration est normale, sinon réanimer."
        links: [side_position, cpr]
