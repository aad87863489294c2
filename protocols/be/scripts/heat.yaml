id: heat
order: 10
title:
  nl: Hitteslag en oververhitting
  fr: Coup de chaleur et surchauffe
basis:
  nl: Naar de eerstehulprichtlijnen van de European Resuscitation Council (2021). Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de premiers secours de l'European Resuscitation Council (2021). Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: {any: [heat_complaints, {all: [heat_exertion, {any: [altered_consciousness, fever]}]}]}

variants:
  - id: general
    title:
      nl: Algemeen
      fr: Général
    steps:
      - phase: confirm
        say:
          nl: Voel of de huid heet is. Zeg me of de patiënt helder antwoordt.
          fr: Touchez la peau pour voir si elle est brûlante. Dites-moi si la personne répond clairement.
        note:
          nl: "Verward of suf na hitte of inspanning is een hitteslag: meteen koelen. Niet voor koorts door ziekte. Geen reactie: eerst de ademhaling."
          fr: "Confusion ou somnolence après chaleur ou effort : coup de chaleur, refroidir aussitôt. Pas pour une fièvre de maladie. Pas de réaction : d'abord la respiration."
        links: [cpr, side_position]
      - phase: conditions
        say:
          nl: Breng de patiënt naar de schaduw of een koele kamer. Laat iemand koud water halen.
          fr: Amenez-la à l'ombre ou dans une pièce fraîche. Envoyez quelqu'un chercher de l'eau froide.
      - phase: prepare
        say:
          nl: Laat de patiënt liggen. Doe zoveel mogelijk kleren uit.
          fr: Couchez-la. Enlevez le plus de vêtements possible.
        note:
          nl: "Kortademig: laten zitten. Niet wakker, met een normale ademhaling: op de zij."
          fr: "Essoufflée : assise. Pas éveillée, avec une respiration normale : sur le côté."
      - phase: perform
        say:
          nl: Maak het hele lichaam nat met koud water. Blijf gieten en waai lucht over de huid.
          fr: Mouillez tout le corps à l'eau froide. Continuez à arroser et faites du vent sur la peau.
      - phase: perform
        say:
          nl: Is de patiënt gloeiend heet en verward, leg die dan als het kan tot de hals in koud water. Houd het hoofd de hele tijd boven water.
          fr: Si la personne est brûlante et confuse, plongez-la si possible jusqu'au cou dans l'eau froide. Tenez sans cesse sa tête hors de l'eau.
        note:
          nl: "Dit koelt het snelst. Niet bij stuipen, bij wie niet reageert of als niemand het hoofd kan vasthouden: blijf dan gieten."
          fr: "C'est ce qui refroidit le plus vite. Pas si elle convulse, ne réagit pas ou si personne ne peut tenir sa tête : continuez alors à arroser."
      - phase: perform
        say:
          nl: Leg ijs in een doek in de hals, de oksels en de liezen. Blijf koelen tot de patiënt weer helder is.
          fr: Mettez de la glace dans un linge au cou, aux aisselles et à l'aine. Refroidissez jusqu'à ce qu'elle soit de nouveau lucide.
        note:
          nl: "Stop onder 39 °C. Zonder thermometer: beoordeel opnieuw na 15 minuten."
          fr: "Arrêtez sous 39 °C. Sans thermomètre : réévaluez après 15 minutes."
      - phase: perform
        say:
          nl: Geef alleen water als de patiënt helder is en vlot slikt. Zeg het me meteen als die suf wordt of schokt.
          fr: Ne donnez de l'eau que si elle est lucide et avale bien. Dites-moi tout de suite si elle devient somnolente ou convulse.
        links: [side_position, cpr]
