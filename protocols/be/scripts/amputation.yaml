id: amputation
order: 8
title:
  nl: Amputatie
  fr: Amputation
basis:
  nl: Naar de eerstehulprichtlijnen van de European Resuscitation Council (2021), aangevuld met gangbare eerste hulp. Niet uit het handboek. Door een model geschreven en niet met de volledige brontekst vergeleken.
  fr: D'après les recommandations de premiers secours de l'European Resuscitation Council (2021), complétées par la pratique courante. Ne provient pas du manuel. Rédigé par un modèle et non comparé au texte source complet.
offer: amputation = limb or hand_foot or digit

variants:
  - id: general
    title:
      nl: Algemeen
      fr: Général
    steps:
      - phase: confirm
        say:
          nl: Zeg me welk lichaamsdeel geraakt is en of het helemaal af is.
          fr: Dites-moi quelle partie du corps est touchée et si elle est complètement détachée.
        note:
          nl: "Hangt het nog vast: niet losmaken, wel ondersteunen. Eerst de bloeding, dan pas het lichaamsdeel."
          fr: "Si elle tient encore : ne pas la détacher, la soutenir. D'abord le saignement, ensuite la partie coupée."
      - phase: conditions
        say:
          nl: Draait er een machine, zet die dan uit als dat veilig kan. Zet uw telefoon op luidspreker.
          fr: Si une machine tourne, arrêtez-la si c'est sans danger. Mettez le haut-parleur.
        note:
          nl: "Zit de patiënt vast: niet lostrekken, brandweer verwittigen."
          fr: "Si la personne est coincée : ne pas tirer, prévenir les pompiers."
      - phase: prepare
        say:
          nl: Neem een doek of een kledingstuk. Hebt u niets bij de hand, gebruik dan uw hand.
          fr: Prenez un linge ou un vêtement. Si vous n'avez rien, utilisez votre main.
        note:
          nl: Handschoenen of een plastic zak alleen als dat geen tijd kost.
          fr: Des gants ou un sac en plastique seulement si cela ne retarde rien.
      - phase: perform
        say:
          nl: Duw hard, recht op de wonde. Laat niet los, ook niet om te kijken.
          fr: Appuyez fort, directement sur la plaie. Ne lâchez pas, même pour regarder.
        note:
          nl: "Een voorwerp blijft zitten: laat ernaast duwen. Een open borstwonde niet luchtdicht afdekken."
          fr: "Un objet planté reste en place : faites appuyer à côté. Ne pas fermer hermétiquement une plaie ouverte du thorax."
      - phase: perform
        say:
          nl: Blijft een arm of been hevig bloeden, leg dan een knelband 5 tot 7 centimeter boven de wonde. Span aan tot het bloeden stopt.
          fr: Si un bras ou une jambe saigne toujours très fort, placez un garrot 5 à 7 centimètres au-dessus de la plaie. Serrez jusqu'à l'arrêt du sang.
        note:
          nl: "Alleen bij levensgevaar, niet op een gewricht. Geen knelband: blijven duwen, of een brede doek aandraaien met een stok."
          fr: "Seulement si la vie est en danger, pas sur une articulation. Pas de garrot : continuer à appuyer, ou serrer un linge large en tournant un bâton."
      - phase: perform
        say:
          nl: Ligt er een knelband, maak die dan niet meer los, ook als het pijn doet. Houd de patiënt warm.
          fr: Si un garrot est posé, ne le desserrez plus, même s'il fait mal. Gardez la personne au chaud.
        note:
          nl: Noteer het uur van de knelband voor het team.
          fr: Notez l'heure de pose du garrot pour l'équipe.
      - phase: perform
        say:
          nl: Laat iemand het losse deel in een propere, vochtige doek wikkelen. Stop het in een plastic zak en sluit die.
          fr: Faites emballer la partie coupée dans un linge propre et humide. Mettez-la dans un sac en plastique et fermez-le.
        note:
          nl: Wie alleen is, doet dit pas als het bloeden gestopt is.
          fr: Un témoin seul ne le fait qu'une fois le saignement arrêté.
      - phase: perform
        say:
          nl: Leg die zak in koud water met ijs, nooit het lichaamsdeel zelf. Geef hem mee aan de hulpverleners.
          fr: Placez ce sac dans de l'eau avec des glaçons, jamais la partie coupée elle-même. Remettez-le aux secours.
        note:
          nl: Niet in de diepvries.
          fr: Pas au congélateur.
      - phase: perform
        say:
          nl: Blijf erbij en laat niet eten of drinken. Zeg het me meteen als de patiënt suf wordt of anders ademt.
          fr: Restez là et ne donnez rien à manger ni à boire. Dites-moi tout de suite si la personne devient somnolente ou respire autrement.
        note:
          nl: "Geen reactie: zijligging bij een normale ademhaling, anders reanimeren."
          fr: "Pas de réaction : position latérale si la respiration est normale, sinon réanimer."
        links: [side_position, cpr]
